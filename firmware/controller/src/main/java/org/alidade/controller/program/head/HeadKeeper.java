package org.alidade.controller.program.head;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.config.InstrumentSettings;
import org.alidade.config.SensorHeadSettings;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.HeadCorrection;
import org.alidade.controller.measuring.HeadCorrection.Readiness;
import org.alidade.controller.measuring.HeadCorrector;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.Transaction;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.HeadSolution;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.head.HeadFit;
import org.alidade.survey.head.HeadMounting;
import org.alidade.survey.head.HeadTerm;
import org.alidade.survey.station.Precision;
import org.jspecify.annotations.Nullable;

/**
 * Decides what is known of a sensor head, and puts it in force. For the command thread. What was
 * found holds only for the configuration under which it was found.
 */
public final class HeadKeeper {
  private static final String KEY = "head";
  private static final int VERSION = 1;

  private final InstrumentSettings settings;
  private final @Nullable SensorHeadSettings fitted;
  private final Consumer<HeadCorrection> instrument;
  private @Nullable HeadSolution known;
  private boolean outdated;

  /** Puts in force what the store holds. For another instrument it does nothing. */
  public HeadKeeper(InstrumentSettings settings, JobStore store, HeadCorrector instrument) {
    this(settings, store.state(KEY), instrument::correctHead);
  }

  private HeadKeeper(
      InstrumentSettings settings, Optional<String> stored, Consumer<HeadCorrection> instrument) {
    this.settings = settings;
    this.instrument = instrument;
    fitted = settings.driver() instanceof SensorHeadSettings head ? head : null;
    if (fitted != null) {
      stored.map(HeadDraft::parse).filter(in -> in.has("head")).ifPresent(this::resume);
      instrument.accept(correction());
    }
  }

  /** How ready a firmware would find this head, by the store in {@code folder}. Changes nothing. */
  public static Readiness readiness(InstrumentSettings settings, Path folder) {
    return new HeadKeeper(settings, JobStore.state(folder, KEY), unused -> {})
        .correction()
        .readiness();
  }

  private void resume(JsonIn kept) {
    HeadSolution was = HeadSolution.read(kept.object("head"));
    if (kept.text("configured_mounting").equals(configuredMounting())) {
      known =
          kept.text("configured_errors").equals(configuredErrors())
              ? was
              : HeadUnits.solution(HeadUnits.mounting(was), List.of());
    }
    outdated = known == null || known.terms().size() != was.terms().size();
  }

  /** Whether the instrument is a sensor head. */
  public boolean isFitted() {
    return fitted != null;
  }

  /** The stated precision, widened by the encoders' steps and by what a calibration has left. */
  public Precision precision() {
    return precision(terms());
  }

  Precision precision(List<HeadSolution.Term> terms) {
    Precision stated = settings.precision();
    return fitted == null
        ? stated
        : HeadFit.widen(
            stated,
            withSteps(stated.direction(), fitted.horizontal()),
            withSteps(stated.zenith(), fitted.vertical()),
            term -> HeadUnits.of(term, terms, HeadSolution.Term::sigma));
  }

  private static double withSteps(double stated, SensorHeadSettings.Encoder encoder) {
    // Below a tenth, the steps change the sigma by less than 0.5 %.
    return encoder.stepSigma() < stated / 10 ? stated : Math.hypot(stated, encoder.stepSigma());
  }

  SensorHeadSettings fitted() {
    if (fitted == null) {
      throw new InputException(
          "this is for a sensor head. Calibrate another instrument with sets of angles");
    }
    return fitted;
  }

  /** Null until it has been commissioned. */
  @Nullable HeadSolution known() {
    return known;
  }

  List<HeadSolution.Term> terms() {
    return known == null ? List.of() : known.terms();
  }

  /** Whether an edit of the configuration has overtaken what the store holds. */
  boolean isOutdated() {
    return outdated;
  }

  HeadCorrection correction() {
    SensorHeadSettings head = fitted();
    Readiness readiness = known == null ? Readiness.NOT_COMMISSIONED : Readiness.NOT_CALIBRATED;
    return new HeadCorrection(
        head.calibratedElsewhere() || !terms().isEmpty() ? Readiness.CALIBRATED : readiness,
        known == null ? HeadMounting.AS_CONFIGURED : HeadUnits.mounting(known),
        terms().isEmpty()
            ? settings.corrections().head()
            : HeadTerm.head(
                term -> HeadUnits.of(term, terms(), HeadSolution.Term::value),
                head.distance().scale()),
        head.tilt() == null ? Double.POSITIVE_INFINITY : head.tilt().maxTilt());
  }

  /** Ends the setup and puts {@code next} in force, when {@code transaction} is committed. */
  void change(@Nullable HeadSolution next, OpenJob job, Transaction transaction) {
    job.setups().end(transaction);
    transaction.put(
        KEY,
        HeadDraft.text(
            out -> {
              out.integer("v", VERSION)
                  .text("configured_mounting", configuredMounting())
                  .text("configured_errors", configuredErrors());
              if (next != null) {
                out.object("head", next::write);
              }
            }));
    transaction.afterCommit(
        () -> {
          known = next;
          outdated = false;
          instrument.accept(correction());
          job.usePrecision(precision());
        });
  }

  /** All of the configuration that decides what the driver makes of the sensors' counts. */
  String configuredMounting() {
    SensorHeadSettings head = fitted();
    Stream<String> circles =
        Stream.of(head.horizontal(), head.vertical())
            .map(circle -> circle.reversed() + " " + fixed(circle.zero()));
    Stream<String> leans =
        Stream.ofNullable(head.tilt())
            .flatMap(tilt -> Stream.of(tilt.along(), tilt.across()))
            .map(
                lean ->
                    lean.axis().sign() + (lean.axis().isX() ? "x " : "y ") + fixed(lean.zero()));
    return Stream.concat(circles, leans).collect(Collectors.joining(", "));
  }

  private String configuredErrors() {
    AxisErrors axes = settings.axisErrors();
    return Stream.of(
            axes.collimation(), axes.index(), axes.tiltingAxis(), fitted().distance().zero())
        .map(HeadKeeper::fixed)
        .collect(Collectors.joining(" "));
  }

  private static String fixed(double value) {
    return String.format(Locale.ROOT, "%.9f", value);
  }
}
