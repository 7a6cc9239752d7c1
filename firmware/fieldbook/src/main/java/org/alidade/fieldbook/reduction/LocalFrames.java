package org.alidade.fieldbook.reduction;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.station.Frame;
import org.jspecify.annotations.Nullable;

/**
 * Places the setups that nothing links to the job. Each begins a frame of its own, or joins the one
 * whose points it stands on and sights. It reads the book in step with the reduction.
 */
final class LocalFrames {
  /** Names that later setups can link by. */
  private static final int REMEMBERED = 150_000;

  /** Setups that are linked to each other. */
  record Group(String name, KnownPoints known, SetupPlacement placing) {}

  /** A setup in a group. */
  record Placed(Group group, StationVisit visit, SolvedSetup setup) {}

  private final Reduction.Options options;
  private final BookInventory inventory;
  private final FrameChoice frames;
  private final SetupLookahead scout;
  private final Map<String, Group> byPoint = new LinkedHashMap<>();
  private boolean asked;
  private @Nullable Group linked;
  private @Nullable StationVisit visit;
  private int groups;

  LocalFrames(BookEntries book, double refraction, BookInventory inventory) {
    this.inventory = inventory;
    options = new Reduction.Options(ControlPoints.of(List.of()), null, refraction, false);
    KnownPoints none = KnownPoints.measuredOnly(inventory);
    frames = new FrameChoice(options, inventory.unit().orElse(LengthUnit.METRE), none);
    scout =
        new SetupLookahead(
            book.through(() -> (entry, out) -> out.accept(withoutCoordinates(entry))),
            none,
            this::find);
  }

  /** Moves on to the next setup of the book, whether or not it will be placed here. */
  void next() {
    linked = null;
    asked = false;
    visit = scout.next();
  }

  /** Places the present setup. */
  Placed place(Consumer<String> notes) {
    StationVisit present = Objects.requireNonNull(visit);
    Frame frame = frames.of(present, notes);
    Group group = linked;
    if (group != null) {
      try {
        List<String> said = new ArrayList<>();
        SolvedSetup setup = group.placing().solve(present, frame, said::add);
        said.forEach(notes);
        return new Placed(group, present, setup);
      } catch (InputException tooFewLinks) {
        present.forgetBacksights();
      }
    }
    KnownPoints known = KnownPoints.measuredOnly(inventory);
    group =
        new Group("local-" + ++groups, known, new SetupPlacement(known, options, inventory, false));
    notes.accept(
        "nothing links this setup to the job: it begins the frame "
            + group.name()
            + ", at 0, 0, 0 with the circle's zero as north");
    SolvedSetup setup = group.placing().atOrigin(present, frame);
    return new Placed(group, present, setup);
  }

  /** Notes that a group now has a position for a name. */
  void add(String point, Group group) {
    byPoint.remove(point);
    byPoint.put(point, group);
    if (byPoint.size() > REMEMBERED) {
      byPoint.remove(byPoint.keySet().iterator().next());
    }
  }

  /** A setup looks in the group of its station, or else of the first target that has one. */
  private KnownPoints.@Nullable Known find(StationVisit from, String target) {
    if (!asked) {
      asked = true;
      linked = byPoint.get(from.occupation().station());
    }
    linked = linked == null ? byPoint.get(target) : linked;
    return linked == null ? null : linked.known().find(target);
  }

  /** The file's coordinates and azimuths belong to the job's frame. */
  private static BookEntry withoutCoordinates(BookEntry entry) {
    if (entry instanceof BookEntry.Occupation setup) {
      return new BookEntry.Occupation(setup.line(), setup.station(), null);
    }
    if (entry instanceof BookEntry.Bearing bearing) {
      return new BookEntry.Bearing(bearing.line(), bearing.target(), bearing.circle(), Double.NaN);
    }
    return entry instanceof BookEntry.Projection || entry instanceof BookEntry.StoredPoint
        ? new BookEntry.Skipped(entry.line(), "coordinates")
        : entry;
  }
}
