package org.alidade.protocol.record;

import java.util.List;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.jspecify.annotations.Nullable;

/**
 * What a setup rests on besides its readings, so that it can be solved again.
 *
 * @param plane null in a grid
 * @param sources where its known points came from. One that was typed in, or solved for, has none
 */
public record Provenance(@Nullable LocalPlane plane, List<Source> sources) {
  /**
   * Where a setup took a point's coordinates from.
   *
   * @param given the kind of given point, or null if it is a stored result
   * @param origin the first {@code seq} in the line of that point or setup; else 0
   */
  public record Source(String point, ControlEntry.@Nullable Kind given, long origin) {
    private static Source read(JsonIn in) {
      return in.has("origin")
          ? new Source(in.text("point"), null, in.integer("origin"))
          : new Source(in.text("point"), ControlEntry.Kind.read(in), 0);
    }

    private void write(JsonOut out) {
      out.text("point", point);
      if (given == null) {
        out.integer("origin", origin);
      } else {
        out.text("kind", given.text());
      }
    }
  }

  /** Copies the list. */
  public Provenance {
    sources = List.copyOf(sources);
  }

  /** Reads it from a record of {@link Topic#SETUP}. */
  public static Provenance read(JsonIn in) {
    return new Provenance(
        LocalPlane.read(in), in.objects("sources").stream().map(Source::read).toList());
  }

  /** The whole record of a setup with this provenance. */
  public Entry under(SetupEntry setup) {
    return new Whole(setup, this);
  }

  private record Whole(SetupEntry setup, Provenance provenance) implements Entry {
    @Override
    public Topic topic() {
      return setup.topic();
    }

    @Override
    public List<String> flags() {
      return setup.flags();
    }

    @Override
    public void writeSummary(JsonOut out) {
      setup.writeSummary(out);
    }

    @Override
    public void writeDetails(JsonOut out) {
      setup.writeDetails(out);
      if (provenance.plane != null) {
        provenance.plane.write(out);
      }
      out.objects("sources", provenance.sources, Source::write);
    }
  }
}
