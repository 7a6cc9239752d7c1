package org.alidade.geodesy.datum;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.grid.Area;
import org.alidade.geodesy.grid.Datum;
import org.alidade.geodesy.grid.Geographic;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.grid.ReferenceSystem;

/** EPSG's datums and shifts, from the table that {@code tools/make-shifts} writes and describes. */
final class ShiftTable {
  static final ShiftTable EPSG = new ShiftTable();

  private final Map<Integer, Side> datums = new HashMap<>();
  private final List<Operation> operations = new ArrayList<>();

  private ShiftTable() {
    try (InputStream in = ShiftTable.class.getResourceAsStream("shifts.tsv")) {
      String text = new String(Objects.requireNonNull(in, "shifts.tsv").readAllBytes(), UTF_8);
      text.lines().filter(line -> !line.startsWith("#")).forEach(line -> add(line.split("\t", -1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(String[] row) {
    int code = Integer.parseInt(row[1]);
    if (row[0].equals("datum")) {
      Ellipsoid figure = Ellipsoid.ofAxes(Double.parseDouble(row[3]), Double.parseDouble(row[4]));
      Side datum = new Side(code, row[2], figure, "", "");
      for (String system : row[5].split(" ", -1)) {
        datums.put(Integer.valueOf(system), datum);
      }
    } else {
      Side from = datum(Integer.parseInt(row[3]));
      Side to = datum(Integer.parseInt(row[4]));
      var area = new Area(row[12], angle(row[8]), angle(row[9]), angle(row[10]), angle(row[11]));
      var method = Operation.Method.of(row[6]);
      operations.add(new Operation(code, row[2], from, to, row[5], method, row[7], area));
    }
  }

  private static double angle(String degrees) {
    return Math.toRadians(Double.parseDouble(degrees));
  }

  /** The datum of one of EPSG's geodetic systems. */
  Side datum(int system) {
    return Objects.requireNonNull(datums.get(system), () -> "No datum for EPSG:" + system);
  }

  Collection<Side> datums() {
    return datums.values();
  }

  Side sideOf(ReferenceSystem system) {
    if (system instanceof Grid grid) {
      return sideOf(grid);
    }
    Side side = datums.get(((Geographic) system).code());
    if (side == null) {
      throw new InputException(
          "The datum of " + system.crs() + " is not in the catalogue. Give a current code");
    }
    return side;
  }

  Side sideOf(Grid grid) {
    Datum stated = grid.datum();
    Side named = datums.get(stated.geographicCode());
    return new Side(
        named == null ? 0 : named.code(),
        named == null ? "the unnamed datum of '" + grid.crs() + "'" : named.name(),
        grid.ellipsoid(),
        stated.towgs84(),
        stated.nadgrids());
  }

  Operation operation(int code) {
    return operations.stream()
        .filter(operation -> operation.code() == code)
        .findFirst()
        .orElseThrow(
            () -> new InputException("EPSG:" + code + " is not a datum shift in the catalogue"));
  }

  Stream<Operation> all(Operation.Method method) {
    return operations.stream().filter(operation -> operation.method() == method);
  }

  /** The shift by nothing with which EPSG equates a modern datum and WGS 84, if there is one. */
  Optional<Operation> equating(Side datum) {
    Side wgs84 = datum(Side.WGS84);
    return all(Operation.Method.HELMERT)
        .filter(shift -> shift.joins(datum, wgs84) && datum.hasEllipsoidOf(wgs84, 0.001))
        .filter(shift -> Helmert.parse(shift.detail()).isLike(Helmert.NONE))
        .findFirst();
  }

  boolean isLikeWgs84(Side datum) {
    return datum.code() == Side.WGS84 || equating(datum).isPresent();
  }
}
