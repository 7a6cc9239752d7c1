package org.alidade.controller.uplink;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.LongConsumer;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.StoredRecords;
import org.alidade.protocol.Topic;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.link.BrokerMessage;
import org.alidade.threads.Wakeup;
import org.jspecify.annotations.Nullable;

/**
 * What the broker has yet to acknowledge: new records, records asked for again, and replies.
 * Records stay on the disk until they are sent, so a backlog takes no memory.
 *
 * <p>{@link #rewind} and {@link #sendInto} are for the uplink's thread, the rest for any. The lock
 * is never held while the disk is read or the link is called, so a command waits for neither.
 */
public final class Outbox {
  private static final int MAX_RANGES = 1_000;

  /** Past this the newest is dropped; its sender can repeat the id and get it again. */
  private static final int MAX_REPLIES = 1_000;

  private static final int MAX_REPLY_CHARS = 4 << 20;
  private static final int REPLIES_IN_FLIGHT = 20;

  private static final class Range {
    final long last;
    long delivered;
    volatile long sent;

    Range(long from, long to) {
      last = to;
      delivered = from - 1;
      sent = delivered;
    }
  }

  private final String deviceId;
  private final JobStore store;
  private final Wakeup uplink;
  private final List<Range> resends = new ArrayList<>();
  private final Queue<Reply> waitingReplies = new ArrayDeque<>();
  private final Queue<Reply> sentReplies = new ArrayDeque<>();
  private long replyChars;
  private long sent;

  /**
   * With nothing but the store's undelivered records. {@code uplink} hears of all that is added.
   */
  public Outbox(String deviceId, JobStore store, Wakeup uplink) {
    this.uplink = uplink;
    this.deviceId = deviceId;
    this.store = store;
  }

  /** Says that records have been committed, or that the status has changed. */
  public void announce() {
    uplink.wake();
  }

  /** Publishes a reply, after the records that were committed before it. */
  public synchronized void add(Reply reply) {
    if (waitingReplies.size() < MAX_REPLIES && replyChars < MAX_REPLY_CHARS) {
      replyChars += reply.json().length();
      waitingReplies.add(reply);
    }
    uplink.wake();
  }

  /** Queues a range, unless too many are waiting. */
  public synchronized boolean resend(long from, long to) {
    uplink.wake();
    boolean coming = resends.stream().anyMatch(range -> range.sent < from && to <= range.last);
    return coming || (resends.size() < MAX_RANGES && resends.add(new Range(from, to)));
  }

  Wakeup wakeup() {
    return uplink;
  }

  /** Starts a new link with whatever the last one left unacknowledged. */
  synchronized void rewind() {
    sent = store.delivered();
    resends.forEach(range -> range.sent = range.delivered);
    sentReplies.addAll(waitingReplies);
    waitingReplies.clear();
    waitingReplies.addAll(sentReplies);
    sentReplies.clear();
  }

  /** Whether the broker has everything. */
  public synchronized boolean isEmpty() {
    return store.delivered() == store.newest()
        && resends.isEmpty()
        && waitingReplies.isEmpty()
        && sentReplies.isEmpty();
  }

  /** Sends what there is room for. Records go first, so a reply seldom overtakes its point. */
  void sendInto(InFlight window, StoredRecords records) {
    sent = send(window, records, sent, store.newest(), store::markDelivered);
    for (Range range : ranges()) {
      range.sent = send(window, records, range.sent, range.last, seq -> delivered(range, seq));
    }
    for (Reply reply = nextReply(); reply != null; reply = nextReply()) {
      window.send(BrokerMessage.assured(Topic.REPLY.of(deviceId), reply.bytes()), this::replied);
    }
  }

  /** Sends the records after {@code after}, and returns the last that it reached. */
  private long send(
      InFlight window, StoredRecords records, long after, long last, LongConsumer delivered) {
    long reached = after;
    while (reached < last && window.hasRoom()) {
      long seq = ++reached;
      // One at a time: a window's worth of short records would be a heap's worth of long ones.
      records
          .asStored(seq)
          .ifPresent(
              record ->
                  window.send(
                      BrokerMessage.assured(record.topic().of(deviceId), record.body()),
                      () -> delivered.accept(seq)));
    }
    return reached;
  }

  private synchronized List<Range> ranges() {
    return List.copyOf(resends);
  }

  private synchronized @Nullable Reply nextReply() {
    Reply reply = sentReplies.size() < REPLIES_IN_FLIGHT ? waitingReplies.poll() : null;
    if (reply != null) {
      sentReplies.add(reply);
    }
    return reply;
  }

  private synchronized void delivered(Range range, long seq) {
    range.delivered = seq;
    if (seq == range.last) {
      resends.remove(range);
    }
  }

  private synchronized void replied() {
    replyChars -= sentReplies.remove().json().length();
  }
}
