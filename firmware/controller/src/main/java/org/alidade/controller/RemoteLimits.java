package org.alidade.controller;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import org.alidade.controller.uplink.TwinWatch;
import org.alidade.protocol.command.Addressee;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.command.Effect;
import org.alidade.protocol.command.Request;
import org.alidade.protocol.link.BrokerMessage;

/**
 * What commands from the broker may do, and how much of the heap and the disk they may have. The
 * disk's allowance belongs to the command thread; the rest is thread-safe.
 */
final class RemoteLimits {
  private static final int MAX_WAITING_BYTES = 1 << 20;

  /** These are limited by their number alone, so long ones cannot crowd out a stop. */
  private static final int SHORT = 512;

  /** Pages that may be written at once, and the time in which one is earned back. */
  private static final long MAX_PAGES = 10_000;

  private static final long PAGE_NANOS = Duration.ofSeconds(1).toNanos();
  private static final int PAGE_BYTES = 4096;

  private final boolean mayMove;
  private final TwinWatch twins;
  private final LongSupplier nanoTime;
  private final AtomicInteger waitingBytes = new AtomicInteger();
  private long paidUntil;

  RemoteLimits(boolean mayMove, TwinWatch twins, LongSupplier nanoTime) {
    this.twins = twins;
    this.mayMove = mayMove;
    this.nanoTime = nanoTime;
    paidUntil = nanoTime.getAsLong();
  }

  /** Reads a message; one that must not be carried out comes back as invalid. */
  Request read(BrokerMessage message) {
    Request request = Request.parse(message.payload());
    if (message.retained()) {
      return request.barred("a retained command is never carried out. Clear it");
    }
    Optional<String> objection = objection(request);
    if (objection.isPresent()) {
      return request.barred(objection.get());
    }
    if (!mayMove
        && request instanceof Request.Valid valid
        && valid.command().effect() == Effect.MOVES) {
      return request.barred(
          "this would move the instrument, and mqtt.allow_remote_moves is false. Use the panel");
    }
    return request;
  }

  private Optional<String> objection(Request request) {
    if (request instanceof Request.Valid valid) {
      Command command = valid.command();
      return twins.objection(
          valid.addressee(),
          command.effect() != Effect.READS && !(command instanceof Command.StopTracking));
    }
    // Even a refused setup would end the one in force, which may be the other crew's.
    return twins.objection(Addressee.ANY, request.station() != null);
  }

  /** Takes room for a command that is to wait, if there is any. */
  boolean enter(int bytes) {
    if (bytes > SHORT && waitingBytes.addAndGet(bytes) > MAX_WAITING_BYTES) {
      leave(bytes);
      return false;
    }
    return true;
  }

  void leave(int bytes) {
    if (bytes > SHORT) {
      waitingBytes.addAndGet(-bytes);
    }
  }

  /** Whether the disk's allowance has anything left. */
  boolean mayWrite() {
    return paidUntil - nanoTime.getAsLong() < MAX_PAGES * PAGE_NANOS;
  }

  void wrote(int bytes) {
    long now = nanoTime.getAsLong();
    paidUntil = now + Math.max(0, paidUntil - now) + (1 + bytes / PAGE_BYTES) * PAGE_NANOS;
  }

  /** Whether it is carried out although the allowance is spent. */
  static boolean isExempt(Command command) {
    // Shots are what the disk is for, and the instrument sets their pace.
    return command.effect() == Effect.MEASURES
        || command.effect() == Effect.READS
        || command instanceof Command.StopTracking;
  }
}
