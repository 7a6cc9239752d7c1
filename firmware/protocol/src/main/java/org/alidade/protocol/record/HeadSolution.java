package org.alidade.protocol.record;

import java.util.List;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/**
 * What is known of a sensor head beyond its configuration.
 *
 * @param celsius of the tilt sensor when its zeros were found, or NaN
 * @param terms empty until it has been calibrated
 */
public record HeadSolution(
    boolean horizontalReversed,
    boolean verticalReversed,
    double verticalZeroDeg,
    boolean tiltSwapped,
    boolean alongReversed,
    boolean acrossReversed,
    double alongZeroArcsec,
    double acrossZeroArcsec,
    double celsius,
    List<Term> terms) {
  /** One error and its standard deviation, in the {@code unit} "arcsec" or "mm". */
  public record Term(String name, String words, String unit, double value, double sigma) {
    private static Term read(JsonIn in) {
      return new Term(
          in.text("name"),
          in.text("words"),
          in.text("unit"),
          in.number("value"),
          in.number("sigma"));
    }

    /** Writes its fields. */
    public void write(JsonOut out) {
      out.text("name", name)
          .text("words", words)
          .text("unit", unit)
          .number("value", value, 3)
          .number("sigma", sigma, 3);
    }
  }

  /** Copies the list. */
  public HeadSolution {
    terms = List.copyOf(terms);
  }

  /** Reads what {@link #write} wrote. */
  public static HeadSolution read(JsonIn in) {
    return new HeadSolution(
        in.bool("horizontal_reversed", false),
        in.bool("vertical_reversed", false),
        in.number("vertical_zero_deg"),
        in.bool("tilt_axes_swapped", false),
        in.bool("along_reversed", false),
        in.bool("across_reversed", false),
        in.number("along_zero_arcsec"),
        in.number("across_zero_arcsec"),
        in.numberOrNaN("temperature_c"),
        in.objects("terms").stream().map(Term::read).toList());
  }

  /** Writes its fields. */
  public void write(JsonOut out) {
    out.bool("horizontal_reversed", horizontalReversed)
        .bool("vertical_reversed", verticalReversed)
        .number("vertical_zero_deg", verticalZeroDeg, 7)
        .bool("tilt_axes_swapped", tiltSwapped)
        .bool("along_reversed", alongReversed)
        .bool("across_reversed", acrossReversed)
        .number("along_zero_arcsec", alongZeroArcsec, 1)
        .number("across_zero_arcsec", acrossZeroArcsec, 1)
        .number("temperature_c", celsius, 2)
        .objects("terms", terms, Term::write);
  }
}
