package org.alidade.controller;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.config.MqttSettings;
import org.alidade.controller.measuring.FaultException;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.StoreException;
import org.alidade.controller.store.Transaction;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.command.Request;
import org.alidade.protocol.link.BrokerMessage;
import org.alidade.threads.DutyCycle;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * Owns the job and writes the store. It carries commands out one at a time, and answers each only
 * when its records and its reply are on the disk together.
 */
final class CommandThread implements AutoCloseable {
  /** From the broker. The operator has a queue of their own, which is served first. */
  private static final int MAX_WAITING = 1_000;

  private static final long IDLE = Duration.ofSeconds(1).toNanos();

  /** The longest that commands may keep the keypad's records and a task's steps waiting. */
  private static final long TURN = Duration.ofMillis(200).toNanos();

  /** The operator's own commands count as having no {@code bytes}. */
  private record Waiting(Request request, int bytes, long since, Consumer<Reply> answer) {
    boolean isRemote() {
      return bytes > 0;
    }
  }

  private final Queue<Waiting> local = new ArrayBlockingQueue<>(MAX_WAITING);
  private final Queue<Waiting> remote = new ArrayBlockingQueue<>(MAX_WAITING);
  private final Programs programs;
  private final Housekeeping chores;
  private final JobStore store;
  private final Duration maxAge;
  private final RemoteLimits admission;
  private final Consumer<Command> beforeEach;
  private final DutyCycle cycle;
  private long lastBusy = System.nanoTime();

  CommandThread(
      Programs programs,
      Housekeeping chores,
      JobStore store,
      MqttSettings mqtt,
      Consumer<Command> beforeEach,
      Consumer<Throwable> onDeath) {
    this.programs = programs;
    this.chores = chores;
    this.store = store;
    maxAge = mqtt.commandMaxAge();
    admission = new RemoteLimits(mqtt.remoteMoves(), System::nanoTime);
    this.beforeEach = beforeEach;
    cycle = new DutyCycle("commands", new Work(), onDeath);
  }

  void start() {
    cycle.start();
  }

  /** Says that there are chores. Allocates nothing. */
  void wake() {
    cycle.wake();
  }

  void submitLocal(Request request, Consumer<Reply> answer) {
    submit(local, request, 0, answer);
  }

  void submitRemote(BrokerMessage message, Consumer<Reply> answer) {
    if (message.payload().length == 0) {
      // An empty message is how a retained one is cleared.
      return;
    }
    Request request = admission.read(message);
    int bytes =
        request instanceof Request.Invalid invalid
            ? invalid.error().length()
            : message.payload().length;
    // Even a refusal goes by way of the store, since its id may have been answered before.
    submit(remote, request, bytes, answer);
  }

  @Override
  public void close() {
    chores.stopWaiting();
    cycle.stop(Duration.ofSeconds(20));
  }

  private void submit(Queue<Waiting> queue, Request request, int bytes, Consumer<Reply> answer) {
    if (admission.enter(bytes)) {
      if (queue.offer(new Waiting(request, bytes, System.nanoTime(), answer))) {
        cycle.wake();
        return;
      }
      admission.leave(bytes);
    }
    answer.accept(
        Reply.refused(request.id(), "too many commands are waiting. Send it again later"));
  }

  private Reply answer(Waiting waiting) {
    admission.leave(waiting.bytes());
    String id = waiting.request().id();
    try {
      Optional<Reply> first = id == null ? Optional.empty() : store.replyTo(id);
      if (first.isPresent()) {
        return first.get();
      }
      if (!(waiting.request() instanceof Request.Valid request)) {
        return Reply.refused(id, ((Request.Invalid) waiting.request()).error());
      }
      Optional<String> stale = staleness(request.time(), waiting.since());
      if (stale.isPresent()) {
        return commit(store.begin(), waiting, Reply.refused(id, stale.get()));
      }
      if (isOverAllowance(waiting)
          && !RemoteLimits.isShot(request.command())
          && !RemoteLimits.isHarmless(request.command())) {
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
    chores.catchUp();
    Transaction transaction = chores.begin();
    Reply reply;
    try {
      beforeEach.accept(request.command());
      reply =
          programs
              .run(request.command(), transaction)
              .warning(chores.warnings(transaction))
              .reply(id);
    } catch (InputException | FaultException e) {
      transaction = store.begin();
      reply = Reply.refused(id, String.valueOf(e.getMessage()));
    } catch (StoreException e) {
      throw e;
    } catch (RuntimeException e) {
      // A flaw in one program must not cost the rest of the day.
      Logger.error(e, "Could not carry out {}", request.command());
      return Reply.refused(id, "nothing was stored, because of a flaw in the firmware: " + e);
    }
    return commit(transaction, waiting, reply);
  }

  private Reply commit(Transaction transaction, Waiting waiting, Reply reply) {
    String id = waiting.request().id();
    boolean shot =
        waiting.request() instanceof Request.Valid valid
            && RemoteLimits.isShot(valid.command())
            && transaction.addsRecords();
    if (id != null && (shot || !isOverAllowance(waiting))) {
      transaction.remember(id, reply);
      if (waiting.isRemote() && !shot) {
        admission.wrote(waiting.bytes() + reply.json().length());
      }
    }
    store.commit(transaction);
    return reply;
  }

  private boolean isOverAllowance(Waiting waiting) {
    return waiting.isRemote() && !admission.mayWrite();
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

  private final class Work implements DutyCycle.Duty {
    private boolean failing;
    private long lastChores = System.nanoTime();

    @Override
    public long work() {
      if (local.isEmpty() && !remote.isEmpty() && System.nanoTime() - lastChores > TURN) {
        doChores(true);
      }
      Waiting next = local.isEmpty() ? remote.poll() : local.poll();
      if (next != null) {
        next.answer().accept(answer(next));
        lastBusy = System.nanoTime();
        return 0;
      }
      long wait = doChores(true);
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
      doChores(false);
    }

    /** Returns the nanoseconds until the task's next step. */
    private long doChores(boolean withTask) {
      try {
        chores.catchUp();
        long wait = withTask ? chores.advanceTask() : IDLE;
        failing = false;
        return wait;
      } catch (StoreException e) {
        if (!failing) {
          Logger.error("Records are waiting in memory: {}", e.getMessage());
        }
        failing = true;
        return IDLE;
      } finally {
        lastChores = System.nanoTime();
      }
    }
  }
}
