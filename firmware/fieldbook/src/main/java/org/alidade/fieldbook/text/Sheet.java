package org.alidade.fieldbook.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.fieldbook.text.SheetLayout.Place;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;

/**
 * One pass over a table of separated values, for one thread. It finds the separator and the header
 * below any title, and passes over empty rows, comments and repeats of the header.
 */
public final class Sheet {
  private static final Set<String> BLANKS = Set.of("", "-", "na", "n/a", "#n/a", "nan", "null");

  /** A column that a reader looks for. */
  public interface Column {
    /** Its headings, the best first: lower-case letters and digits, separated by spaces. */
    String headings();
  }

  private final String name;
  private final SheetLayout layout;
  private final RowSplitter rows;
  private final SheetNumbers numerals;
  private List<String> row = List.of();

  private Sheet(TextFile file, List<String> head, SheetLayout layout) {
    name = file.name();
    this.layout = layout;
    TextLines lines = file.lines();
    while (lines.number() < layout.skip()) {
      lines.next();
    }
    rows = new RowSplitter(name, lines, layout.separator());
    numerals =
        new SheetNumbers(
            layout.separator() == ','
                && head.stream()
                    .flatMap(line -> RowSplitter.split(line, ',').stream())
                    .noneMatch(SheetNumbers::provesDecimalComma));
  }

  /** The table below the first line that names {@code enough} of the {@code columns}. */
  public static Optional<Sheet> withHeader(
      TextFile file, List<? extends Column> columns, Predicate<Set<Column>> enough) {
    List<String> head = SheetLayout.head(file);
    return SheetLayout.headed(file.name(), head, columns, enough)
        .map(found -> new Sheet(file, head, found));
  }

  /** The table with {@code columns} in that order, from its first row that holds two numbers. */
  public static Optional<Sheet> withoutHeader(TextFile file, List<? extends Column> columns) {
    List<String> head = SheetLayout.head(file);
    return SheetLayout.bare(head, columns).map(found -> new Sheet(file, head, found));
  }

  /** Moves to the next row; false at the end. */
  public boolean next() {
    return next(
        fault -> {
          throw fault;
        });
  }

  /** As {@link #next()}, but passes over a misshapen row after telling {@code faults}. */
  public boolean next(Consumer<InputException> faults) {
    for (List<String> cells = rows.next(); cells != null; cells = rows.next()) {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      if (isRule(cells) || SheetLayout.isComment(cells) || layout.repeatsHeader(cells)) {
        continue;
      }
      Optional<String> misfit = layout.misfit(cells.subList(0, width), row.isEmpty());
      if (misfit.isEmpty()) {
        row = cells;
        return true;
      }
      faults.accept(refusal(misfit.get()));
    }
    return false;
  }

  /** An empty row, or one that only draws a line, as under a header. */
  private static boolean isRule(List<String> cells) {
    for (String cell : cells) {
      for (int i = 0; i < cell.length(); i++) {
        if ("-=_`".indexOf(cell.charAt(i)) < 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a row that leaves out a cell may have the next one in its place. */
  public boolean mayCloseGaps() {
    return layout.header().isEmpty() || layout.separator() == ' ';
  }

  /** The number of lines above the first row, the header among them. */
  public int linesAbove() {
    return layout.skip();
  }

  /** The line of the present row. */
  public int line() {
    return rows.line();
  }

  /** The column's index from 0, or -1 if the table lacks it. */
  public int index(Column column) {
    Place place = layout.places().get(column);
    return place == null ? -1 : place.index();
  }

  /** The symbol of the unit in the column's heading, or empty. */
  public String unit(Column column) {
    Place place = layout.places().get(column);
    return place == null ? "" : place.unit();
  }

  /** The unit in the column's heading, else {@code usual}, which also says which foot "ft" is. */
  public LengthUnit lengthUnit(Column column, LengthUnit usual) {
    String unit = unit(column);
    if (unit.isEmpty() || (unit.equals("ft") && usual.equals(LengthUnit.US_SURVEY_FOOT))) {
      return usual;
    }
    try {
      return unit.equals(Heading.INTERNATIONAL_FOOT) ? LengthUnit.FOOT : LengthUnit.named(unit);
    } catch (InputException e) {
      throw e.at(name + ": " + label(column));
    }
  }

  /** A warning if the column is headed "ft" and {@code usual} does not say which foot that is. */
  public Optional<String> footDoubt(Column column, LengthUnit usual) {
    return unit(column).equals("ft") && !lengthUnit(column, usual).equals(usual)
        ? Optional.of(
            label(column)
                + " is taken to be in international feet; for survey feet, head it (us-ft)")
        : Optional.empty();
  }

  /** The cell as typed, less the space around it; empty if there is none. */
  public String text(Column column) {
    int index = index(column);
    return index < 0 || index >= row.size() ? "" : row.get(index);
  }

  /**
   * The index of the best of these {@link Column#headings}, or -1: for a column that has no say in
   * the layout.
   */
  public int find(String headings) {
    List<String> words = layout.header().stream().map(cell -> Heading.of(cell).word()).toList();
    return Stream.of(headings.split(" ", -1))
        .mapToInt(words::indexOf)
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(-1);
  }

  /**
   * The cell at an index, or empty. Between blanks, one in the last column runs to the row's end.
   */
  public String remark(int index) {
    if (index < 0 || index >= row.size()) {
      return "";
    }
    return layout.separator() == ' ' && index >= layout.header().size() - 1
        ? String.join(" ", row.subList(index, row.size()))
        : row.get(index);
  }

  /** The row's first cell, whatever its heading. */
  public String firstCell() {
    return row.get(0);
  }

  /** The cell's number, or NaN if it is blank. */
  public double number(Column column) {
    return number(column, Decimals::parse);
  }

  /** What {@code parser} makes of the cell, given with a decimal point; NaN if it is blank. */
  public double number(Column column, ToDoubleFunction<String> parser) {
    String text = text(column);
    if (text.length() <= 4 && BLANKS.contains(text.toLowerCase(Locale.ROOT))) {
      return Double.NaN;
    }
    try {
      return parser.applyAsDouble(numerals.plain(text));
    } catch (InputException e) {
      throw refusal(label(column) + ": " + e.getMessage());
    }
  }

  /** An error at the present row. */
  public InputException refusal(String cause) {
    return new InputException(name + ":" + line() + ": " + cause);
  }

  private String label(Column column) {
    List<String> header = layout.header();
    return header.isEmpty() ? "column " + (index(column) + 1) : header.get(index(column));
  }
}
