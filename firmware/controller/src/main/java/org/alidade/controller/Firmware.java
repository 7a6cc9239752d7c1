package org.alidade.controller;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.alidade.config.DeviceSettings;
import org.alidade.config.InstrumentSettings;
import org.alidade.config.MqttSettings;
import org.alidade.config.PanelSettings;
import org.alidade.config.Settings;
import org.alidade.controller.job.DeviceTarget;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.MeasuringThread;
import org.alidade.controller.program.Tasks;
import org.alidade.controller.program.head.HeadKeeper;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.StoreSnapshot;
import org.alidade.controller.store.StoredRecords;
import org.alidade.controller.uplink.Outbox;
import org.alidade.controller.uplink.TwinWatch;
import org.alidade.controller.uplink.Uplink;
import org.alidade.instruments.Board;
import org.alidade.instruments.Controls;
import org.alidade.instruments.TargetMode;
import org.alidade.instruments.driver.Drivers;
import org.alidade.job.export.JobPlan;
import org.alidade.job.export.JobSource;
import org.alidade.job.report.JobReport;
import org.alidade.job.report.ReportUnits;
import org.alidade.panel.DeviceState;
import org.alidade.panel.PanelServer;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.command.Request;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.live.Status;
import org.alidade.threads.DutyCycle;
import org.alidade.threads.StartedParts;
import org.alidade.threads.Wakeup;
import org.jspecify.annotations.Nullable;

/**
 * One running device. Thread-safe.
 *
 * <p>{@link #start} makes the parts in the order in which they need each other, and none knows a
 * later one: work passes between threads through {@link CommandQueue} and {@link Outbox}. {@link
 * CommandThread#work} is the way of a command, from the queue through the commit to its publishing.
 */
public final class Firmware implements AutoCloseable {
  /** For the command in hand to end. */
  private static final Duration GRACE = Duration.ofSeconds(20);

  private final StartedParts parts;
  private final CompletableFuture<Void> ended;
  private final JobStore store;
  private final CommandQueue queue;
  private final Outbox outbox;
  private final StatusReporter reporter;
  private final @Nullable PanelServer panel;

  private Firmware(
      StartedParts parts,
      CompletableFuture<Void> ended,
      JobStore store,
      CommandQueue queue,
      Outbox outbox,
      StatusReporter reporter,
      @Nullable PanelServer panel) {
    this.parts = parts;
    this.ended = ended;
    this.store = store;
    this.queue = queue;
    this.outbox = outbox;
    this.reporter = reporter;
    this.panel = panel;
  }

  /**
   * Starts measuring, whether or not the broker and the instrument are there.
   *
   * @param beforeEach is told of each command just before it is carried out, on the command thread;
   *     a simulated operator aims the telescope then
   * @throws IOException if the machine lacks a bus that the instrument needs
   */
  public static Firmware start(Settings settings, Board board, Consumer<Command> beforeEach)
      throws IOException {
    StartedParts parts = new StartedParts();
    try {
      return start(settings, board, beforeEach, parts);
    } catch (IOException | RuntimeException e) {
      parts.close();
      throw e;
    }
  }

