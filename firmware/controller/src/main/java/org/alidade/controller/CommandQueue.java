package org.alidade.controller;

import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import org.alidade.controller.uplink.Outbox;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.command.Request;
import org.alidade.protocol.link.BrokerMessage;
import org.alidade.threads.Wakeup;
import org.jspecify.annotations.Nullable;

/** The commands that wait for the command thread. Any thread adds to it, and none blocks. */
final class CommandQueue {
  /** From the broker. The operator has a queue of their own, which is served first. */
  private static final int MAX_WAITING = 1_000;

  /** Who sent a command, and so where its reply goes. */
  enum Sender {
    BROKER,
    OPERATOR,
    TRIGGER
  }

  /**
   * One command.
   *
   * @param bytes the heap that it holds; counted only for one from the broker
   * @param since {@link System#nanoTime} when it came
   */
  record Waiting(
      Request request, Sender sender, int bytes, long since, CompletableFuture<Reply> reply) {
    boolean isRemote() {
      return sender == Sender.BROKER;
    }
  }

  private final Queue<Waiting> local = new ArrayBlockingQueue<>(MAX_WAITING);
  private final Queue<Waiting> remote = new ArrayBlockingQueue<>(MAX_WAITING);
  private final RemoteLimits limits;
  private final Outbox outbox;
  private final Wakeup commandThread;

  CommandQueue(RemoteLimits limits, Outbox outbox, Wakeup commandThread) {
    this.limits = limits;
    this.outbox = outbox;
    this.commandThread = commandThread;
  }

  CompletableFuture<Reply> fromOperator(Request request) {
    return add(request, Sender.OPERATOR, 0).reply();
  }

  void fromTrigger() {
    add(new Request.Valid(new Command.MeasureNext()), Sender.TRIGGER, 0);
  }

  void fromBroker(BrokerMessage message) {
    if (message.payload().length == 0) {
      // An empty message is how a retained one is cleared.
      return;
    }
    Request request = limits.read(message);
    int bytes =
        request instanceof Request.Invalid invalid
            ? invalid.error().length()
            : message.payload().length;
    // Even a refusal goes by way of the store, since its id may have been answered before.
    add(request, Sender.BROKER, bytes);
  }

  /** For the command thread. */
  @Nullable Waiting next() {
    Waiting next = local.isEmpty() ? remote.poll() : local.poll();
    if (next != null) {
      limits.leave(next.bytes());
    }
    return next;
  }

  boolean hasOnlyRemote() {
    return local.isEmpty() && !remote.isEmpty();
  }

  private Waiting add(Request request, Sender sender, int bytes) {
    Waiting waiting =
        new Waiting(request, sender, bytes, System.nanoTime(), new CompletableFuture<>());
    if (limits.enter(bytes)) {
      if ((waiting.isRemote() ? remote : local).offer(waiting)) {
        commandThread.wake();
        return waiting;
      }
      limits.leave(bytes);
    }
    Reply refusal =
        Reply.refused(request.id(), "too many commands are waiting. Send it again later");
    if (waiting.isRemote()) {
      outbox.add(refusal);
    }
    waiting.reply().complete(refusal);
    return waiting;
  }
}
