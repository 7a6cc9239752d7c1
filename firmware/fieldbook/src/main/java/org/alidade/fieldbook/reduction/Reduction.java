package org.alidade.fieldbook.reduction;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.fieldbook.FieldBook;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.observation.ShotFlag;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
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

    /**
     * A point that the file holds as coordinates alone.
     *
     * @param isShot whether it was measured, rather than keyed in
     * @param grid the grid that it is on, if that is known
     */
    default void stored(ListedPoint point, boolean isShot, @Nullable Grid grid) {}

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
   * Reads the whole book once, so that every bad record is known before any result is given.
   *
   * @throws InputException if the book refuses a record, or has neither a shot nor a point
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
    run(listener, false, false);
  }

  /** As {@link #run(Listener)}; with {@code unlinked}, such setups get frames of their own. */
  public void run(Listener listener, boolean unlinked) {
    run(listener, unlinked, false);
  }

  /** Reduces the book to one point for each name; {@code unlinked} is as for {@link #run}. */
  public FinalPoints finalPoints(boolean unlinked, Consumer<String> notes) {
    FinalPoints points = new FinalPoints(options.control(), notes);
    run(points, unlinked, true);
    return points;
  }

  private void run(Listener listener, boolean unlinked, boolean allStored) {
    meter.beginReducing();
    inventory.notes().forEach(listener::note);
    new Run(listener, unlinked).toEnd(allStored || !inventory.hasShots());
  }

  /** One run through the setups. */
  private final class Run {
    private final Listener listener;
    private final KnownPoints known = new KnownPoints(options.control(), inventory);
    private final SetupPlacement placing;
    private final @Nullable LocalFrames locals;

    /** The flags of the points that later setups may rest on. */
    private final Map<String, Set<ShotFlag>> doubted = new HashMap<>();

    private final FrameChoice frames =
        new FrameChoice(options, statedUnit().orElse(LengthUnit.METRE), known);
    private @Nullable String firstRefusal;
    private boolean warnedOfArea;

    Run(Listener listener, boolean unlinked) {
      this.listener = listener;
      placing = new SetupPlacement(known, options, inventory, unlinked);
      locals = unlinked ? new LocalFrames(book, options.refraction(), inventory) : null;
    }

    void toEnd(boolean allStored) {
      StoredRows stored = new StoredRows(listener, options, inventory, allStored);
      SetupLookahead scout = new SetupLookahead(book, known);
      ShotPass follower = new ShotPass(book, stored, listener);
      for (StationVisit visit = scout.next(); visit != null; visit = scout.next()) {
        boolean isOnlySetup =
            firstRefusal == null
                && follower.shots() == 0
                && scout.hasEnded()
                && inventory.hasShots();
        follower.follow(scout.position(), setUp(visit, isOnlySetup));
      }
      follower.follow(scout.position(), null);
      stored.finish();
      if (follower.shots() == 0 && (inventory.hasShots() || stored.rows() == 0)) {
        List<String> why = new ArrayList<>(follower.omissions());
        why.addAll(stored.notes(book));
        throw new InputException(firstRefusal == null ? String.join("\n", why) : firstRefusal);
      }
      stored.notes(book).forEach(listener::note);
      if (!options.recomputes()) {
        follower.disagreement().ifPresent(listener::note);
      }
      follower.omissions().forEach(listener::note);
    }

    private ShotPass.@Nullable Solved setUp(StationVisit visit, boolean isOnlySetup) {
      String place = book.place(visit.occupation().line());
      Consumer<String> notes = note -> listener.note(place + ": " + note);
      inventory.resections().note(visit.occupation().line()).ifPresent(notes);
      ShotPass.Solved solved;
      try {
        solved = solve(visit, notes);
      } catch (InputException e) {
        if (isOnlySetup) {
          throw e.at(place);
        }
        firstRefusal = firstRefusal == null ? e.at(place).getMessage() : firstRefusal;
        notes.accept("warning: this setup is left out: " + e.getMessage());
        return null;
      }
      return solved;
    }

    private ShotPass.Solved solve(StationVisit visit, Consumer<String> notes) {
      if (locals != null) {
        locals.next();
      }
      List<String> said = new ArrayList<>();
      try {
        SolvedSetup setup = placing.solve(visit, frames.of(visit, notes), said::add);
        if (locals == null || !visit.isAdrift()) {
          return begin(visit, setup, null, said, notes);
        }
      } catch (InputException e) {
        if (locals == null) {
          said.forEach(notes);
          throw e;
        }
      }
      said.clear();
      LocalFrames.Placed placed = Objects.requireNonNull(locals).place(said::add);
      return begin(placed.visit(), placed.setup(), placed.group(), said, notes);
    }

    private ShotPass.Solved begin(
        StationVisit visit,
        SolvedSetup solved,
        LocalFrames.@Nullable Group group,
        List<String> said,
        Consumer<String> notes) {
      Station station = Station.of(solved.frame(), solved.setup(), Precision.DEFAULT);
      said.forEach(notes);
      SolvedSetup stationing =
          solved.with(flags(visit, solved, said), group == null ? "" : group.name());
      if (group != null && locals != null) {
        locals.add(visit.occupation().station(), group);
      }
      if (!warnedOfArea) {
        // One mistake puts every station outside, so the first speaks for them all.
        Optional<String> warning = stationing.frame().warning(stationing.setup().station());
        warning.ifPresent(text -> notes.accept("warning: station " + text));
        warnedOfArea = warning.isPresent();
      }
      listener.setUp(stationing);
      return new ShotPass.Solved(
          visit,
          station,
          stationing.flags(),
          group == null ? known : group.known(),
          group != null,
          shot -> remember(shot, group));
    }

    /** A setup is in doubt if it drew a warning, or was placed by points that are. */
    private Set<ShotFlag> flags(StationVisit visit, SolvedSetup solved, List<String> said) {
      Set<ShotFlag> flags = EnumSet.noneOf(ShotFlag.class);
      if (said.stream().anyMatch(note -> note.startsWith("warning"))) {
        flags.add(ShotFlag.SETUP_IN_DOUBT);
      }
      if (visit.isUnoriented()) {
        flags.add(ShotFlag.ORIENTATION_IN_DOUBT);
      }
      if (visit.occupation().position() == null) {
        flags.addAll(doubted.getOrDefault(visit.occupation().station(), Set.of()));
      }
      solved
          .backsights()
          .forEach(sight -> flags.addAll(doubted.getOrDefault(sight.target().name(), Set.of())));
      return flags;
    }

    private void remember(ReducedShot shot, LocalFrames.@Nullable Group group) {
      String name = shot.sighting().target();
      if (group != null && locals != null) {
        locals.add(name, group);
      }
      if (shot.flags().isEmpty()) {
        doubted.remove(name);
      } else if (inventory.isStation(name)) {
        KnownPoints.Known point = known.find(name);
        if (point == null || point.source() == CoordinateSource.MEASURED) {
          doubted.put(name, shot.flags());
        }
      }
    }
  }
}
