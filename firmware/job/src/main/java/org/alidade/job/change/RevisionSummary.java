package org.alidade.job.change;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.alidade.job.Job;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.SetupEntry;
import org.jspecify.annotations.Nullable;

/** What a {@link Revision} has done to the records that were there before it, for its reply. */
public final class RevisionSummary {
  private static final int MOST_MOVES = 20;
  private static final int MOST_NAMED = 5;

  private record Move(String point, Coordinates by, List<String> flags) {
    double size() {
      return Math.hypot(
          Math.hypot(by.easting(), by.northing()), Double.isNaN(by.height()) ? 0 : by.height());
    }

    void write(JsonOut out) {
      by.write(out.text("point", point));
      out.texts("flags", flags);
    }
  }

  private final Job job;
  private final long first;
  private final BitSet touched = new BitSet();
  private final Set<String> flagsMet = new HashSet<>();
  private int setups;
  private int points;
  private int withdrawn;
  private int unflagged;
  private double shift;
  private double rise;
  private final List<Move> moves = new ArrayList<>();
  private final Map<String, Integer> flagged = new TreeMap<>();
  private final Map<String, List<String>> flaggedNames = new HashMap<>();
  private final List<String> misfits = new ArrayList<>();

  RevisionSummary(Job job, long first) {
    this.job = job;
    this.first = first;
  }

  /** Whether nothing was superseded or withdrawn. */
  public boolean isEmpty() {
    return touched.isEmpty();
  }

  /** Whether a record that has changed had this flag, or has it now. */
  public boolean touches(Flag flag) {
    return flagsMet.contains(flag.text());
  }

  /** Writes how many records have changed, and the points that have moved most. */
  public void write(JsonOut out) {
    out.integer("setups", setups)
        .integer("points", points)
        .integer("withdrawn", withdrawn)
        .integer("unflagged", unflagged)
        .number("largest_shift", shift, MessageFormat.LENGTH)
        .number("largest_height_shift", rise, MessageFormat.LENGTH)
        .objects("moves", moves, Move::write);
  }

  /** What the operator must see to. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!misfits.isEmpty()) {
      warnings.add("now over the tolerances: " + some(misfits, misfits.size()));
    }
    flagged.forEach(
        (flag, count) -> {
          if (!Flags.warnings("", List.of(flag)).isEmpty()) {
            warnings.add(
                "now flagged %s (%s): %s"
                    .formatted(
                        flag,
                        Flag.explain(flag),
                        some(flaggedNames.getOrDefault(flag, List.of()), count)));
          }
        });
    return warnings;
  }

  void touch(long origin) {
    if (origin < first) {
      touched.set(Math.toIntExact(origin));
    }
  }

  /** A line may be written more than once, so each is counted from its first state to its last. */
  RevisionSummary count() {
    touched.stream()
        .forEach(
            origin ->
                count(
                    job.records().asOf(origin, first).orElse(null),
                    job.records().current(origin).orElse(null)));
    return this;
  }

  private void count(@Nullable JobRecord<?> old, @Nullable JobRecord<?> now) {
    Stream.of(old, now)
        .filter(Objects::nonNull)
        .forEach(one -> flagsMet.addAll(one.entry().flags()));
    if (now == null) {
      withdrawn++;
      return;
    }
    List<String> had = old == null ? List.of() : old.entry().flags();
    List<String> gained = Flags.without(now.entry().flags(), had);
    if (now.entry() instanceof SetupEntry) {
      setups++;
      if (gained.contains(Flag.DIFFERS_FROM_KNOWN.text())
          && job.references().causesOf(now).contains(Flag.DIFFERS_FROM_KNOWN.text())) {
        nowFlagged(Flag.DIFFERS_FROM_KNOWN.text(), now);
      }
      if (job.references().causesOf(now).contains(Flag.SETUP_OUT_OF_TOLERANCE.text())) {
        misfits.add("setup " + now.seq() + " on " + now.name());
      }
    } else if (now.entry() instanceof PointEntry) {
      points++;
      unflagged += !had.isEmpty() && now.entry().flags().isEmpty() ? 1 : 0;
      gained.forEach(flag -> nowFlagged(flag, now));
      if (old != null && !old.position().isAt(now.position())) {
        moved(new Move(now.name(), now.position().minus(old.position()), now.entry().flags()));
      }
    }
  }

  private void nowFlagged(String flag, JobRecord<?> record) {
    if (flagged.merge(flag, 1, Integer::sum) <= MOST_NAMED) {
      flaggedNames.computeIfAbsent(flag, unused -> new ArrayList<>()).add(record.name());
    }
  }

  private void moved(Move move) {
    shift = Math.max(shift, Math.hypot(move.by.easting(), move.by.northing()));
    rise = Math.abs(move.by.height()) > rise ? Math.abs(move.by.height()) : rise;
    moves.add(move);
    moves.sort(Comparator.comparingDouble(Move::size).reversed());
    if (moves.size() > MOST_MOVES) {
      moves.remove(MOST_MOVES);
    }
  }

  private static String some(List<String> names, int count) {
    return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
        + (count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " more" : "");
  }
}
