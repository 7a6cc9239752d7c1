package org.alidade.protocol.record;

import java.util.List;
import java.util.function.UnaryOperator;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.jspecify.annotations.Nullable;

/**
 * Sets of angles at one station, with all that follows from them. NaN stands for unknown.
 *
 * @param station null if there was no setup
 * @param setup its {@code seq}, or 0
 * @param exceeded each tolerance that was exceeded, in words
 */
public record SetsEntry(
    @Nullable String station,
    long setup,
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
    private static Figure read(JsonIn in, String value, String unit) {
      return new Figure(
          in.numberOrNaN(value),
          in.numberOrNaN("sigma_" + unit),
          in.numberOrNaN("within95_" + unit));
    }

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
    private static Mean read(JsonIn in) {
      return new Mean(
          in.text("point"),
          in.numberOrNaN("target_height_m"),
          Figure.read(in.object("hz"), "deg", "arcsec"),
          Figure.read(in.object("angle"), "deg", "arcsec"),
          Figure.read(in.object("v"), "deg", "arcsec"),
          Figure.read(in.object("slope"), "m", "m"));
    }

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
    private static Repeatability read(JsonIn in) {
      return new Repeatability(
          in.numberOrNaN("s_arcsec"),
          (int) in.integer("freedom"),
          in.numberOrNaN("stated_arcsec"),
          in.numberOrNaN("limit_arcsec"));
    }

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
    private static AxisFigures read(JsonIn in) {
      return new AxisFigures(
          Figure.read(in.object("collimation"), "arcsec", "arcsec"),
          Figure.read(in.object("index"), "arcsec", "arcsec"),
          Figure.read(in.object("tilting_axis"), "arcsec", "arcsec"));
    }

    private void write(JsonOut out) {
      out.object("collimation", collimation::writeError)
          .object("index", index::writeError)
          .object("tilting_axis", tiltingAxis::writeError);
    }
  }

  /** How far two readings are apart. */
  public record Gap(double hzArcsec, double vArcsec, double slopeM) {
    private static Gap read(JsonIn in) {
      return new Gap(
          in.numberOrNaN("hz_arcsec"), in.numberOrNaN("v_arcsec"), in.numberOrNaN("slope_m"));
    }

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
    private static Pair read(JsonIn in) {
      return new Pair(
          (int) in.integer("set"),
          in.text("point"),
          Gap.read(in.object("faces")),
          Gap.read(in.object("residual")),
          Pointing.read(in.object("face_one")),
          Pointing.read(in.object("face_two")));
    }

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

  /** Reads a record from {@link Topic#SETS}. */
  public static SetsEntry read(JsonIn in) {
    JsonIn iso = in.object("iso_17123_3");
    return new SetsEntry(
        in.has("station") ? in.text("station") : null,
        in.has("setup") ? in.integer("setup") : 0,
        (int) in.integer("sets"),
        in.objects("means").stream().map(Mean::read).toList(),
        Repeatability.read(iso.object("hz")),
        Repeatability.read(iso.object("v")),
        AxisFigures.read(in.object("axis_errors")),
        in.texts("exceeded"),
        in.objects("pairs").stream().map(Pair::read).toList(),
        in.texts("flags"));
  }

  /** The same sets, with one target under this name and each of its pointings changed alike. */
  public SetsEntry withTarget(String target, String name, UnaryOperator<Pointing> change) {
    List<Pair> newPairs =
        pairs.stream()
            .map(
                p ->
                    p.point.equals(target)
                        ? new Pair(
                            p.set,
                            name,
                            p.faces,
                            p.residual,
                            change.apply(p.one),
                            change.apply(p.two))
                        : p)
            .toList();
    Pointing was = pairs.stream().filter(p -> p.point.equals(target)).findFirst().orElseThrow().one;
    Pointing now = change.apply(was);
    double longer = now.corrected().slopeM() - was.corrected().slopeM();
    List<Mean> newMeans =
        means.stream()
            .map(
                m ->
                    m.point.equals(target)
                        ? new Mean(
                            name,
                            now.raw().targetHeightM(),
                            m.hz,
                            m.angle,
                            m.v,
                            new Figure(m.slope.value + longer, m.slope.sigma, m.slope.within95))
                        : m)
            .toList();
    return new SetsEntry(
        station, setup, sets, newMeans, hz, v, axisErrors, exceeded, newPairs, flags);
  }

  /** The same sets, measured in this setup. */
  public SetsEntry at(String newStation, long newSetup) {
    return new SetsEntry(
        newStation, newSetup, sets, means, hz, v, axisErrors, exceeded, pairs, flags);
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

    out.objects("pairs", pairs, Pair::write);
  }
}
