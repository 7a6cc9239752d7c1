package org.alidade.fieldbook.reduction;

import java.util.Optional;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.fieldbook.FieldBook;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Station;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a field book in memory that does not grow with its shots. A first pass checks every
 * record. Then one reader runs a setup ahead to gather the backsights, and another follows with the
 * shots.
 */
public final class Reduction {
  /**
   * What the user adds to the field book.
   *
   * @param frame the job's frame, or null to follow the file's own scale and switches
   * @param refraction with no frame, turns curvature and this refraction on; NaN to follow the file
   * @param oriented whether a setup that no control point orients reads grid bearings
   */
  public record Options(
      ControlPoints control, @Nullable Frame frame, double refraction, boolean oriented) {
    /** A job with its own frame. */
    public Options(ControlPoints control, Frame frame) {
      this(control, frame, Double.NaN, false);
    }

    /** Whether the results are meant to be other than the instrument's. */
    boolean recomputes() {
      return frame != null || !control.isEmpty() || !Double.isNaN(refraction);
    }
  }

  /** Hears the results in the order of the file, on the caller's thread. */
  public interface Listener {
    /** The setup of the shots that follow. */
    default void setUp(SolvedSetup stationing) {}

    /** A sighting with a distance; backsights are shots too. */
    void shot(ReducedShot shot);

    /** A sighting with no distance, as its circle reading in face one. */
    default void direction(String target, double reading) {}

    /** How a result differs from the one that the file gives for it. */
    default void compared(ResultDifference difference) {}

    /** Something assumed, skipped or suspect, with its place. The user must see it. */
    void note(String message);
  }

  private final BookEntries book;
  private final Options options;
  private final ProgressCounter meter;
  private final BookInventory inventory;

  Reduction(BookEntries entries, Options options, Progress progress) {
    this.options = options;
    ProgressCounter counted = new ProgressCounter(progress);
    BookEntries projected = entries.through(() -> counted).through(GeographicPoints::new);
    meter = counted;
    inventory = new BookInventory(projected, options.control());
    book = projected.through(inventory.resections()::filter);
  }

  /**
   * Reads the whole book once, so that a bad record is refused before any result is given.
   *
   * @throws InputException if a record is bad, or none is a shot
   */
  public static Reduction of(FieldBook book, Options options) {
    return of(book, options, Progress.NONE);
  }

  /** As {@link #of(FieldBook, Options)}; {@code progress} also hears of {@link #run}. */
  public static Reduction of(FieldBook book, Options options, Progress progress) {
    return new Reduction(new BookEntries(book.name(), book::read), options, progress);
  }

  /** Whether the file holds any result of its own to compare with. */
  public boolean hasResults() {
    return inventory.hasResults();
  }

  /** The first unit of length that the file states. */
  public Optional<LengthUnit> statedUnit() {
    return inventory.unit();
  }

  /**
   * Reduces every shot. A setup that cannot be placed or oriented is left out, with a note.
   *
   * @throws InputException if that leaves no shot
   */
  public void run(Listener listener) {
    meter.beginReducing();
    inventory.notes().forEach(listener::note);
    new Run(listener).toEnd();
  }

  /** One run through the setups. */
  private final class Run {
    private final Listener listener;
    private final KnownPoints known = new KnownPoints(options.control(), inventory);
    private final SetupPlacement placing = new SetupPlacement(known, options, inventory);
    private final FrameChoice frames =
        new FrameChoice(options, statedUnit().orElse(LengthUnit.METRE), known);
    private @Nullable String firstRefusal;
    private boolean warnedOfArea;

    Run(Listener listener) {
      this.listener = listener;
    }

    void toEnd() {
      SetupLookahead scout = new SetupLookahead(book, known);
      ShotPass follower = new ShotPass(book, known, listener);
      for (StationVisit visit = scout.next(); visit != null; visit = scout.next()) {
        boolean isOnlySetup = firstRefusal == null && follower.shots() == 0 && scout.hasEnded();
        follower.follow(scout.position(), setUp(visit, isOnlySetup));
      }
      follower.follow(scout.position(), null);
      if (follower.shots() == 0) {
        throw new InputException(
            firstRefusal == null ? String.join("\n", follower.omissions()) : firstRefusal);
      }
      if (!options.recomputes()) {
        follower.disagreement().ifPresent(listener::note);
      }
      follower.omissions().forEach(listener::note);
    }

    private ShotPass.@Nullable Solved setUp(StationVisit visit, boolean isOnlySetup) {
      String place = book.place(visit.occupation().line());
      Consumer<String> notes = note -> listener.note(place + ": " + note);
      inventory.resections().note(visit.occupation().line()).ifPresent(notes);
      SolvedSetup stationing;
      Station station;
      try {
        stationing = placing.solve(visit, frames.of(visit, notes), notes);
        station = Station.of(stationing.frame(), stationing.setup(), Precision.DEFAULT);
      } catch (InputException e) {
        if (isOnlySetup) {
          throw e.at(place);
        }
        firstRefusal = firstRefusal == null ? e.at(place).getMessage() : firstRefusal;
        notes.accept("warning: this setup is left out: " + e.getMessage());
        return null;
      }
      if (!warnedOfArea) {
        // One mistake puts every station outside, so the first speaks for them all.
        Optional<String> warning = stationing.frame().warning(stationing.setup().station());
        warning.ifPresent(text -> notes.accept("warning: station " + text));
        warnedOfArea = warning.isPresent();
      }
      listener.setUp(stationing);
      return new ShotPass.Solved(visit, station);
    }
  }
}
