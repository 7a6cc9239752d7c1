package org.alidade.fieldbook.gama;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.alidade.InputException;
import org.alidade.survey.adjustment.Network;
import org.alidade.survey.adjustment.NetworkPoint;
import org.alidade.survey.adjustment.Role;

/** The points of a file. Several tags may speak of one point, and the last word holds. */
final class GamaPoints {
  private static final List<String> PARTS =
      List.of("", "xy", "XY", "z", "Z", "xyz", "XYZ", "XYz", "xyZ");

  /** The coordinates in one tag, NaN where it has none. */
  record Given(String name, double x, double y, double z) {}

  private static final class Draft {
    String place = "";
    double x = Double.NaN;
    double y = Double.NaN;
    double z = Double.NaN;
    Role plan = Role.UNUSED;
    Role level = Role.UNUSED;
  }

  private final Map<String, Draft> drafts = new LinkedHashMap<>();

  Given add(GamaTag tag) {
    Given given =
        new Given(
            tag.point("id", ""),
            tag.number("x", Double.NaN),
            tag.number("y", Double.NaN),
            tag.number("z", Double.NaN));
    if (Double.isNaN(given.x) != Double.isNaN(given.y)) {
      throw tag.refusal(given.name + " has only one of x and y; give both or neither");
    }
    Draft draft = drafts.computeIfAbsent(given.name, name -> new Draft());
    if (drafts.size() > Network.MOST_POINTS) {
      throw tag.refusal("more than the limit of " + Network.MOST_POINTS + " points");
    }
    draft.place = tag.place();
    if (!Double.isNaN(given.x)) {
      draft.x = given.x;
      draft.y = given.y;
    }
    draft.z = Double.isNaN(given.z) ? draft.z : given.z;
    assign(draft, parts(tag, "adj"), Role.ADJUSTED, Role.CONSTRAINED);
    assign(draft, parts(tag, "fix"), Role.FIXED, Role.FIXED);
    return given;
  }

  /** As in Gama, a point with no starting value has no say in the datum, if others have one. */
  List<NetworkPoint> all(GamaAxes compass) {
    boolean planHeld =
        drafts.values().stream().anyMatch(d -> d.plan == Role.CONSTRAINED && !Double.isNaN(d.x));
    boolean levelHeld =
        drafts.values().stream().anyMatch(d -> d.level == Role.CONSTRAINED && !Double.isNaN(d.z));
    return drafts.entrySet().stream()
        .map(
            entry -> {
              Draft d = entry.getValue();
              try {
                return new NetworkPoint(
                    entry.getKey(),
                    compass.easting(d.x, d.y),
                    compass.northing(d.x, d.y),
                    d.z,
                    loosened(d.plan, planHeld && Double.isNaN(d.x)),
                    loosened(d.level, levelHeld && Double.isNaN(d.z)));
              } catch (InputException e) {
                throw e.at(d.place);
              }
            })
        .toList();
  }

  private static Role loosened(Role role, boolean loose) {
    return loose && role == Role.CONSTRAINED ? Role.ADJUSTED : role;
  }

  private static String parts(GamaTag tag, String key) {
    String parts = tag.text(key);
    if (!PARTS.contains(parts)) {
      throw tag.refusal("%s=\"%s\" must be xy, z or xyz, or with XY or Z".formatted(key, parts));
    }
    return parts;
  }

  private static void assign(Draft draft, String parts, Role small, Role capital) {
    draft.plan = parts.contains("xy") ? small : parts.contains("XY") ? capital : draft.plan;
    draft.level = parts.contains("z") ? small : parts.contains("Z") ? capital : draft.level;
  }
}
