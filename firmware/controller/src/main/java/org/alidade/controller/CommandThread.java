package org.alidade.controller;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.controller.CommandQueue.Waiting;
import org.alidade.controller.measuring.FaultException;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.StoreException;
import org.alidade.controller.store.Transaction;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.command.Effect;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.command.Request;
import org.alidade.protocol.json.JsonIn;
import org.alidade.threads.DutyCycle;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * Owns the job and writes the store. It carries commands out one at a time, and answers each only
 * when its records and its reply are on the disk together.
 */
final class CommandThread implements DutyCycle.Duty {

  private static final long IDLE = Duration.ofSeconds(1).toNanos();

  /** The longest that commands may keep the keypad's records and a task's steps waiting. */
  private static final long TURN = Duration.ofMillis(200).toNanos();

  /**
   * Within this, a command counts as carried out when it was given, and a reading as taken then.
   */
  private static final long PROMPT = Duration.ofMillis(300).toNanos();

  private final CommandQueue queue;
  private final Publisher publisher;
  private final Programs programs;
  private final Housekeeping housekeeping;
  private final JobStore store;
  private final Duration maxAge;
  private final RemoteLimits limits;
  private final Consumer<Command> beforeEach;
  private boolean failing;
  private long lastHousekeeping = System.nanoTime();
  private long lastBusy = System.nanoTime();

  CommandThread(
      CommandQueue queue,
      Programs programs,
      Housekeeping housekeeping,
      JobStore store,
      Publisher publisher,
      RemoteLimits limits,
      Duration maxAge,
      Consumer<Command> beforeEach) {
    this.queue = queue;
    this.publisher = publisher;
    this.programs = programs;
    this.housekeeping = housekeeping;
    this.store = store;
    this.maxAge = maxAge;
    this.limits = limits;
    this.beforeEach = beforeEach;
  }

  @Override
  public long work() {
    if (queue.hasOnlyRemote() && System.nanoTime() - lastHousekeeping > TURN) {
      keepHouse(true);
    }
    Waiting next = queue.next();
    if (next != null) {
      Reply committed = answer(next);
      lastBusy = System.nanoTime();
      publisher.reply(next, committed);
      return 0;
    }
    long wait = keepHouse(true);
    if (System.nanoTime() - lastBusy >= IDLE) {
      try {
        store.saveDelivered();
      } catch (StoreException e) {
        // At worst some records are sent twice. The next command reports the disk.
        Logger.debug(e);
      }
    }
    return Math.min(IDLE, wait);
  }

  @Override
  public void finish() {
    keepHouse(false);
  }

  private Reply answer(Waiting waiting) {
    String id = waiting.request().id();
    try {
      Optional<Transaction.Answered> first = id == null ? Optional.empty() : store.answerTo(id);
      if (first.isPresent() && isRepeat(waiting.request(), first.get())) {
        return first.get().reply();
      }
      String station = waiting.request().station();
      if (station != null) {
        // What came from the keypad before it belongs to the old setup.
        housekeeping.catchUp();
        programs.heardOf(station);
      }
      if (first.isPresent()) {
        return Reply.refused(
            id, "id: another command has had this id. Send this one with a new id");
      }
      if (!(waiting.request() instanceof Request.Valid request)) {
        return Reply.refused(id, ((Request.Invalid) waiting.request()).error());
      }
      Optional<String> stale = staleness(request.time(), waiting.since());
      if (stale.isPresent()) {
        return commit(store.begin(), waiting, Reply.refused(id, stale.get()), /* shot= */ false);
      }
      if (isOverAllowance(waiting) && !RemoteLimits.isExempt(request.command())) {
        return Reply.refused(id, "too many commands have come. Send it again later");
      }
      return carryOut(request, waiting);
    } catch (StoreException e) {
      Logger.error(e.getMessage());
      String fate =
          e.mayBeStored()
              ? "not confirmed, though a restart may find it stored: "
              : "nothing was stored: ";
      return Reply.refused(id, fate + e.getMessage());
    }
  }

