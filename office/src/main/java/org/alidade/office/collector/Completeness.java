package org.alidade.office.collector;

import java.util.List;
import java.util.stream.Collectors;
import org.alidade.office.store.StoreChain;

/**
 * How much of one job store the office has.
 *
 * @param completeTo every record up to this one is here
 * @param newest the last that is known to exist
 * @param missing how many up to that one are not here
 * @param gaps the first few runs of them
 * @param doubt why there may be more to fetch than is missing; empty if that is known
 * @param forks its further histories
 */
public record Completeness(
    String store,
    long completeTo,
    long newest,
    long missing,
    List<Gap> gaps,
    String doubt,
    List<StoreChain.Fork> forks) {
  /** A run of missing records, both ends included. */
  public record Gap(long from, long to) {
    long size() {
      return to - from + 1;
    }

    @Override
    public String toString() {
      return from == to ? Long.toString(from) : from + "–" + to;
    }
  }

  /** Copies the list. */
  public Completeness {
    gaps = List.copyOf(gaps);
    forks = List.copyOf(forks);
  }

  /** Whether the office is known to have every record. */
  public boolean isComplete() {
    return missing == 0 && doubt.isEmpty();
  }

  /** Such as "complete to record 42", or "missing 3 of 42 records: 7, 9–10". */
  public String words() {
    if (isComplete()) {
      return completeTo == 0 ? "no records yet" : "complete to record " + completeTo;
    }
    if (missing == 0) {
      return "unable to know whether it has all records: " + doubt;
    }
    String more = gaps.stream().mapToLong(Gap::size).sum() < missing ? ", …" : "";
    return "missing "
        + missing
        + " of "
        + newest
        + " records: "
        + gaps.stream().map(Gap::toString).collect(Collectors.joining(", ", "", more));
  }
}
