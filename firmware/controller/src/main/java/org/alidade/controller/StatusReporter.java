package org.alidade.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.alidade.controller.job.ActiveSetup;
import org.alidade.controller.job.DeviceTarget;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.InstrumentHealth;
import org.alidade.controller.measuring.LiveReadings;
import org.alidade.controller.measuring.MeasuringThread;
import org.alidade.controller.program.Tasks;
import org.alidade.controller.program.stakeout.StakeOutProgram;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.uplink.TwinWatch;
import org.alidade.controller.uplink.Uplink;
import org.alidade.geodesy.angle.Angles;
import org.alidade.instruments.Board;
import org.alidade.instruments.ClockState;
import org.alidade.instruments.Fault;
import org.alidade.instruments.TargetMode;
import org.alidade.panel.DeviceState;
import org.alidade.protocol.live.Status;
import org.alidade.protocol.live.Track;
import org.jspecify.annotations.Nullable;

/** Gathers the status, for any thread, and the live position, for the uplink's. */
final class StatusReporter implements Uplink.Device {
  private final JobStore store;
  private final OpenJob job;
  private final DeviceTarget target;
  private final MeasuringThread measuring;
  private final Tasks tasks;
  private final StakeOutProgram staking;
  private final DiskWatch disk;
  private final Board board;
  private final TwinWatch twins;
  private long fixTaken;

  StatusReporter(
      JobStore store,
      OpenJob job,
      DeviceTarget target,
      MeasuringThread measuring,
      Tasks tasks,
      StakeOutProgram staking,
      DiskWatch disk,
      Board board,
      TwinWatch twins) {
    this.twins = twins;
    this.store = store;
    this.job = job;
    this.target = target;
    this.measuring = measuring;
    this.tasks = tasks;
    this.staking = staking;
    this.disk = disk;
    this.board = board;
  }

  @Override
  public Status status() {
    ActiveSetup setup = job.setups().inForce();
    InstrumentHealth health = measuring.health();
    long delivered = store.delivered();
    JobStore.Newest newest = store.newestRecord();
    return new Status(
        store.id(),
        newest.seq(),
        newest.checksum(),
        twins.hasTwin(),
        newest.seq() - delivered,
        job.header(),
        setup == null ? 0 : setup.seq(),
        setup != null && setup.isInDoubt(health.interruptions()),
        board.clockState() == ClockState.UNSYNCHRONISED,
        measuring.isTracking(),
        tasks.status(),
        instrument(health),
        faults(health.ailment()),
        target.status(job.units()),
        job.outdated());
  }

  @Override
  public Status.Level level() {
    LiveReadings.Circles angles = measuring.live().angles();
    return new Status.Level(
        Angles.toArcseconds(angles.tiltAlong()), Angles.toArcseconds(angles.tiltAcross()));
  }

  @Override
  public @Nullable Track takeTrack() {
    LiveReadings.Fix fix = measuring.live().fixAfter(fixTaken);
    if (fix == null) {
      return null;
    }
    fixTaken = fix.number();
    return track(fix);
  }

  /** For the field panel, on any thread. */
  DeviceState deviceState(boolean linked, long commands) {
    measuring.glance();
    LiveReadings.Circles angles = measuring.live().angles();
    ActiveSetup setup = job.setups().inForce();
    LiveReadings.Fix fix = measuring.isTracking() ? measuring.live().fixAfter(0) : null;
    return new DeviceState(
        status(),
        level(),
        new DeviceState.Angles(angles.horizontal(), angles.vertical(), angles.age()),
        setup == null ? null : setup.setup().station().name(),
        linked,
        commands,
        fix == null ? null : track(fix),
        job.units().length(measuring.trackedHeight()));
  }

  private @Nullable Track track(LiveReadings.Fix fix) {
    ActiveSetup setup = job.setups().inForce();
    if (setup == null) {
      return null;
    }
    return new Track(
        fix.time(),
        job.header(),
        job.units().coordinates(fix.easting(), fix.northing(), fix.height()),
        setup.flags(measuring.health().interruptions()),
        staking.guide(setup, fix));
  }

  private Status.Instrument instrument(InstrumentHealth health) {
    TargetMode mode = health.targetMode();
    return new Status.Instrument(
        health.name(),
        health.isConnected(),
        mode == null ? null : mode.name().toLowerCase(Locale.ROOT),
        Math.rint(health.batteryPercent()),
        measuring.headReadiness());
  }

  private List<Status.SensorFault> faults(@Nullable Fault fault) {
    List<Status.SensorFault> faults = new ArrayList<>();
    if (fault != null) {
      faults.add(new Status.SensorFault(fault.sensor(), fault.words()));
    }
    disk.complaint().ifPresent(words -> faults.add(new Status.SensorFault("disk", words)));
    return faults;
  }
}
