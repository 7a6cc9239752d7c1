package org.alidade.instruments;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Angle and distance sensors, used by the measuring thread alone. Every call returns within a
 * bounded time, and a reading allocates nothing in our code. A {@link Reading} arrives cleared.
 *
 * <p>A {@link Fault.Kind#LINK} fault could have been a power cycle, so it puts the orientation in
 * doubt. One lost or damaged reply from an instrument that is still there is not such a fault.
 */
public interface Instrument extends AutoCloseable {
  /**
   * Claims the buses and starts the sensors. May be called again after {@link #close} or a failure.
   *
   * @throws IOException naming the sensor, the cause and the mend. It is tried again each second,
   *     unless at start-up it is, or is caused by, a {@link MissingBusException}
   */
  void open() throws IOException;

  /** Takes angles and a distance. Returns null if {@code out} is good, or else why it is not. */
  @Nullable Fault measure(Reading out);

  /** As {@link #measure}, but as fast as the instrument can, for following a moving prism. */
  @Nullable Fault track(Reading out);

  /** Takes the angles and the tilt, and sets the distance to NaN. */
  @Nullable Fault readAngles(Reading out);

  /** Ends whatever mode {@link #track} began. Comes before any other order that follows it. */
  default @Nullable Fault endTracking() {
    return null;
  }

  /** What is connected, such as its model and serial number. Asked after each {@link #open}. */
  default String name() {
    return "instrument";
  }

  /** The drives, if this kind of instrument may have them. */
  default Optional<Motor> motor() {
    return Optional.empty();
  }

  /** Chooses what distances are measured to. Said again after an opening or a restart. */
  default @Nullable Fault select(TargetMode mode) {
    return new Fault(
        "instrument",
        Fault.Kind.SHOT,
        "its target mode cannot be chosen from here. Use its keypad");
  }

  /** The charge as last read, or NaN. Asked after each reading, so it must not use the bus. */
  default double batteryPercent() {
    return Double.NaN;
  }

  /** What the operator should know of the instrument's settings. Asked at each setup. */
  default List<String> warnings() {
    return List.of();
  }

  /**
   * Whether the instrument has shown, since this was last asked, that it was switched on afresh.
   * Asked after every other call, so it must not use the bus.
   */
  default boolean hasRestarted() {
    return false;
  }

  /** False if readings come only from the keypad; then no reading is ever asked for. */
  default boolean canBePolled() {
    return true;
  }

  /** Whether {@link #listen} is to be called, some twenty times a second. */
  default boolean listens() {
    return false;
  }

  /**
   * Hands on the records that the operator has sent, those that came during another call too. It
   * does not wait for one, and allocates nothing while there is none.
   *
   * @return why a record was lost or the link has failed, or null
   */
  default @Nullable Fault listen(Consumer<KeypadRecord> records) {
    return null;
  }

  /** Releases the buses. Harmless if they are not open. */
  @Override
  void close();
}
