package org.alidade.protocol.record;

import java.util.List;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.jspecify.annotations.Nullable;

/**
 * What a record rests on besides its readings, so that it can be worked out again.
 *
 * @param plane a setup's, in a local job; otherwise null
 * @param sources where the points that it took as known came from: several for one name if that was
 *     a mean, and none if it was typed in. Of an adjusted position, the records whose place it
 *     takes
 * @param causes its reasons for doubt that it has not inherited; null in a flagged record of 0.1.0
 * @param differences null unless the job knew its name before
 */
public record Provenance(
    @Nullable LocalPlane plane,
    List<Source> sources,
    @Nullable List<String> causes,
    @Nullable Differences differences) {
  /**
   * Where a record took a point from.
   *
   * @param given the kind of given point, or null if it is a stored result
   * @param origin the first {@code seq} in the line of that result; else 0
   * @param known where the given point was at the time, if the record says
   */
  public record Source(
      String point, ControlEntry.@Nullable Kind given, long origin, @Nullable Coordinates known) {
    /** A stored result. */
    public Source(String point, long origin) {
      this(point, null, origin, null);
    }

    private static Source read(JsonIn in) {
      return in.has("origin")
          ? new Source(in.text("point"), in.integer("origin"))
          : new Source(
              in.text("point"),
              ControlEntry.Kind.read(in),
              0,
              in.has("easting") ? Coordinates.read(in) : null);
    }

    private void write(JsonOut out) {
      out.text("point", point);
      if (given == null) {
        out.integer("origin", origin);
      } else {
        out.text("kind", given.text());
      }
      if (known != null) {
        known.write(out);
      }
    }
  }

  /** Copies the list. */
  public Provenance {
    sources = List.copyOf(sources);
  }

  /** Reads it from any record. */
  public static Provenance read(JsonIn in) {
    return new Provenance(
        LocalPlane.read(in),
        in.objects("sources").stream().map(Source::read).toList(),
        in.has("causes") || in.texts("flags").isEmpty() ? in.texts("causes") : null,
        in.has("differences") ? Differences.read(in.object("differences")) : null);
  }

  /** Those of the sources that gave the point of this name. */
  public List<Source> sourcesOf(String name) {
    return sources.stream().filter(source -> source.point.equals(name)).toList();
  }

  /** The same with other sources. */
  public Provenance from(List<Source> others) {
    return new Provenance(plane, others, causes, differences);
  }

  /** The same with other causes. */
  public Provenance causedBy(List<String> others) {
    return new Provenance(plane, sources, others, differences);
  }

  /** The whole record of an entry with this provenance. */
  public Entry under(Entry entry) {
    return new Whole(entry, this);
  }

  private record Whole(Entry entry, Provenance provenance) implements Entry {
    @Override
    public Topic topic() {
      return entry.topic();
    }

    @Override
    public List<String> flags() {
      return entry.flags();
    }

    @Override
    public void writeSummary(JsonOut out) {
      entry.writeSummary(out);
      if (provenance.differences != null) {
        out.object("differences", provenance.differences::write);
      }
    }

    @Override
    public void writeDetails(JsonOut out) {
      entry.writeDetails(out);
      if (provenance.plane != null) {
        provenance.plane.write(out);
      }
      if (topic() == Topic.SETUP || !provenance.sources.isEmpty()) {
        out.objects("sources", provenance.sources, Source::write);
      }
      if (provenance.causes != null && !flags().isEmpty()) {
        out.texts("causes", provenance.causes);
      }
    }
  }
}
