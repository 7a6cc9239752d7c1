package org.alidade.controller.program.sets;

import static org.alidade.geodesy.angle.Angles.toArcseconds;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.record.AxisCorrections;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.SetsEntry;
import org.alidade.protocol.record.SetsEntry.Figure;
import org.alidade.protocol.record.SetsEntry.Gap;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.sets.AxisFit;
import org.alidade.survey.sets.Estimate;
import org.alidade.survey.sets.FacePair;
import org.alidade.survey.sets.Scatter;
import org.alidade.survey.sets.SetMeans;
import org.alidade.survey.station.Precision;

/** What the complete sets of a series come to, of which there must be one at least. */
public final class SeriesReduction {
  /**
   * The usual tolerances, in standard deviations of one pointing. Each is at least 4.2 of what it
   * limits, so that even a long series seldom exceeds one by chance.
   */
  private static final double RESIDUAL_SIGMAS = 3;

  private static final double FACES_SIGMAS = 6;

  private final SetSeries series;
  private final SetsPlan plan;
  private final Precision precision;
  private final List<List<FacePair>> sets;
  private final SetMeans means;
  private final AxisErrors applied;
  private final AxisFit fit;
  private final double zenithSigma;
  private final List<SetsEntry.Pair> pairs = new ArrayList<>();
  private final List<String> scattered = new ArrayList<>();
  private final List<String> facesApart = new ArrayList<>();

  /** Reduces them, and tests them against the plan's tolerances. */
  public SeriesReduction(SetSeries series, Precision precision) {
    this.series = series;
    this.precision = precision;
    plan = series.plan();
    sets = paired(series, SetPointing::sight);
    means = new SetMeans(sets);
    applied = JobUnits.axisErrors(plan.setting().axes());
    fit =
        AxisFit.of(
            applied,
            errors -> paired(series, p -> p.sight(errors)).stream().flatMap(List::stream).toList());
    zenithSigma = Math.hypot(precision.zenith(), series.complete().get(0).get(0).tiltSigma());
    for (int set = 0; set < sets.size(); set++) {
      for (int target = 0; target < plan.targets().size(); target++) {
        compare(set, target);
      }
    }
  }

  /** The errors of the axes; what the sets do not determine stays as it was. */
  public AxisCorrections axes() {
    return JobUnits.axes(fit.over(applied));
  }

  /** The names of the errors that the sets do not determine. */
  public List<String> undetermined() {
    List<String> names = new ArrayList<>();
    if (Double.isNaN(fit.collimation().value())) {
      names.add("the collimation error, which needs a level sight");
    }
    if (Double.isNaN(fit.tiltingAxis().value())) {
      names.add("the tilting-axis error, which needs a steep sight beside a level one");
    }
    return names;
  }

  /**
   * Why the errors of the axes should not be trusted; the faces may differ as much as they like.
   */
  public List<String> misgivings() {
    List<String> reasons = new ArrayList<>(scattered);
    if (sets.size() < 2) {
      reasons.add("one set alone cannot show a mistake");
    }
    double limit = residualLimit(Math.max(precision.direction(), zenithSigma));
    if (Stream.of(fit.collimation(), fit.index(), fit.tiltingAxis())
        .anyMatch(error -> toArcseconds(error.sigma()) > limit)) {
      reasons.add("the differences between the faces do not agree with each other");
    }
    return reasons;
  }

  /** The record. */
  public SetsEntry entry() {
    List<String> exceeded = Stream.concat(scattered.stream(), facesApart.stream()).toList();
    Stream<String> doubts =
        series.complete().stream().flatMap(List::stream).flatMap(p -> p.flags().stream());
    SetsPlan.Setting setting = plan.setting();
    return new SetsEntry(
        setting.setup() == 0 ? null : setting.station(),
        setting.setup(),
        sets.size(),
        IntStream.range(0, plan.targets().size()).mapToObj(this::mean).toList(),
        repeatability(means.directionScatter(), precision.direction()),
        repeatability(means.zenithScatter(), zenithSigma),
        new SetsEntry.AxisFigures(
            error(fit.collimation()), error(fit.index()), error(fit.tiltingAxis())),
        exceeded,
        pairs,
        Stream.concat(doubts, exceeded.stream().map(any -> Flag.SETS_OUT_OF_TOLERANCE.text()))
            .distinct()
            .toList());
  }