  private static Firmware start(
      Settings settings, Board board, Consumer<Command> beforeEach, StartedParts parts)
      throws IOException {
    CompletableFuture<Void> ended = new CompletableFuture<>();
    Consumer<Throwable> onDeath = ended::completeExceptionally;
    Wakeup toUplink = new Wakeup();
    Wakeup toCommands = new Wakeup();
    DeviceSettings device = settings.device();
    InstrumentSettings instrument = settings.instrument();
    MqttSettings mqtt = settings.mqtt();

    JobStore store = parts.own(JobStore.open(device.dataDir()));

    Outbox outbox = new Outbox(device.id(), store, toUplink);
    TwinWatch twins = new TwinWatch(store.id(), System::nanoTime);
    RemoteLimits limits = new RemoteLimits(mqtt.remoteMoves(), twins, System::nanoTime);
    CommandQueue queue = new CommandQueue(limits, outbox, toCommands);
    MeasuringThread measuring =
        new MeasuringThread(
            board.watch(Drivers.instrument(instrument.driver(), board)),
            Drivers.air(instrument, board),
            instrument.corrections(),
            instrument.trackingHertz(),
            new MeasuringThread.Wakeups(toUplink::wake, toCommands::wake),
            onDeath);
    HeadKeeper head = new HeadKeeper(instrument, store, measuring);
    OpenJob job = OpenJob.resume(settings.job(), head.precision(), store, measuring);
    DeviceTarget target =
        new DeviceTarget(store, measuring, instrument.corrections().prismConstant());
    if (head.isFitted() && target.status(job.units()).reflectorless()) {
      measuring.resume(TargetMode.REFLECTORLESS);
    }
    Tasks tasks = new Tasks(store, measuring, measuring, board::nanoTime);
    Programs programs = new Programs(job, measuring, target, head, tasks, store, outbox);
    DiskWatch disk = new DiskWatch(device.dataDir(), store, measuring.keypad());
    StatusReporter reporter =
        new StatusReporter(
            store, job, target, measuring, tasks, programs.staking(), disk, board, twins);
    // Parts stop in the opposite order, so the uplink is still there to send the last reply.
    Uplink uplink =
        parts.own(
            new Uplink(
                device.id(),
                mqtt.broker(),
                store.openReader(),
                outbox,
                reporter,
                twins,
                queue::fromBroker,
                onDeath));

    parts.own(measuring).start();
    Controls controls = parts.own(Drivers.controls(instrument.driver(), board));
    Publisher publisher = new Publisher(store, job, outbox, controls);
    Housekeeping housekeeping =
        new Housekeeping(job, measuring, programs, tasks, store, disk, board, publisher);
    DutyCycle commands =
        new DutyCycle(
            "commands",
            new CommandThread(
                queue,
                programs,
                housekeeping,
                store,
                publisher,
                limits,
                mqtt.commandMaxAge(),
                beforeEach),
            toCommands,
            onDeath);
    parts.own(
        () -> {
          measuring.keypad().close();
          commands.stop(GRACE);
        });
    PanelSettings served = settings.panel();
    PanelServer panel =
        served == null
            ? null
            : parts.own(
                new PanelServer(
                    device,
                    served,
                    new PanelView(reporter, uplink, publisher, queue, device.dataDir()),
                    onDeath));

    publisher.changed();
    controls.onDeath(onDeath);
    controls.onTrigger(
        () -> {
          controls.show(Controls.Light.BUSY);
          queue.fromTrigger();
        });
    commands.start();
    uplink.start();
    if (panel != null) {
      panel.start();
    }
    return new Firmware(parts, ended, store, queue, outbox, reporter, panel);
  }

  /** Carries out a command of the operator at the instrument, and waits for its reply. */
  public Reply execute(Command command) {
    return execute(new Request.Valid(command));
  }

  /** Likewise a message as a phone sends it, with its id. */
  public Reply execute(Request request) {
    CompletableFuture<Reply> reply = queue.fromOperator(request);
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
    return outbox.isEmpty();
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

  private static void await(CompletableFuture<?> future) {
    try {
      future.join();
    } catch (CompletionException e) {
      throw new IllegalStateException("The firmware has failed: " + e.getCause(), e);
    }
  }

  private record PanelView(
      StatusReporter reporter, Uplink uplink, Publisher publisher, CommandQueue queue, Path data)
      implements PanelServer.Device {
    @Override
    public void report(String job, String crs, boolean gon, OutputStream out) {
      try (StoreSnapshot store = new StoreSnapshot(data)) {
        JobSource source = store.job(job, crs);
        new JobReport(source, ReportUnits.of(source.header(), gon), List.of()).writeTo(out);
      }
    }

    @Override
    public void plan(String job, String crs, JsonOut out) {
      try (StoreSnapshot store = new StoreSnapshot(data)) {
        JobPlan.write(store.job(job, crs), out);
      }
    }

    @Override
    public DeviceState deviceState() {
      return reporter.deviceState(uplink.isOnline(), publisher.answered());
    }

    @Override
    public CompletableFuture<Reply> submit(Request request) {
      return queue.fromOperator(request);
    }
  }
}
