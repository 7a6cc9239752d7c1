package org.alidade.protocol.command;

import java.util.Collections;
import java.util.List;
import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;

/** The commands that close a figure over stations that have been occupied. They measure nothing. */
public final class ClosureCommands {
  private static final int MOST_STATIONS = 100;

  private ClosureCommands() {}

  /**
   * Works out a traverse.
   *
   * @param stations from first to last; a closed traverse names its first again
   * @param store keeps the result, rather than only showing it
   * @param force keeps it although it is over a limit
   */
  public record CloseTraverse(
      List<String> stations, boolean leastSquares, boolean store, boolean force)
      implements Command.Storing, Command.Previewable {
    /** Copies the list. */
    public CloseTraverse {
      stations = List.copyOf(stations);
    }

    static CloseTraverse read(JsonIn in) {
      List<String> stations = in.texts("stations");
      int count = stations.size();
      if (count < 3 || count > MOST_STATIONS) {
        throw new InputException("stations: must name from 3 to " + MOST_STATIONS + " in order");
      }
      boolean closed = stations.get(0).equals(stations.get(count - 1));
      if (closed && count < 4) {
        throw new InputException("stations: a closed traverse needs three different ones");
      }
      requireDifferent(stations.subList(closed ? 1 : 0, count));
      boolean leastSquares =
          switch (in.text("method", "compass")) {
            case "compass" -> false;
            case "least_squares" -> true;
            default -> throw new InputException("method: must be \"compass\" or \"least_squares\"");
          };
      return new CloseTraverse(
          stations, leastSquares, in.bool("store", false), in.bool("force", false));
    }
  }

  /** Sums the angles of the triangle of three stations, and with {@code store} keeps the result. */
  public record CloseTriangle(List<String> stations, boolean store)
      implements Command.Storing, Command.Previewable {
    /** Copies the list. */
    public CloseTriangle {
      stations = List.copyOf(stations);
    }

    static CloseTriangle read(JsonIn in) {
      List<String> stations = in.texts("stations");
      if (stations.size() != 3) {
        throw new InputException("stations: must name the three corners");
      }
      requireDifferent(stations);
      return new CloseTriangle(stations, in.bool("store", false));
    }
  }

  private static void requireDifferent(List<String> stations) {
    for (String name : stations) {
      if (Collections.frequency(stations, name) > 1) {
        throw new InputException("stations: \"" + name + "\" is named twice");
      }
    }
  }
}
