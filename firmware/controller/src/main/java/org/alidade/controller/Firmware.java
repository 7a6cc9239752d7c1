package org.alidade.controller;

import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.alidade.config.InstrumentSettings;
import org.alidade.config.PanelSettings;
import org.alidade.config.Settings;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.MeasuringThread;
import org.alidade.controller.program.Tasks;
import org.alidade.controller.program.stakeout.StakeOutProgram;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.StoredRecords;
import org.alidade.controller.uplink.Uplink;
import org.alidade.instruments.Board;
import org.alidade.instruments.Controls;
import org.alidade.instruments.driver.Drivers;
import org.alidade.panel.DeviceState;
import org.alidade.panel.PanelServer;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.command.Request;
import org.alidade.protocol.link.BrokerEndpoint;
import org.alidade.protocol.link.BrokerMessage;
import org.alidade.protocol.live.Status;
import org.alidade.threads.StartedParts;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** One running device: makes the parts, joins them, and stops them in order. Thread-safe. */
public final class Firmware implements AutoCloseable {
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private final StartedParts parts = new StartedParts();
  private final JobStore store;
  private final OpenJob job;
  private final Uplink uplink;
  private final StatusReporter reporter;
  private final CommandThread commands;
  private final Controls controls;
  private final @Nullable PanelServer panel;
  private final AtomicLong answered = new AtomicLong();

  /**
   * Starts measuring, whether or not the broker and the instrument are there.
   *
   * @param beforeEach is told of each command just before it is carried out, on the command thread;
   *     a simulated operator aims the telescope then
   * @throws IOException if the machine lacks a bus that the instrument needs
   */
  public Firmware(Settings settings, Board board, Consumer<Command> beforeEach) throws IOException {
    InstrumentSettings instrument = settings.instrument();
    try {
      store = parts.own(JobStore.open(settings.device().dataDir()));
      job = new OpenJob(settings.job(), instrument.precision(), store);
      MeasuringThread measuring =
          new MeasuringThread(
              board.watch(Drivers.instrument(instrument.driver(), board)),
              Drivers.air(instrument, board),
              instrument.corrections(),
              instrument.trackingHertz(),
              new News(),
              this::died);
      Tasks tasks = new Tasks(store, measuring, board::nanoTime);
      StakeOutProgram staking = new StakeOutProgram(job, measuring);
      DiskWatch disk =
          new DiskWatch(settings.device().dataDir(), store, measuring.keypad(), this::diskChanged);
      reporter = new StatusReporter(store, job, measuring, tasks, staking, disk, board);
      BrokerEndpoint broker = settings.mqtt().broker();
      uplink =
          parts.own(
              new Uplink(
                  settings.device().id(), broker, store, reporter, this::received, this::died));
      Programs programs = new Programs(job, measuring, tasks, staking, store, uplink);
      Housekeeping chores =
          new Housekeeping(job, measuring, programs, tasks, store, disk, board, uplink::wake);
      commands =
          new CommandThread(programs, chores, store, settings.mqtt(), beforeEach, this::died);
      parts.own(measuring).start();
      controls = parts.own(Drivers.controls(instrument.driver(), board));
      parts.own(commands);
      PanelSettings served = settings.panel();
      panel =
          served == null
              ? null
              : parts.own(new PanelServer(settings.device(), served, new Operator(), this::died));
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
    showReadiness();
    controls.onDeath(this::died);
    controls.onTrigger(this::triggered);
    commands.start();
    uplink.start();
    if (panel != null) {
      panel.start();
    }
  }

  /** Carries out a command of the operator at the instrument, and waits for its reply. */
  public Reply execute(Command command) {
    CompletableFuture<Reply> reply = new CompletableFuture<>();
    submit(command, reply::complete);
    await(CompletableFuture.anyOf(reply, ended));
    return reply.getNow(Reply.refused(null, "the firmware is stopping"));
  }

  /** The present state. */
  public Status status() {
    return reporter.status();
  }

  /** The field panel's address on this machine, if it is being served. */
  public Optional<URI> panelAddress() {
    return Optional.ofNullable(panel).flatMap(PanelServer::address);
  }

  /** A reader of the stored records, for one thread at a time. The caller closes it. */
  public StoredRecords openRecords() {
    return store.openReader();
  }

  /** Whether the broker has every record and reply. */
  public boolean isDelivered() {
    return uplink.isDrained();
  }

  /** Whether it has neither been closed nor lost a thread. */
  public boolean isRunning() {
    return !ended.isDone();
  }

  /** Returns when the firmware has been closed, and throws if one of its threads dies first. */
  public void awaitEnd() {
    await(ended);
  }

  /** Finishes the command in hand, says goodbye to the broker, and frees the store. */
  @Override
  public void close() {
    parts.close();
    ended.complete(null);
  }

  private void died(Throwable cause) {
    ended.completeExceptionally(cause);
  }

  private static void await(CompletableFuture<?> future) {
    try {
      future.join();
    } catch (CompletionException e) {
      throw new IllegalStateException("The firmware has failed: " + e.getCause(), e);
    }
  }

  private void submit(Command command, Consumer<Reply> answer) {
    submit(new Request.Valid(null, null, command), answer);
  }

  private void submit(Request request, Consumer<Reply> answer) {
    commands.submitLocal(
        request,
        reply -> {
          // A page that only looks sends no id, and must not make other pages look.
          if (request.id() != null) {
            answered.incrementAndGet();
          }
          uplink.wake();
          showReadiness();
          answer.accept(reply);
        });
  }

  private void triggered() {
    controls.show(Controls.Light.BUSY);
    submit(
        new Command.MeasureNext(),
        reply -> {
          if (reply.fields().has("error")) {
            Logger.warn("Shot refused: {}", reply.fields().text("error"));
            controls.show(Controls.Light.REFUSED);
          }
        });
  }

  private void diskChanged() {
    showReadiness();
    uplink.wake();
  }

  private void showReadiness() {
    if (store.trouble().isPresent()) {
      controls.show(Controls.Light.REFUSED);
    } else {
      controls.show(job.occupation() == null ? Controls.Light.NOT_READY : Controls.Light.READY);
    }
  }

  private void received(BrokerMessage message) {
    commands.submitRemote(
        message,
        reply -> {
          answered.incrementAndGet();
          showReadiness();
          uplink.reply(reply);
        });
  }

  private final class Operator implements PanelServer.Device {
    @Override
    public DeviceState glance() {
      return reporter.glance(uplink.isOnline(), answered.get());
    }

    @Override
    public void submit(Request request, Consumer<Reply> answer) {
      Firmware.this.submit(request, answer);
    }
  }

  private final class News implements MeasuringThread.Listener {
    @Override
    public void sampled() {
      uplink.wake();
    }

    @Override
    public void keyed() {
      commands.wake();
    }
  }
}
