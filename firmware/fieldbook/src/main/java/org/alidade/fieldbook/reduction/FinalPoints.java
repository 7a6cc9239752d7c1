package org.alidade.fieldbook.reduction;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.ShotFlag;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.mark.FoundPosition;
import org.alidade.survey.mark.MarkSource;
import org.alidade.survey.setup.Backsight;
import org.alidade.survey.setup.Tolerances;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.GridSigma;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a reduction into one point for each name. As in a job, a measured point is the weighted
 * mean of the shots that agree with the newest. What the setups were computed from comes first:
 * control, then a point that the file gives, then a station that was not measured before.
 */
public final class FinalPoints implements Reduction.Listener {
  private static final int MAX_NAMES = 1_000_000;

  /** As many of a name's newest shots as a job takes into a mean. */
  private static final int MOST = 32;

  private static final GridSigma EXACT = new GridSigma(0, 0, 0);

  /** Points with no name are told apart by {@code serial}. */
  private record Key(String frame, String name, int serial) {}

  private record Finding(ListedPoint point, FoundPosition found) {}

  private static final class Name {
    final List<Finding> shots = new ArrayList<>(1);
    @Nullable ListedPoint given;
    boolean givenTwice;
    String code = "";
  }

  private final ControlPoints control;
  private final Consumer<String> notes;
  private final Map<Key, Name> names = new LinkedHashMap<>();
  private @Nullable SolvedSetup setup;
  private @Nullable Grid grid;
  private int setups;

  /** {@code notes} hears those of the reduction too. */
  public FinalPoints(ControlPoints control, Consumer<String> notes) {
    this.control = control;
    this.notes = notes;
  }

  @Override
  public void setUp(SolvedSetup solved) {
    setup = solved;
    setups++;
    if (solved.frame() instanceof GridFrame onGrid) {
      grid = onGrid.grid();
    }
    Mark station = solved.setup().station();
    if (!station.name().isEmpty()) {
      Name name = name(solved.localFrame(), station.name());
      boolean restsOnShots =
          name.shots.stream()
              .anyMatch(shot -> shot.found().agreesWith(exact(station), Tolerances.USUAL));
      if (name.given != null || !restsOnShots) {
        give(
            name,
            new ListedPoint(
                station, "", "", MarkSource.STATION, solved.flags(), solved.localFrame()));
      }
    }
    for (Backsight sight : solved.backsights()) {
      name(solved.localFrame(), sight.target().name());
    }
  }

  @Override
  public void shot(ReducedShot shot) {
    SolvedSetup from = Objects.requireNonNull(setup);
    BookEntry.Sighting sighting = shot.sighting();
    var point =
        new ListedPoint(
            shot.mark(),
            sighting.code(),
            from.setup().station().name(),
            MarkSource.MEASURED,
            shot.flags(),
            from.localFrame());
    var how =
        new FoundPosition.Shot(
            Integer.toString(setups), sighting.vertical() > Math.PI, sighting.slope());
    add(new Finding(point, new FoundPosition(point.mark(), shot.sigma(), how)));
  }

  @Override
  public void stored(ListedPoint point, boolean isShot, @Nullable Grid own) {
    grid = grid == null ? own : grid;
    if (isShot) {
      add(new Finding(point, exact(point.mark())));
    } else {
      give(name("", point.mark().name()), point);
    }
  }

  @Override
  public void note(String message) {
    notes.accept(message);
  }

  /** The grid that the points are on, if it is known. */
  public @Nullable Grid grid() {
    return grid;
  }

  /** The points in the order in which the file first names them. Warns of each name in dispute. */
  public List<ListedPoint> list() {
    List<ListedPoint> points = new ArrayList<>();
    names.forEach((key, name) -> settle(key, name).ifPresent(points::add));
    return points;
  }

  private void add(Finding shot) {
    Name name = name(shot.point().frame(), shot.point().mark().name());
    if (name.shots.size() == MOST) {
      Finding oldest = name.shots.remove(0);
      name.givenTwice |= !oldest.found().agreesWith(shot.found(), Tolerances.USUAL);
    }
    name.shots.add(shot);
    name.code = shot.point().code().isEmpty() ? name.code : shot.point().code();
  }

  private static void give(Name name, ListedPoint point) {
    ListedPoint before = name.given;
    boolean same =
        before != null && exact(before.mark()).agreesWith(exact(point.mark()), Tolerances.USUAL);
    name.givenTwice |= before != null && !same;
    if (!same || point.source() == MarkSource.STORED) {
      name.given = point;
    } else if (before != null && before.source() == MarkSource.STORED) {
      name.given =
          new ListedPoint(point.mark(), "", "", point.source(), before.flags(), point.frame());
    }
    name.code = point.code().isEmpty() ? name.code : point.code();
  }

  private Name name(String frame, String name) {
    if (names.size() == MAX_NAMES) {
      throw new InputException(
          "more than the limit of " + MAX_NAMES + " names in one list; split the file");
    }
    return names.computeIfAbsent(
        new Key(frame, name, name.isEmpty() ? names.size() : 0), unused -> new Name());
  }

  private Optional<ListedPoint> settle(Key key, Name name) {
    ListedPoint given =
        control
            .find(key.name())
            .filter(mark -> key.frame().isEmpty())
            .map(mark -> new ListedPoint(mark, "", "", MarkSource.CONTROL, Set.of(), ""))
            .orElse(name.given);
    Set<ShotFlag> flags = EnumSet.noneOf(ShotFlag.class);
    boolean disputed = name.givenTwice;
    ListedPoint point = given;
    if (!name.shots.isEmpty()) {
      Finding newest = name.shots.get(name.shots.size() - 1);
      List<Finding> agreeing =
          name.shots.stream()
              .filter(shot -> shot.found().agreesWith(newest.found(), Tolerances.USUAL))
              .toList();
      FoundPosition mean = FoundPosition.mean(agreeing.stream().map(Finding::found).toList());
      disputed |= agreeing.size() < name.shots.size();
      if (given == null) {
        agreeing.forEach(shot -> flags.addAll(shot.point().flags()));
        MarkSource source = agreeing.size() > 1 ? MarkSource.MEAN : newest.point().source();
        point =
            new ListedPoint(mean.mark(), "", newest.point().station(), source, flags, key.frame());
      } else {
        disputed |= !mean.agreesWith(exact(given.mark()), Tolerances.USUAL);
      }
    }
    if (point == null) {
      return Optional.empty();
    }
    flags.addAll(point.flags());
    if (disputed) {
      notes.accept(
          "warning: the positions of %s differ; its row has the %s"
              .formatted(
                  key.name(),
                  given == null
                      ? "newest"
                      : "one that is "
                          + (given.source() == MarkSource.CONTROL
                              ? "in the control"
                              : "given last")));
      if (point.source() != MarkSource.CONTROL) {
        flags.add(ShotFlag.DIFFERS_FROM_KNOWN);
      }
    }
    return Optional.of(
        new ListedPoint(
            point.mark(), name.code, point.station(), point.source(), flags, key.frame()));
  }

  private static FoundPosition exact(Mark mark) {
    return new FoundPosition(mark, EXACT, null);
  }
}
