package org.alidade.geodesy.datum;

import static org.alidade.geodesy.datum.ShiftTable.EPSG;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.geodesy.grid.Area;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.grid.ReferenceSystem;
import org.alidade.geodesy.projection.GeoPoint;

/**
 * Carries latitude and longitude from one datum to another by the shift that the user has stated.
 * It never picks a shift and never leaves one out. Immutable and thread-safe; a place allocates
 * nothing.
 *
 * <p>A shift is written as an EPSG code, the path of an NTv2 file, {@code X,Y,Z}, {@code
 * position-vector:X,Y,Z,RX,RY,RZ,PPM}, the same with {@code coordinate-frame:}, or {@code towgs84}.
 * {@code forward:} or {@code reverse:} may stand before it. Empty text states none.
 */
public final class DatumChange {
  private static final int MAX_LENGTH = 4_096;

  private final Shift shift;
  private final Area[] areas;
  private final List<String> notes;

  DatumChange(Shift shift, List<Area> areas, List<String> notes) {
    this.shift = shift;
    this.areas = areas.toArray(Area[]::new);
    this.notes = List.copyOf(notes);
  }

  /**
   * The change from one grid's datum to another's.
   *
   * @throws InputException if the shift does not fit, or is needed and empty; with the candidates
   */
  public static DatumChange between(Grid from, Grid to, String shift) {
    return between((ReferenceSystem) from, to, shift);
  }

  /** The same where either side may be latitude and longitude. */
  public static DatumChange between(ReferenceSystem from, ReferenceSystem to, String shift) {
    List<Area> areas =
        Stream.of(from, to)
            .flatMap(
                side -> side instanceof Grid grid ? grid.area().stream() : Stream.<Area>empty())
            .toList();
    return of(EPSG.sideOf(from), EPSG.sideOf(to), areas, shift.strip());
  }

  /**
   * The change from a grid's datum to WGS 84, for maps. No shift is needed where EPSG equates the
   * two to a few metres, as it does for ETRS89, NAD83 and GDA2020; a note then says so.
   *
   * @throws InputException as {@link #between} does
   */
  public static DatumChange toWgs84(Grid from, String shift) {
    Side side = EPSG.sideOf(from);
    Optional<Operation> equating = shift.isBlank() ? EPSG.equating(side) : Optional.empty();
    return equating.isPresent()
        ? none(List.of("Taking " + side + " for WGS 84, by " + equating.get()))
        : of(side, EPSG.datum(Side.WGS84), from.area().stream().toList(), shift.strip());
  }

  private static DatumChange of(Side from, Side to, List<Area> areas, String stated) {
    if (stated.length() > MAX_LENGTH) {
      throw new InputException("A shift may have at most " + MAX_LENGTH + " characters");
    }
    Candidates candidates = new Candidates(from, to, areas);
    if (stated.isEmpty()) {
      return unshifted(from, to, candidates);
    }
    Sense sense = Sense.of(stated);
    String shift = sense.rest(stated);
    if (shift.matches("(?is)EPSG ?:.*")) {
      return Chain.of(shift, sense, from, to, candidates);
    }
    if (stated.equalsIgnoreCase("towgs84")) {
      return byTies(from, to, candidates);
    }
    if (Helmert.isMeant(shift)) {
      Helmert given = Helmert.parse(shift);
      return by(sense == Sense.REVERSE ? given.reversed() : given, from, to, List.of());
    }
    try {
      return new FileShift(Path.of(shift)).between(from, to, sense);
    } catch (InvalidPathException e) {
      throw new InputException("The shift is neither a code, parameters nor a path", e);
    }
  }

  private static DatumChange unshifted(Side from, Side to, Candidates candidates) {
    if (!StatedTies.allowOneDatum(from, to)) {
      throw candidates.refusal("The datum changes from " + from + " to " + to);
    }
    return none(
        from.is(to)
            ? List.of()
            : List.of(
                "No shift: taking " + from + " for " + to + ", since the ellipsoid is the same"));
  }

  private static DatumChange byTies(Side from, Side to, Candidates candidates) {
    if (!StatedTies.exist(from, to)) {
      throw candidates.refusal("No +towgs84 leads from " + from + " to " + to);
    }
    List<String> notes = new ArrayList<>();
    for (Side side : List.of(from, to)) {
      if (!StatedTies.isTied(side) && side.code() != Side.WGS84) {
        notes.add("Taking " + side + " for WGS 84");
      }
    }
    return by(StatedTies.toWgs84(from).then(StatedTies.toWgs84(to).reversed()), from, to, notes);
  }

  private static DatumChange by(Helmert helmert, Side from, Side to, List<String> notes) {
    return new DatumChange(helmert.between(from.ellipsoid(), to.ellipsoid()), List.of(), notes);
  }

  private static DatumChange none(List<String> notes) {
    return new DatumChange(Shift.NONE, List.of(), notes);
  }

  /** Writes the place on the second datum, or NaN where an NTv2 file does not cover it. */
  public void apply(double latitude, double longitude, GeoPoint out) {
    shift.apply(latitude, longitude, out);
  }

  /** Whether latitude and longitude stay as they are. */
  public boolean isNone() {
    return shift.equals(Shift.NONE);
  }

  /** False if the place is outside the area for which EPSG gives the shift. */
  public boolean isMeantFor(double latitude, double longitude) {
    for (Area area : areas) {
      if (!area.contains(latitude, longitude)) {
        return false;
      }
    }
    return true;
  }

  /** What is applied and what is assumed, a sentence each. Show them to the user. */
  public List<String> notes() {
    return notes;
  }
}
