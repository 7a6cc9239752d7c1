package org.alidade.config.toml;

import java.io.File;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.alidade.InputException;
import org.alidade.fieldbook.text.TextFile;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * One table of a TOML file, read by one thread.
 *
 * <p>A getter never throws: it notes what is wrong and returns a stand-in within the allowed range,
 * so that reading goes on. {@link #finish} then refuses the file with all of its problems, among
 * them each key that no getter asked for.
 */
public final class ConfigTable {
  /** The limit on the size of a file; the parser needs hundreds of times as much memory. */
  public static final int MAX_BYTES = 128 << 10;

  private static final TomlTable EMPTY = Toml.parse("");

  private final TomlFile source;
  private final String name;
  private final boolean listed;
  private final int line;
  private final TomlTable entries;
  private final Set<String> known = new LinkedHashSet<>();
  private final Set<String> refused = new LinkedHashSet<>();
  private final Map<String, List<ConfigTable>> children = new LinkedHashMap<>();
  private boolean skipped;

  private ConfigTable(TomlFile source, String name, boolean listed, int line, TomlTable entries) {
    this.source = source;
    this.name = name;
    this.listed = listed;
    this.line = line;
    this.entries = entries;
  }

  /** The top level of a file; an {@link InputException} if there is nothing to go on with. */
  public static ConfigTable read(Path file) {
    List<String> guesses = new ArrayList<>();
    ConfigTable top = parse(file, TextFile.read(file, MAX_BYTES, guesses::add));
    guesses.forEach(top.source::guessed);
    return top;
  }

  /** The top level of {@code text}, as if it stood in {@code file}. */
  public static ConfigTable parse(Path file, String text) {
    TomlFile source = new TomlFile(file, text);
    return new ConfigTable(source, "", false, 1, source.entries());
  }

  /** Whether the file gives {@code key}. */
  public boolean has(String key) {
    return value(key) != null;
  }

  /** The table {@code [key]}, which is empty if the file has none. */
  public ConfigTable table(String key) {
    if (!children.containsKey(key)) {
      TomlTable found = typed(key, TomlTable.class, "a table: write [" + nameOf(key) + "]");
      ConfigTable child =
          new ConfigTable(source, nameOf(key), false, lineOf(key), found == null ? EMPTY : found);
      children.put(key, List.of(child));
    }
    return children.get(key).get(0);
  }

  /** The tables {@code [[key]]}, in file order. */
  public List<ConfigTable> tables(String key) {
    if (!children.containsKey(key)) {
      String expected = "a list of tables: write [[" + nameOf(key) + "]] above each";
      TomlArray array = typed(key, TomlArray.class, expected);
      List<ConfigTable> found = new ArrayList<>();
      for (int i = 0; array != null && i < array.size(); i++) {
        if (array.get(i) instanceof TomlTable each) {
          found.add(
              new ConfigTable(source, nameOf(key), true, array.inputPositionOf(i).line(), each));
        } else {
          problem(key, "must be " + expected);
        }
      }
      children.put(key, List.copyOf(found));
    }
    return children.get(key);
  }

  /** Notes a problem if {@code key} is absent; {@code example} is a value as TOML writes it. */
  public ConfigTable require(String key, String example) {
    if (!has(key) && !source.unreadable(key)) {
      problem(key, "is missing. Add a line such as " + key + " = " + example + " " + where());
    }
    return this;
  }

  /** One line of text, without blanks around it and not empty. */
  public String text(String key, String fallback) {
    return parsed(key, Function.identity()).orElse(fallback);
  }

  /** What {@code parser} makes of a text; its {@link InputException} becomes a problem. */
  public <T> Optional<T> parsed(String key, Function<String, T> parser) {
    String text = typed(key, String.class, "text: put it in quotes");
    if (text == null) {
      return Optional.empty();
    }
    if (text.isBlank()) {
      problem(key, "is empty. Fill it in, or remove the line");
    } else if (text.chars().anyMatch(Character::isISOControl)) {
      problem(key, "holds a control character. Text with a backslash goes in 'single quotes'");
    } else {
      try {
        return Optional.of(parser.apply(text.strip()));
      } catch (InputException e) {
        problem(key, String.valueOf(e.getMessage()));
      }
    }
    return Optional.empty();
  }

  /** One of {@code choices}, typed in any letter case and returned as listed. */
  public Optional<String> choice(String key, Collection<String> choices) {
    return parsed(key, text -> NearestWord.choose(text, choices));
  }

  /** A path, relative to the folder of the file. */
  public Optional<Path> path(String key) {
    return parsed(
        key,
        text -> {
          if (text.startsWith("~/") || (text.contains("\\") && File.separatorChar == '/')) {
            throw new InputException("~ and \\ mean nothing here. Write the path in full, with /");
          }
          try {
            return beside(text);
          } catch (InvalidPathException e) {
            throw new InputException("is not a path on this system: " + e.getReason(), e);
          }
        });
  }

  /** The path of {@code relative} from the folder of the file. */
  public Path beside(String relative) {
    return source.file().resolveSibling(relative);
  }

  /** A number from {@code min} to {@code max}, with or without a decimal point. */
  public double number(String key, double fallback, double min, double max) {
    Number number = typed(key, Number.class, "a number, without quotes or a unit");
    return number != null && within(key, number, min, max) ? number.doubleValue() : fallback;
  }

  /**
   * The key {@code stem_unit}, in radians or metres like {@code fallback}. The bounds are in the
   * unit, as the file has it.
   */
  public double measure(String stem, KeyUnit unit, double fallback, double min, double max) {
    double typed = number(unit.key(stem), Double.NaN, min, max);
    return Double.isNaN(typed) ? fallback : unit.toBase(typed);
  }

  /** A whole number from {@code min} to {@code max}. */
  public int integer(String key, int fallback, int min, int max) {
    double number = number(key, fallback, min, max);
    if (number != Math.rint(number)) {
      problem(key, "must be a whole number");
      return fallback;
    }
    return (int) number;
  }

  /** A switch. */
  public boolean flag(String key, boolean fallback) {
    Boolean flag = typed(key, Boolean.class, "true or false, without quotes");
    return flag == null ? fallback : flag;
  }

  /** Notes a problem at the line of {@code key}, unless it has one. Say the cause and the mend. */
  public void problem(String key, String message) {
    problems(key, List.of(message));
  }

  /** As {@link #problem}, for several at once, such as those of a file that the key names. */
  public void problems(String key, List<String> messages) {
    known.add(key);
    if (refused.add(key)) {
      messages.forEach(message -> source.problem(lineOf(key), nameOf(key) + ": " + message));
    }
  }

  /** Notes that {@code key} is valid but probably not what was meant. */
  public void warning(String key, String message) {
    source.warning(lineOf(key), nameOf(key) + ": " + message);
  }

  /** Lets the keys that nothing has asked for pass, when another problem hides what they mean. */
  public void skipRest() {
    skipped = true;
  }

  /**
   * Ends the reading; called on the top level.
   *
   * @return the warnings
   * @throws InputException with one line for each problem in the file
   */
  public List<String> finish() {
    Map<String, String> homes = new LinkedHashMap<>();
    listHomes(homes);
    flagUnknown(homes);
    source.refuseIfFaulty();
    return source.warnings();
  }

  private void listHomes(Map<String, String> homes) {
    for (String key : known) {
      homes.putIfAbsent(key, children.containsKey(key) ? "as [" + nameOf(key) + "]" : where());
    }
    children.values().forEach(tables -> tables.forEach(table -> table.listHomes(homes)));
  }

  private void flagUnknown(Map<String, String> homes) {
    for (String key : entries.keySet()) {
      if (!skipped && !known.contains(key)) {
        String kind = entries.isTable(List.of(key)) ? "table" : "key";
        source.problem(lineOf(key), nameOf(key) + ": unknown " + kind + ". " + mend(key, homes));
      }
    }
    children.values().forEach(tables -> tables.forEach(table -> table.flagUnknown(homes)));
  }

  private String mend(String key, Map<String, String> homes) {
    Optional<String> nearest = NearestWord.nearest(key, known);
    if (homes.containsKey(key) && nearest.filter(near -> near.startsWith(key)).isEmpty()) {
      return "It belongs " + homes.get(key);
    }
    return nearest
        .map(near -> "Did you mean " + near + "?")
        .orElseGet(() -> "Remove it, or use one of: " + String.join(", ", known));
  }

  private boolean within(String key, Number number, double min, double max) {
    if (number.doubleValue() >= min && number.doubleValue() <= max) {
      return true;
    }
    problem(
        key, number + " is out of range. Give a value from " + plain(min) + " to " + plain(max));
    return false;
  }

  private static String plain(double bound) {
    return BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
  }

  private <T> @Nullable T typed(String key, Class<T> type, String expected) {
    Object value = value(key);
    if (value != null && !type.isInstance(value)) {
      problem(key, "must be " + expected);
      return null;
    }
    return type.cast(value);
  }

  private @Nullable Object value(String key) {
    known.add(key);
    return entries.get(List.of(key));
  }

  private String where() {
    if (name.isEmpty()) {
      return "above the first table";
    }
    return listed ? "under [[" + name + "]]" : "under [" + name + "]";
  }

  private int lineOf(String key) {
    TomlPosition position = entries.inputPositionOf(List.of(key));
    return position == null ? line : position.line();
  }

  private String nameOf(String key) {
    String shown = NearestWord.shortened(Toml.joinKeyPath(List.of(key)));
    return name.isEmpty() ? shown : name + "." + shown;
  }
}