  private Reply carryOut(Request.Valid request, Waiting waiting) {
    String id = request.id();
    // A record from before the command must not be taken for its answer, nor for the next setup's.
    housekeeping.catchUp();
    if (request.command().effect() == Effect.MEASURES) {
      boolean waited = lastBusy - waiting.since() > PROMPT;
      housekeeping.beforeMeasuring(
          waited ? OptionalLong.of(waiting.since() + PROMPT) : OptionalLong.empty());
    }
    Transaction transaction = housekeeping.begin();
    if (request.preview()) {
      transaction.preview();
    }
    Outcome outcome;
    Reply reply;
    try {
      beforeEach.accept(request.command());
      outcome = programs.run(request.command(), transaction);
      if (request.preview()) {
        outcome = outcome.and(Outcome.done(out -> out.bool("preview", true)));
      }
      reply = outcome.warning(housekeeping.warnings(transaction)).reply(id);
    } catch (InputException | FaultException e) {
      Reply refusal = Reply.refused(id, String.valueOf(e.getMessage()));
      store.abandon();
      return request.preview()
          ? refusal
          : commit(store.begin(), waiting, refusal, /* shot= */ false);
    } catch (StoreException e) {
      throw e;
    } catch (RuntimeException e) {
      // A flaw in one program must not cost the rest of the day.
      Logger.error(e, "Could not carry out {}", request.command());
      store.abandon();
      return Reply.refused(id, "nothing was stored, because of a flaw in the firmware: " + e);
    } finally {
      housekeeping.afterMeasuring();
    }
    if (request.preview()) {
      store.abandon();
      return reply;
    }
    // A sight for a set or a setup makes no record yet, but must not be taken twice either.
    boolean shot =
        request.command().effect() == Effect.MEASURES
            && (transaction.addsRecords() || outcome.error() == null);
    return commit(transaction, waiting, reply, shot);
  }

  /** Release 0.1.0 kept no more of a command than the name that its reply repeats. */
  private static boolean isRepeat(Request request, Transaction.Answered first) {
    if (first.fingerprint() != 0) {
      return first.fingerprint() == request.fingerprint();
    }
    JsonIn reply = first.reply().fields();
    String station = request.station();
    if (station != null) {
      return station.equals(reply.text("station", ""));
    }
    return !(request instanceof Request.Valid valid
            && valid.command() instanceof Command.Measure shot)
        || shot.point().equals(reply.text("point", ""));
  }

  /** The id of a {@code shot} is remembered whatever is left of the disk's allowance. */
  private Reply commit(Transaction transaction, Waiting waiting, Reply reply, boolean shot) {
    String id = waiting.request().id();
    if (id != null && (shot || !isOverAllowance(waiting))) {
      transaction.remember(id, waiting.request().fingerprint(), reply);
      if (waiting.isRemote() && !shot) {
        limits.wrote(waiting.bytes() + reply.json().length());
      }
    }
    store.commit(transaction);
    return reply;
  }

  private boolean isOverAllowance(Waiting waiting) {
    return waiting.isRemote() && !limits.mayWrite();
  }

  /** By now the telescope may point somewhere else, so an old command must not be carried out. */
  private Optional<String> staleness(@Nullable Instant sent, long waitingSince) {
    Instant now = Instant.now();
    if (sent != null && Duration.between(sent, now).abs().compareTo(maxAge) > 0) {
      return Optional.of(
          "stale: its time is more than %d s from the device's, which is %s"
              .formatted(maxAge.toSeconds(), MessageFormat.time(now)));
    }
    if (System.nanoTime() - waitingSince > maxAge.toNanos()) {
      return Optional.of(
          "stale: it waited over " + maxAge.toSeconds() + " s behind other commands");
    }
    return Optional.empty();
  }

  /** Returns the nanoseconds until the task's next step. */
  private long keepHouse(boolean withTask) {
    try {
      housekeeping.catchUp();
      long wait = withTask ? housekeeping.advanceTask() : IDLE;
      failing = false;
      return wait;
    } catch (StoreException e) {
      if (!failing) {
        Logger.error("Records are waiting in memory: {}", e.getMessage());
      }
      failing = true;
      return IDLE;
    } finally {
      lastHousekeeping = System.nanoTime();
    }
  }
}
