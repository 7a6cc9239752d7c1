package org.alidade.instruments;

import java.io.IOException;

/** Tries one sensor on its own: claims its bus, reads it, and lets it go. It fires no laser. */
@FunctionalInterface
public interface SensorProbe {
  /**
   * Returns what the sensor shows, in words.
   *
   * @throws IOException naming the cause and the mend
   */
  String read() throws IOException;

  /** Words for a fault that would only spoil a shot. Any other fault is thrown. */
  static String excuse(Fault fault) throws IOException {
    if (fault.kind() != Fault.Kind.SHOT) {
      throw new IOException(fault.toString());
    }
    return "answers, but " + fault.words();
  }
}
