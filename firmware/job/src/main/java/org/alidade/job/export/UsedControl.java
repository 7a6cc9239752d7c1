package org.alidade.job.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.alidade.job.record.SetupPoints;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.Provenance;

/** The control that records say they took. Only so is a device's control file known elsewhere. */
public final class UsedControl {
  /** The kinds of record that may take control, in rising order of whose coordinates count. */
  public static final List<Topic> TOPICS = List.of(Topic.POINT, Topic.CHECK, Topic.SETUP);

  private UsedControl() {}

  /** Whether the control file or the settings have changed since a record took its control. */
  public static boolean isOutdated(HeldRecord record) {
    JsonIn fields = record.fields();
    return fields.has("flags") && fields.texts("flags").contains(Flag.OUTDATED.text());
  }

  /** The control points that a record took, where it took them to be, in the job's unit. */
  public static Map<String, Coordinates> of(HeldRecord record, JobSystem system) {
    Map<String, Coordinates> used = new LinkedHashMap<>();
    Provenance provenance = Provenance.read(record.fields());
    for (Provenance.Source source : provenance.sources()) {
      if (source.given() == ControlEntry.Kind.CONTROL && source.known() != null) {
        used.put(source.point(), source.known());
      }
    }
    if (record.kind() == Topic.SETUP) {
      new SetupPoints(record.setup().entry().basis())
          .all()
          .forEach(
              (name, at) -> {
                if (provenance.sourcesOf(name).stream()
                    .anyMatch(source -> source.given() == ControlEntry.Kind.CONTROL)) {
                  used.put(name, at);
                }
              });
    }
    used.replaceAll((name, at) -> system.converted(record, at));
    return used;
  }
}
