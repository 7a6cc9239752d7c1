package org.alidade.config.toml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.alidade.InputException;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** A parsed file and the problems found in it so far. */
final class TomlFile {
  private static final int MAX_SHOWN = 100;

  private record Problem(int line, String text) {}

  private final Path file;
  private final TomlParseResult entries;
  private final List<Problem> problems = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Set<Integer> brokenLines = new HashSet<>();
  private final Set<String> brokenKeys = new HashSet<>();

  TomlFile(Path file, String text) {
    this.file = file;
    List<String> lines = text.lines().toList();
    refuseControlCharacters(lines);
    entries = Toml.parse(String.join("\n", lines) + "\n");
    boolean lostTable = false;
    for (TomlParseError error : entries.errors()) {
      int number = Math.min(error.position().line(), lines.size());
      String line = lines.get(number - 1).strip();
      problem(number, SyntaxHints.explain(line, String.valueOf(error.getMessage())));
      brokenLines.add(number);
      brokenKeys.add(SyntaxHints.keyOf(line));
      lostTable |= line.startsWith("[");
    }
    if (lostTable) {
      // The keys below a broken heading land in the wrong table: all else would be false alarms.
      refuseIfFaulty();
    }
  }

  /** TOML allows none but the tab, and the parser can fail outright on one in a comment. */
  private void refuseControlCharacters(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).chars().anyMatch(c -> (c < ' ' && c != '\t') || c == 0x7F)) {
        problem(i + 1, "holds an invisible control character. Type the line again");
      }
    }
    refuseIfFaulty();
  }

  /** A wrong guess at the encoding may be what broke a line, so then it is part of the refusal. */
  void guessed(String guess) {
    if (brokenLines.isEmpty()) {
      warning(1, guess);
    } else {
      problems.add(new Problem(1, guess));
    }
  }

  Path file() {
    return file;
  }

  TomlTable entries() {
    return entries;
  }

  /** Whether {@code key} begins a line that is already refused as bad TOML. */
  boolean unreadable(String key) {
    return brokenKeys.contains(key);
  }

  void problem(int line, String text) {
    if (!brokenLines.contains(line)) {
      problems.add(new Problem(line, text));
    }
  }

  void warning(int line, String text) {
    warnings.add(file + ":" + line + ": warning: " + text);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  void refuseIfFaulty() {
    if (problems.isEmpty()) {
      return;
    }
    List<String> report = new ArrayList<>();
    problems.stream()
        .sorted(Comparator.comparingInt(Problem::line))
        .limit(MAX_SHOWN)
        .forEach(problem -> report.add(file + ":" + problem.line() + ": " + problem.text()));
    if (problems.size() > MAX_SHOWN) {
      report.add(file + ": and " + (problems.size() - MAX_SHOWN) + " more problems");
    }
    throw new InputException(String.join("\n", report));
  }
}
