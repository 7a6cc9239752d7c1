package org.alidade.instruments;

import java.io.IOException;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/** A weather sensor that stands beside an instrument. Used by the measuring thread alone. */
public interface AirSensor extends AutoCloseable {
  /** For an instrument that has none, or reads its own. */
  AirSensor NONE = out -> null;

  /** Starts the sensor. {@link #read} also does, whenever it has to. */
  default void open() throws IOException {}

  /** Adds the weather to a reading. Returns null if it did, or else why it could not. */
  @Nullable Fault read(Reading out);

  @Override
  default void close() {}
}
