package org.alidade.office.collector;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.Optional;
import org.alidade.office.collector.Completeness.Gap;
import org.alidade.office.store.StoreChain;
import org.jspecify.annotations.Nullable;

/**
 * When to ask one device for which records: one piece at a time. Times are from {@link
 * System#nanoTime}.
 */
final class ResendRequests {
  /** Four such pieces fit in the 1,000 messages that Mosquitto queues for a client by default. */
  static final int PIECE = 200;

  /** A status may overtake its records, and one that tells of a backlog may be on its way. */
  static final long GRACE = MILLISECONDS.toNanos(500);

  static final long FIRST_PATIENCE = SECONDS.toNanos(3);
  private static final long LAST_PATIENCE = SECONDS.toNanos(60);
  private static final long BUSY = SECONDS.toNanos(1);

  private @Nullable Gap asked;
  private long patience = FIRST_PATIENCE;
  private long lastProgress;

  /** Only what has been due since {@code markedAt} or longer is asked for: up to {@code ripe}. */
  private long ripe;

  private long marked;
  private long markedAt;

  /** Where the search goes on, so that a record which never comes holds up no other. */
  private long cursor = 1;

  private @Nullable Gap rechecked;
  private long recheckedAt;

  ResendRequests(long now) {
    markedAt = now;
  }

  /** A record that was missing has come. */
  void arrived(long seq, long now) {
    if (asked != null && asked.from() <= seq && seq <= asked.to()) {
      lastProgress = now;
      patience = FIRST_PATIENCE;
    }
  }

  /** Whether a piece is most likely still flowing. */
  boolean isBusy(ReceivedSeqs sequence, long now) {
    return isOpen(sequence) && now - lastProgress < BUSY;
  }

  /** The piece to ask for now, among the records up to {@code due}; it then counts as asked. */
  Optional<Gap> next(ReceivedSeqs sequence, long due, long now) {
    if (now - markedAt >= GRACE) {
      ripe = marked;
    }
    if (ripe == marked) {
      marked = due;
      markedAt = now;
    }
    long limit = Math.min(ripe, due);
    if (asked != null && isOpen(sequence)) {
      if (now - lastProgress < patience) {
        return Optional.empty();
      }
      patience = Math.min(2 * patience, LAST_PATIENCE);
      long end = asked.to();
      cursor =
          sequence.gapIn(end, limit).filter(gap -> gap.from() == end).map(Gap::to).orElse(end) + 1;
    }
    Optional<Gap> piece =
        sequence
            .gapIn(cursor, limit)
            .or(() -> sequence.gapIn(1, limit))
            .map(gap -> sequence.piece(gap.from(), PIECE, limit));
    asked = piece.orElse(null);
    cursor = piece.map(Gap::from).orElse(1L);
    lastProgress = now;
    return piece;
  }

  /** The piece to ask for although its numbers are here, because the chain does not hold there. */
  Optional<Gap> recheck(StoreChain chain, long now) {
    long seq = chain.unproved();
    boolean coming =
        rechecked != null
            && rechecked.from() <= seq
            && seq < rechecked.to()
            && now - recheckedAt < FIRST_PATIENCE;
    if (seq == 0 || coming) {
      return Optional.empty();
    }
    // With its successor, since release 0.1.0 proves a link only by sending both of its ends.
    rechecked = new Gap(chain.forks().isEmpty() ? seq : Math.max(1, seq + 2 - PIECE), seq + 1);
    recheckedAt = now;
    return Optional.of(rechecked);
  }

  private boolean isOpen(ReceivedSeqs sequence) {
    return asked != null && sequence.gapIn(asked.from(), asked.to()).isPresent();
  }
}
