package org.alidade.protocol.record;

import java.util.List;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonOut;
import org.jspecify.annotations.Nullable;

/**
 * A change of the axis errors that are taken out of the readings.
 *
 * @param instrument the one that they hold for, or null if they are those of the configuration
 * @param sets the {@code seq} of the sets that they come from, or 0 if from none
 * @param head what a guided procedure found of a sensor head, or null
 */
public record CalibrationEntry(
    @Nullable String instrument,
    long sets,
    AxisCorrections axes,
    AxisCorrections before,
    List<String> flags,
    @Nullable HeadSolution head)
    implements Entry {
  /** Copies the list. */
  public CalibrationEntry {
    flags = List.copyOf(flags);
  }

  /** A change of the axis errors alone. */
  public CalibrationEntry(
      @Nullable String instrument,
      long sets,
      AxisCorrections axes,
      AxisCorrections before,
      List<String> flags) {
    this(instrument, sets, axes, before, flags, null);
  }

  @Override
  public Topic topic() {
    return Topic.CALIBRATION;
  }

  @Override
  public void writeSummary(JsonOut out) {
    out.text("instrument", instrument)
        .number("sets", sets == 0 ? Double.NaN : (double) sets, 0)
        .object("axes", axes::write);
    if (head != null) {
      out.object("head", head::write);
    }
  }

  @Override
  public void writeDetails(JsonOut out) {
    out.object("before", before::write);
  }
}
