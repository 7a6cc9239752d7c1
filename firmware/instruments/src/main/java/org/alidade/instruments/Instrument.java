package org.alidade.instruments;

import java.io.IOException;
import java.util.Optional;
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

  /** Takes the angles and the tilt, and sets the distance to NaN. */
  @Nullable Fault readAngles(Reading out);

  /** What is connected, such as its model and serial number. Asked after each {@link #open}. */
  String name();

  /**
   * One of the further things that this kind of instrument can do. A driver has a capability by
   * implementing its interface. The answer never changes, so ask once, and off the sample path.
   */
  default <C extends Capability> Optional<C> capability(Class<C> type) {
    return Optional.of(this).filter(type::isInstance).map(type::cast);
  }

  /** Releases the buses. Harmless if they are not open. */
  @Override
  void close();
}
