package org.alidade.office.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sorts all records of one job store into {@link Histories}. Where a gap leaves a record's history
 * open it guesses, and is run again when more has come.
 */
final class HistorySorter {
  /** A record's place in the chain, as it is stored. Ids are in the order of arrival. */
  record Link(
      long id,
      long store,
      long seq,
      String checksum,
      @Nullable String follows,
      long spell,
      boolean loose) {
    static final String SELECT =
        "SELECT id, store_id, seq, checksum, follows, spell, loose FROM records ";

    static Link read(ResultSet row) throws SQLException {
      return new Link(
          row.getLong(1),
          row.getLong(2),
          row.getLong(3),
          row.getString(4),
          row.getString(5),
          row.getLong(6),
          row.getBoolean(7));
    }

    boolean comesAfter(Link other) {
      return other.seq == seq - 1
          && (follows == null ? spell == other.spell : follows.equals(other.checksum));
    }
  }

  /** A record in its history, with the record before it if that is here. */
  record Placed(Link link, History history, @Nullable Link previous, boolean loose) {}

  /** One history. */
  static final class History {
    final @Nullable History parent;
    final long forkedAt;
    final List<Placed> records = new ArrayList<>();
    private long firstHeard = Long.MAX_VALUE;

    private History(@Nullable History parent, long forkedAt) {
      this.parent = parent;
      this.forkedAt = forkedAt;
    }

    private Link last() {
      return records.get(records.size() - 1).link();
    }
  }

  private final List<History> histories = new ArrayList<>();
  private List<Placed> before = List.of();

  private HistorySorter() {}

  /** The root, and then the others as they were first heard. Takes links by seq and id. */
  static List<History> sort(List<Link> links) {
    HistorySorter sorter = new HistorySorter();
    int start = 0;
    for (int end = 1; end <= links.size(); end++) {
      if (end == links.size() || links.get(end).seq() != links.get(start).seq()) {
        sorter.place(links.subList(start, end));
        start = end;
      }
    }
    sorter.histories.sort(
        Comparator.comparingLong(history -> history.parent == null ? 0 : history.firstHeard));
    return sorter.histories;
  }

  /** Takes the records of one number; those whose history is certain choose first. */
  private void place(List<Link> rivals) {
    boolean adjacent = !before.isEmpty() && before.get(0).link().seq() == rivals.get(0).seq() - 1;
    List<Placed> placed = new ArrayList<>();
    List<Link> open = new ArrayList<>();
    for (Link link : rivals) {
      Optional<Placed> previous =
          before.stream().filter(one -> link.comesAfter(one.link())).findFirst();
      if (previous.isEmpty()) {
        open.add(link);
      } else {
        History its = previous.get().history();
        History history = its.last().seq() < link.seq() ? its : fork(its, link.seq());
        placed.add(add(new Placed(link, history, previous.get().link(), false)));
      }
    }
    open.forEach(link -> placed.add(add(new Placed(link, guess(link, adjacent), null, adjacent))));
    before = placed;
  }

  private History guess(Link link, boolean adjacent) {
    if (histories.isEmpty()) {
      return fork(null, 0);
    }
    long latest = link.seq() - (link.follows() == null ? 1 : 2);
    return histories.stream()
        .filter(history -> history.last().seq() <= latest)
        .max(
            Comparator.comparing((History history) -> history.last().spell() == link.spell())
                .thenComparingLong(history -> history.last().id()))
        .orElseGet(
            () ->
                fork(histories.get(0), link.seq() - (adjacent && link.follows() != null ? 1 : 0)));
  }

  private History fork(@Nullable History parent, long seq) {
    History history = new History(parent, seq);
    histories.add(history);
    return history;
  }

  private static Placed add(Placed placed) {
    History history = placed.history();
    history.records.add(placed);
    history.firstHeard = Math.min(history.firstHeard, placed.link().id());
    return placed;
  }
}
