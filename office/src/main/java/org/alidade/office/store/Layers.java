package org.alidade.office.store;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.geodesy.LengthUnit;
import org.alidade.job.export.HeldRecord;
import org.alidade.job.export.JobSystem;
import org.alidade.job.export.ListedPoints;
import org.alidade.job.export.UsedControl;
import org.alidade.job.mark.JobMark;
import org.alidade.job.mark.NamedPoints;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.PointEntry;
import org.alidade.sqlite.Database;
import org.tinylog.Logger;

/**
 * One transaction's changes to all that is derived from the records. It is told of each line that
 * has been settled, and the result is the same in whatever order it is told.
 */
final class Layers {
  private final Database database;
  private final JobTable jobs;
  private final NameIndex index;
  private final PointLayers points;
  private final Map<Long, Changed> changed = new LinkedHashMap<>();

  /**
   * What is left to do for one job.
   *
   * @param names whose marks may have changed
   * @param readjusted those of them that have gained or lost an adjusted position
   * @param lone new names, each with its one point; these count unless they are among the names too
   */
  private record Changed(
      ListedPoints job,
      String device,
      Set<String> names,
      Set<String> readjusted,
      Map<String, MarkLayers.Lone> lone) {}

  Layers(Database database, JobTable jobs) {
    this.database = database;
    this.jobs = jobs;
    index = new NameIndex(database);
    points = new PointLayers(database, jobs);
  }

  /** Makes this record the current one of its line. */
  void put(OfficeRecord record, long origin) {
    Topic kind = Topic.ofLevel(record.kind());
    if (record.job() == 0 || !UsedControl.TOPICS.contains(kind)) {
      return;
    }
    Changed job = changed(record.job());
    if (origin != record.seq()) {
      forget(record, origin, job);
    }
    HeldRecord held =
        new HeldRecord(
            record.store(),
            record.seq(),
            origin,
            kind,
            record.fields(),
            false,
            Histories.ancestry(database, record.device(), record.store()));
    usedBy(held, job)
        .forEach(
            (name, at) -> {
              index.noteUsed(record, held, name, at);
              job.names.add(name);
            });
    if (kind == Topic.SETUP) {
      job.names.add(held.fields().text("station"));
    } else if (kind == Topic.POINT) {
      putPoint(record, held.point(), job);
    }
  }

  /** Takes out this record's line. */
  void remove(OfficeRecord record, long origin) {
    if (record.job() != 0) {
      Changed job = changed(record.job());
      forget(record, origin, job);
      if (job.readjusted.contains(record.fields().text("point", ""))) {
        points.vacate(record.device(), record.store(), origin);
      } else {
        points.remove(record.device(), record.store(), origin);
      }
    }
  }

  /** Takes out a line that a later history goes on with, and keeps its place in the order. */
  void handOver(OfficeRecord record, long origin, OfficeRecord next) {
    points.vacateFor(next.fields().text("point", ""), record.device(), record.store(), origin);
    remove(record, origin);
  }

  /** Takes note of a record of {@link Topic#CONTROL}. */
  void give(OfficeRecord record) {
    ControlEntry entry = ControlEntry.read(record.fields());
    if (entry.kind() == ControlEntry.Kind.CONTROL) {
      Stream.concat(
              entry.withdrawn().stream()
                  .map(name -> new ControlEntry.Point(name, "", Coordinates.UNKNOWN)),
              entry.points().stream())
          .forEach(
              point -> {
                index.noteSent(record, point);
                changed(record.job()).names.add(point.name());
              });
    }
  }

  /** Brings the marks, the counts and the times of change up to date. */
  OfficeStore.Committed finish(List<OfficeRecord> records) {
    changed.forEach(
        (id, job) -> {
          job.readjusted.forEach(name -> relist(id, job.device, job.job, name));
          MarkLayers marks = new MarkLayers(database, jobs.get(id), job.job);
          for (String name : job.names) {
            NamedPoints named = job.job.named(name);
            named
                .all()
                .forEach(point -> points.reflag(id, job.device, point, named.flagsOf(point)));
            marks.refresh(name, named);
          }
          job.lone.keySet().removeAll(job.names);
          marks.copy(job.lone.values());
          marks.finish();
          LineLayers.markStale(database, id);
        });
    // A job's own record holds its code library.
    records.stream()
        .filter(record -> record.kind().equals(Topic.JOB.level()) && record.job() != 0)
        .forEach(record -> LineLayers.markStale(database, record.job()));
    return points.finish(records);
  }

  private void putPoint(OfficeRecord record, JobRecord<PointEntry> point, Changed job) {
    if (!point.isAdjusted()
        && point.entry().flags().isEmpty()
        && !job.lone.containsKey(point.name())
        && index.isNew(record.job(), point.name())) {
      long id = points.put(record.job(), record.device(), point);
      job.lone.put(point.name(), new MarkLayers.Lone(id, JobMark.of(point).source()));
      return;
    }
    job.names.add(point.name());
    if (point.isAdjusted()) {
      index.noteAdjusted(record, point.origin(), point.name());
      job.readjusted.add(point.name());
      points.vacate(record.device(), record.store(), point.origin());
    } else if (job.job.adjusted(point.name()).inPlaceOf(point).isPresent()) {
      points.remove(record.device(), record.store(), point.origin());
    } else {
      points.put(record.job(), record.device(), point);
    }
  }

  /**
   * Lets each of a name's adjusted positions take the place of its shots, and no longer one that is
   * gone.
   */
  private void relist(long id, String device, ListedPoints job, String name) {
    NamedPoints adjusted = job.adjusted(name);
    Set<JobRecord<PointEntry>> lacking = new LinkedHashSet<>();
    job.source()
        .firstPoint(
            name,
            held -> {
              JobRecord<PointEntry> point = held.point();
              JobRecord<PointEntry> shown = adjusted.shownFor(point);
              if (shown.isAdjusted()) {
                points.vacate(device, point.store(), point.origin());
              }
              if (!points.has(device, point.store(), point.origin())) {
                lacking.add(shown);
              }
              return false;
            });
    lacking.forEach(point -> points.put(id, device, point));
  }

  private void forget(OfficeRecord record, long origin, Changed job) {
    job.names.addAll(index.namesOf(record, origin));
    index.forget(record, origin).ifPresent(job.readjusted::add);
  }

  private static Map<String, Coordinates> usedBy(HeldRecord record, Changed job) {
    try {
      return UsedControl.of(record, job.job.system());
    } catch (InputException incomplete) {
      Logger.debug(incomplete, "Record {} does not say which control it took", record.seq());
      return Map.of();
    }
  }

  private Changed changed(long id) {
    return changed.computeIfAbsent(
        id,
        any -> {
          JobTable.Entered job = jobs.get(id);
          JobSystem system = new JobSystem(null, unitOf(job.header().unit()));
          CollectedJob source = new CollectedJob(database, id, job.header());
          return new Changed(
              new ListedPoints(source, system),
              source.device(),
              new LinkedHashSet<>(),
              new LinkedHashSet<>(),
              new LinkedHashMap<>());
        });
  }

  /** Shots in a unit that this release does not know are compared as if it were the metre. */
  private static LengthUnit unitOf(String symbol) {
    try {
      return new LengthUnit(symbol, LengthUnit.named(symbol).metres());
    } catch (InputException unknown) {
      return new LengthUnit(symbol, 1);
    }
  }
}
