package org.alidade.fieldbook.level;

import java.util.List;
import java.util.stream.Stream;

/**
 * A line of levels, in metres.
 *
 * @param line where it begins in its file
 * @param startHeight as keyed in, or 0
 * @param rises in the order of the file; at least one
 * @param startsAtCut whether stations are lost before it, so that it begins on a change point
 * @param endsAtCut whether stations are lost after it
 */
public record LevelLine(
    String file,
    int line,
    double startHeight,
    List<Rise> rises,
    boolean startsAtCut,
    boolean endsAtCut) {
  /**
   * The height of one staff position over that of the backsight.
   *
   * @param length of both sights together; 0 if it is not recorded
   * @param intermediate whether the line goes on from the backsight, not from this point
   */
  public record Rise(
      int line, String from, String to, double value, double length, boolean intermediate) {}

  /** Keeps its own copy. */
  public LevelLine {
    rises = List.copyOf(rises);
  }

  /** The name of the first backsight. */
  public String start() {
    return rises.get(0).from();
  }

  /** The name of the last foresight. */
  public String end() {
    return stations().map(Rise::to).reduce(start(), (earlier, later) -> later);
  }

  /** The rises from backsight to foresight. */
  public Stream<Rise> stations() {
    return rises.stream().filter(rise -> !rise.intermediate());
  }
}
