package org.alidade.protocol.record;

import java.util.List;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonOut;
import org.jspecify.annotations.Nullable;

/**
 * Sets of angles at one station, with all that follows from them. NaN stands for unknown.
 *
 * @param station null if there was no setup
 * @param setup its {@code seq}, or 0
 * @param supersedes the {@code seq} of the same sets before some were measured again, or 0
 * @param exceeded each tolerance that was exceeded, in words
 */
public record SetsEntry(
    @Nullable String station,
    long setup,
    long supersedes,
    int sets,
    List<Mean> means,
    Repeatability hz,
    Repeatability v,
    AxisFigures axisErrors,
    List<String> exceeded,
    List<Pair> pairs,
    List<String> flags)
    implements Entry {

  /** A value with its standard deviation and the half-width of its 95 % interval. */
  public record Figure(double value, double sigma, double within95) {
    private void writeAngle(JsonOut out) {
      writeSpread(out.number("deg", value, MessageFormat.DEGREES));
    }

    private void writeError(JsonOut out) {
      writeSpread(out.number("arcsec", value, MessageFormat.SMALL));
    }

    private void writeSpread(JsonOut out) {
      out.number("sigma_arcsec", sigma, MessageFormat.SMALL)
          .number("within95_arcsec", within95, MessageFormat.SMALL);
    }

    private void writeLength(JsonOut out) {
      out.number("m", value, MessageFormat.LENGTH)
          .number("sigma_m", sigma, MessageFormat.LENGTH)
          .number("within95_m", within95, MessageFormat.LENGTH);
    }
  }

  /**
   * One target over all sets. Angles are in degrees and their spreads in arc seconds; lengths are
   * in metres.
   *
   * @param angle clockwise from the first target
   */
  public record Mean(
      String point, double targetHeightM, Figure hz, Figure angle, Figure v, Figure slope) {
    private void write(JsonOut out) {
      out.text("point", point)
          .number("target_height_m", targetHeightM, MessageFormat.LENGTH)
          .object("hz", hz::writeAngle)
          .object("angle", angle::writeAngle)
          .object("v", v::writeAngle)
          .object("slope", slope::writeLength);
    }
  }

  /**
   * The figures of ISO 17123-3, for an angle that is measured once in both faces.
   *
   * @param statedArcsec what the configuration claims for it
   * @param limitArcsec the largest {@code sArcsec} that agrees with that claim at 95 %
   */
  public record Repeatability(
      double sArcsec, int freedom, double statedArcsec, double limitArcsec) {
    private void write(JsonOut out) {
      out.number("s_arcsec", sArcsec, MessageFormat.SMALL)
          .integer("freedom", freedom)
          .number("stated_arcsec", statedArcsec, MessageFormat.SMALL)
          .number("limit_arcsec", limitArcsec, MessageFormat.SMALL);
      if (freedom > 0) {
        out.bool("passed", sArcsec <= limitArcsec);
      }
    }
  }

  /** The whole errors in the instrument's readings, in arc seconds. */
  public record AxisFigures(Figure collimation, Figure index, Figure tiltingAxis) {
    private void write(JsonOut out) {
      out.object("collimation", collimation::writeError)
          .object("index", index::writeError)
          .object("tilting_axis", tiltingAxis::writeError);
    }
  }

  /** How far two readings are apart. */
  public record Gap(double hzArcsec, double vArcsec, double slopeM) {
    private void write(JsonOut out) {
      out.number("hz_arcsec", hzArcsec, MessageFormat.SMALL)
          .number("v_arcsec", vArcsec, MessageFormat.SMALL)
          .number("slope_m", slopeM, MessageFormat.LENGTH);
    }
  }

  /**
   * One target in one set, which is counted from 1.
   *
   * @param faces face one minus face two
   * @param residual their mean minus that of all sets
   */
  public record Pair(int set, String point, Gap faces, Gap residual, Pointing one, Pointing two) {
    private void write(JsonOut out) {
      out.integer("set", set)
          .text("point", point)
          .object("faces", faces::write)
          .object("residual", residual::write)
          .object("face_one", one::write)
          .object("face_two", two::write);
    }
  }

  /** Copies the lists. */
  public SetsEntry {
    means = List.copyOf(means);
    exceeded = List.copyOf(exceeded);
    pairs = List.copyOf(pairs);
    flags = List.copyOf(flags);
  }

  @Override
  public Topic topic() {
    return Topic.SETS;
  }

  @Override
  public void writeSummary(JsonOut out) {
    out.text("station", station)
        .number("setup", setup == 0 ? Double.NaN : (double) setup, 0)
        .integer("sets", sets)
        .objects("means", means, Mean::write)
        .object("iso_17123_3", iso -> iso.object("hz", hz::write).object("v", v::write))
        .object("axis_errors", axisErrors::write)
        .texts("exceeded", exceeded);
  }

  @Override
  public void writeDetails(JsonOut out) {
    if (supersedes != 0) {
      out.integer("supersedes", supersedes);
    }
    out.objects("pairs", pairs, Pair::write);
  }
}