  private static List<List<FacePair>> paired(SetSeries series, Function<SetPointing, Sight> sight) {
    SetsPlan plan = series.plan();
    List<List<FacePair>> sets = new ArrayList<>();
    for (List<SetPointing> set : series.complete()) {
      List<Sight> sights = set.stream().map(sight).toList();
      sets.add(
          IntStream.range(0, plan.targets().size())
              .mapToObj(k -> new FacePair(sights.get(k), sights.get(plan.place(k, true))))
              .toList());
    }
    return sets;
  }

  private void compare(int set, int target) {
    FacePair pair = sets.get(set).get(target);
    List<SetPointing> read = series.complete().get(set);
    String point = plan.targets().get(target).point();
    Gap faces =
        new Gap(
            toArcseconds(pair.directionDifference()),
            toArcseconds(pair.zenithDifference()),
            pair.one().slope() - pair.two().slope());
    Gap residual =
        new Gap(
            toArcseconds(means.directionResidual(set, target)),
            toArcseconds(means.zenithResidual(set, target)),
            means.slopeResidual(set, target));
    pairs.add(
        new SetsEntry.Pair(
            set + 1,
            point,
            faces,
            residual,
            read.get(target).observation(),
            read.get(plan.place(target, true)).observation()));

    Sight mean = pair.mean();
    double hzSigma =
        Math.hypot(precision.direction(), read.get(target).tiltSigma() / Math.tan(mean.zenith()));
    double distance = or(plan.distance(), RESIDUAL_SIGMAS * precision.distance(mean.slope()));
    String where = "set " + (set + 1) + ", " + point + ": the ";
    Gap most = new Gap(residualLimit(hzSigma), residualLimit(zenithSigma), distance);
    test(residual, most, where, "from the mean", scattered);
    most = new Gap(facesLimit(hzSigma), facesLimit(zenithSigma), 2 * distance);
    test(faces, most, where, "between the faces", facesApart);
  }

  private double residualLimit(double sigma) {
    return or(plan.residualArcsec(), RESIDUAL_SIGMAS * toArcseconds(sigma));
  }

  private double facesLimit(double sigma) {
    return or(plan.facesArcsec(), FACES_SIGMAS * toArcseconds(sigma));
  }

  private static void test(Gap gap, Gap most, String where, String how, List<String> found) {
    record Quantity(String name, double size, double limit, String unit) {}
    for (Quantity q :
        List.of(
            new Quantity("direction", Math.abs(gap.hzArcsec()), most.hzArcsec(), "″"),
            new Quantity("zenith angle", Math.abs(gap.vArcsec()), most.vArcsec(), "″"),
            new Quantity("distance", Math.abs(gap.slopeM()) * 1e3, most.slopeM() * 1e3, " mm"))) {
      if (q.size() > q.limit()) {
        found.add(
            String.format(
                Locale.ROOT,
                "%s%s differs by %.1f%s %s, over %.1f%s",
                where,
                q.name(),
                q.size(),
                q.unit(),
                how,
                q.limit(),
                q.unit()));
      }
    }
  }

  private SetsEntry.Mean mean(int target) {
    Estimate slope = means.slope(target);
    return new SetsEntry.Mean(
        plan.targets().get(target).point(),
        plan.targets().get(target).height(),
        angle(means.direction(target)),
        angle(means.angle(target)),
        angle(means.zenith(target)),
        new Figure(slope.value(), slope.sigma(), slope.within95()));
  }

  /** The configuration speaks of one face, and the standard of the mean of two. */
  private static SetsEntry.Repeatability repeatability(Scatter scatter, double oneFace) {
    double stated = oneFace / Math.sqrt(2);
    return new SetsEntry.Repeatability(
        toArcseconds(scatter.sigma()),
        scatter.freedom(),
        toArcseconds(stated),
        toArcseconds(scatter.limit(stated)));
  }

  private static Figure angle(Estimate angle) {
    return new Figure(
        Math.toDegrees(angle.value()), toArcseconds(angle.sigma()), toArcseconds(angle.within95()));
  }

  private static Figure error(Estimate error) {
    return new Figure(
        toArcseconds(error.value()), toArcseconds(error.sigma()), toArcseconds(error.within95()));
  }

  private static double or(double given, double usual) {
    return Double.isNaN(given) ? usual : given;
  }
}
