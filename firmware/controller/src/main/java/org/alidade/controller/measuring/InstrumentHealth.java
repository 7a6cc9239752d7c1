package org.alidade.controller.measuring;

import org.alidade.instruments.Fault;
import org.alidade.instruments.TargetMode;
import org.jspecify.annotations.Nullable;

/** How the instrument is. The measuring thread writes it; any thread reads. */
public final class InstrumentHealth {
  private @Nullable String name;
  private boolean connected;
  private boolean polled;
  private @Nullable Fault ailment;
  private boolean ailsWithDistance;
  private long interruptions;
  private double batteryPercent = Double.NaN;
  private @Nullable TargetMode targetMode;

  InstrumentHealth() {}

  /** What was last connected, or null if nothing has been. */
  public synchronized @Nullable String name() {
    return name;
  }

  /** Whether the link is up. */
  public synchronized boolean isConnected() {
    return connected;
  }

  /** What is wrong with the sensors, or null. */
  public synchronized @Nullable Fault ailment() {
    return ailment;
  }

  /**
   * Grows whenever the instrument restarts, or is out of reach and so might have. Two readings are
   * known to share a circle only if this was the same for both.
   */
  public synchronized long interruptions() {
    return interruptions;
  }

  /** The charge, or NaN. */
  public synchronized double batteryPercent() {
    return batteryPercent;
  }

  /** The mode that was chosen from here, or null. */
  public synchronized @Nullable TargetMode targetMode() {
    return targetMode;
  }

  /** As the driver last said: it may find out that the instrument only sends records. */
  public synchronized boolean canBePolled() {
    return polled;
  }

  synchronized void setPolled(boolean polled) {
    this.polled = polled;
  }

  synchronized void connect(String name) {
    this.name = name;
    connected = true;
    ailment = null;
  }

  synchronized void disconnect(Fault fault) {
    connected = false;
    batteryPercent = Double.NaN;
    ail(fault, false);
    interrupt();
  }

  synchronized void interrupt() {
    interruptions++;
  }

  synchronized void ail(Fault fault, boolean withDistance) {
    ailment = fault;
    ailsWithDistance = withDistance;
  }

  /** Good angles say nothing of a distance meter that has failed. */
  synchronized void recover(boolean withDistance) {
    if (withDistance || !ailsWithDistance) {
      ailment = null;
    }
  }

  synchronized void setBatteryPercent(double percent) {
    batteryPercent = percent;
  }

  synchronized void chose(TargetMode mode) {
    targetMode = mode;
  }
}
