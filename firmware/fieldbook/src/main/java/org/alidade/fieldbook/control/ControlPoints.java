package org.alidade.fieldbook.control;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** Known points by name, in metres. Names are text: 007 is not 7. Immutable. */
public final class ControlPoints {
  /** The order of the coordinates in a file whose header does not tell it. */
  public enum Order {
    /** Point, easting, northing, height, description. */
    PENZD,
    /** Point, northing, easting, height, description. */
    PNEZD
  }

  /** How a message asks the user for what the file does not tell. */
  public enum Asking {
    /** On the command line. */
    BY_OPTION("--control-order %s", "--encoding windows-1250"),
    /** In a device's configuration. */
    BY_SETTING("job.control_order = \"%s\"", "job.control_encoding = \"windows-1250\""),
    /** In a form on a page. */
    BY_FORM("the order %s", "the encoding windows-1250");

    private final String order;
    final String encoding;

    Asking(String order, String encoding) {
      this.order = order;
      this.encoding = encoding;
    }

    String order(Order wanted) {
      return order.replace("%s", wanted.name());
    }
  }

  /**
   * What is known of a file before it is read.
   *
   * @param unit of lengths whose heading states none
   * @param order of columns that are not headed as easting and northing
   * @param grid whose area of use may tell the order, if that is not given
   * @param codePage of a file that is not Unicode
   */
  public record Options(
      LengthUnit unit,
      @Nullable Order order,
      @Nullable Grid grid,
      @Nullable Charset codePage,
      Asking asking) {}

  /** A point's standard deviations in metres: 0 where none is given, NaN for an unreadable one. */
  public record Sigmas(String file, int line, double easting, double northing, double height) {}

  private final Map<String, Sigmas> sigmas;
  private final Map<String, Mark> marks;
  private final Map<String, String> codes;
  private final List<String> assumptions;

  ControlPoints(
      Map<String, Mark> marks,
      Map<String, String> codes,
      List<String> assumptions,
      Map<String, Sigmas> sigmas) {
    this.codes = codes;
    this.sigmas = sigmas;
    this.marks = marks;
    this.assumptions = List.copyOf(assumptions);
  }

  /** Reads a table with a header, whose lengths are in {@code unit} unless the header says not. */
  public static ControlPoints read(Path path, LengthUnit unit) {
    return read(path, new Options(unit, null, null, null, Asking.BY_OPTION));
  }

  /** Reads a table that may have no header, or one with X and Y. */
  public static ControlPoints read(Path path, LengthUnit unit, Order order) {
    return read(path, new Options(unit, order, null, null, Asking.BY_OPTION));
  }

  /** Reads a table; an {@link InputException} has a line for each bad row. */
  public static ControlPoints read(Path path, Options options) {
    return ControlFile.read(path, options);
  }

  /** The given marks; two different ones must not share a name. */
  public static ControlPoints of(Collection<Mark> marks) {
    Map<String, Mark> named = new LinkedHashMap<>();
    for (Mark mark : marks) {
      Mark earlier = named.putIfAbsent(mark.name(), mark);
      if (earlier != null && !earlier.equals(mark)) {
        throw new InputException("point " + mark.name() + " has two positions; rename one");
      }
    }
    return new ControlPoints(named, Map.of(), List.of(), Map.of());
  }

  /** The mark of exactly that name. */
  public Optional<Mark> find(String name) {
    return Optional.ofNullable(marks.get(name));
  }

  /** The standard deviations of that mark, if its file has columns for them. */
  public Optional<Sigmas> sigmas(String name) {
    return Optional.ofNullable(sigmas.get(name));
  }

  /** The code that the file gives a mark, or empty text. */
  public String code(String name) {
    return codes.getOrDefault(name, "");
  }

  /** Whether there is no mark. */
  public boolean isEmpty() {
    return marks.isEmpty();
  }

  /** All marks, in the order given. */
  public List<Mark> marks() {
    return List.copyOf(marks.values());
  }

  /** What had to be assumed to read the file, in sentences that the user must see. */
  public List<String> assumptions() {
    return assumptions;
  }
}
