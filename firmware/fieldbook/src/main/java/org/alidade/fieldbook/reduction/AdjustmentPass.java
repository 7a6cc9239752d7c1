package org.alidade.fieldbook.reduction;

import java.util.Optional;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.fieldbook.FieldBook;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Position;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.Station;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a field book for an adjustment. Unlike a {@link Reduction} it passes on every setup
 * and every sight; where a reduction can place them, their positions come along as a start.
 */
public final class AdjustmentPass {
  /**
   * A setup.
   *
   * @param instrumentHeight NaN if its sights give no heights
   * @param orientation the azimuth of the circle's zero; NaN if there is no position
   */
  public record Stand(
      int line,
      String station,
      Frame frame,
      double instrumentHeight,
      @Nullable Mark position,
      double orientation) {}

  /**
   * What a sight was aimed at.
   *
   * @param isStation whether some setup has the target's name
   */
  public record Aim(
      int line,
      String target,
      double targetHeight,
      boolean faceTwo,
      boolean isStation,
      @Nullable Mark position) {}

  /** Hears the book in the order of the file, on the caller's thread. */
  public interface Listener {
    /** The setup of the sights that follow. */
    void setUp(Stand stand);

    /** {@code sight} is in face one, has NaN for what was not measured, and is filled again. */
    void sight(Aim aim, Sight sight);

    /** Something assumed or skipped, with its place. */
    void note(String message);
  }

  private final BookEntries book;
  private final Reduction.Options options;
  private final BookInventory inventory;

  /** Reads the whole book once, and refuses a bad record with an {@link InputException}. */
  public AdjustmentPass(FieldBook source, Reduction.Options options) {
    this.options = options;
    BookEntries projected =
        new BookEntries(source.name(), source::read).through(GeographicPoints::new);
    inventory = BookInventory.ofSights(projected, options.control());
    book = projected.through(inventory.resections()::filter);
  }

  /** The file's name for messages. */
  public String name() {
    return book.name();
  }

  /** What the user added to the book. */
  public Reduction.Options options() {
    return options;
  }

  /** The first unit of length that the file states. */
  public Optional<LengthUnit> statedUnit() {
    return inventory.unit();
  }

  /** Passes on every setup and sight. */
  public void run(Listener listener) {
    inventory.notes().forEach(listener::note);
    new Run(listener).toEnd();
  }

  private final class Run {
    private final Listener listener;
    private final KnownPoints known = new KnownPoints(options.control(), inventory);
    private final SetupPlacement placing = new SetupPlacement(known, options, inventory);
    private final FrameChoice frames =
        new FrameChoice(options, statedUnit().orElse(LengthUnit.METRE), known);
    private final EntryReader reader = book.read();
    private final Sight sight = new Sight();
    private final Position position = new Position();
    private long read;

    Run(Listener listener) {
      this.listener = listener;
    }

    void toEnd() {
      SetupLookahead scout = new SetupLookahead(book, known);
      for (StationVisit visit = scout.next(); visit != null; visit = scout.next()) {
        follow(visit, setUp(visit), scout.position());
      }
    }

    private @Nullable Station setUp(StationVisit visit) {
      int line = visit.occupation().line();
      Consumer<String> notes = note -> listener.note(book.place(line) + ": " + note);
      inventory.resections().note(line).ifPresent(notes);
      Frame frame;
      try {
        frame = frames.of(visit, notes);
      } catch (InputException e) {
        throw e.at(book.place(line));
      }
      Setup setup = place(visit, frame);
      listener.setUp(
          new Stand(
              line,
              visit.occupation().station(),
              frame,
              visit.givesHeights() ? visit.instrumentHeight() : Double.NaN,
              setup == null ? null : setup.station(),
              setup == null ? Double.NaN : setup.orientation()));
      return setup == null ? null : Station.of(frame, setup, Precision.DEFAULT);
    }

    /** The adjustment may place what this cannot, and tests the misclosures better. */
    private @Nullable Setup place(StationVisit visit, Frame frame) {
      try {
        Setup setup = placing.solve(visit, frame, note -> {}).setup();
        return visit.isAdrift() && known.hasControl() ? null : setup;
      } catch (InputException e) {
        return null;
      }
    }

    private void follow(StationVisit visit, @Nullable Station station, long end) {
      BookEntry.Bearing bearing = visit.bearing();
      boolean backsightSeen = false;
      for (; read < end; read++) {
        if (reader.next() instanceof BookEntry.Sighting sighting) {
          pass(sighting, visit, station);
          backsightSeen |= bearing != null && bearing.target().equals(sighting.target());
        }
      }
      // Setting the circle on a backsight is a direction to it, though no sight is recorded.
      if (bearing != null && !backsightSeen && isPoint(bearing.target(), visit)) {
        sight.set(bearing.circle(), Double.NaN, Double.NaN);
        listener.sight(
            new Aim(bearing.line(), bearing.target(), Double.NaN, false, true, null), sight);
      }
    }

    private boolean isPoint(String backsight, StationVisit visit) {
      return !backsight.isEmpty()
          && !backsight.equals(visit.occupation().station())
          && (options.control().find(backsight).isPresent() || known.ours(backsight) != null);
    }

    private void pass(BookEntry.Sighting sighting, StationVisit visit, @Nullable Station station) {
      Sight one = visit.faceOne(sighting);
      double targetHeight = visit.targetHeight(sighting);
      Mark end = null;
      if (station != null) {
        station.reduce(one, targetHeight, position);
        if (Double.isFinite(position.easting() + position.northing())) {
          double height = visit.givesHeights() ? position.height() : Double.NaN;
          end = new Mark(sighting.target(), position.easting(), position.northing(), height);
          known.measured(new ReducedShot(sighting, end.easting(), end.northing(), height), visit);
        }
      }
      sight.set(
          one.direction(),
          Double.isNaN(sighting.vertical()) ? Double.NaN : one.zenith(),
          one.slope());
      String target = sighting.target();
      listener.sight(
          new Aim(
              sighting.line(),
              target,
              targetHeight,
              one.faceTwo(),
              inventory.isStation(target),
              end),
          sight);
    }
  }
}
