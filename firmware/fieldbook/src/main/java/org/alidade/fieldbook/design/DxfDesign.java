package org.alidade.fieldbook.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.alidade.drawing.alignment.Alignment;
import org.alidade.drawing.alignment.PlanElement;
import org.alidade.drawing.alignment.VerticalProfile;
import org.alidade.drawing.alignment.VerticalProfile.GradeBreak;
import org.alidade.drawing.surface.Tin;
import org.alidade.drawing.surface.TinBuilder;
import org.alidade.fieldbook.design.DesignFile.Part;
import org.alidade.fieldbook.text.TextFile;

/**
 * A DXF's model space: lines, arcs and polylines as alignments, and a layer's faces as a surface.
 */
final class DxfDesign {
  private static final Map<String, String> UNITS =
      Map.of(
          "1",
          "inch",
          "2",
          "foot",
          "4",
          "millimeter",
          "5",
          "centimeter",
          "6",
          "meter",
          "7",
          "kilometer",
          "21",
          "USSurveyFoot");

  private final String file;
  private final DxfEntities dxf;
  private final List<Part<Alignment>> alignments = new ArrayList<>();
  private final Map<String, TinBuilder> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Integer> counts = new TreeMap<>();
  private String unit = "not stated";

  DxfDesign(TextFile source) {
    file = source.name();
    dxf = new DxfEntities(source.lines());
  }

  DesignFile read() {
    String section = "";
    while (dxf.next()) {
      String type = dxf.type();
      if (type.equals("SECTION")) {
        section = dxf.text(2, "");
        int at = dxf.groups().indexOf(new DxfEntities.Group(9, "$INSUNITS"));
        if (at >= 0 && at + 1 < dxf.groups().size()) {
          unit = UNITS.getOrDefault(dxf.groups().get(at + 1).value(), unit);
        }
      } else if (section.equals("ENTITIES")
          && !List.of("ENDSEC", "VERTEX", "SEQEND").contains(type)) {
        counts.merge((dxf.number(67) != 1 && entity() ? "" : "skipped ") + type, 1, Integer::sum);
      }
    }
    List<Part<Tin>> surfaces = new ArrayList<>();
    layers.forEach((layer, tin) -> surfaces.add(new Part<>(layer, List.of(), tin::build)));
    return new DesignFile(
        file,
        unit,
        alignments,
        surfaces,
        counts.entrySet().stream().map(count -> count.getKey() + ": " + count.getValue()).toList());
  }

  private boolean entity() {
    String name = dxf.text(8, "0") + "/" + dxf.text(5, String.valueOf(alignments.size() + 1));
    if (dxf.type().equals("3DFACE")) {
      face();
      return true;
    }
    int flags = dxf.type().endsWith("POLYLINE") ? (int) dxf.number(70) : 0;
    boolean inWorld = dxf.type().equals("LINE") || (flags & 8) != 0;
    boolean tilted = !inWorld && Math.hypot(dxf.number(210), dxf.number(220)) > 1e-12;
    boolean mirrored = !inWorld && dxf.number(230) < 0;
    if (tilted || (flags & (16 | 64)) != 0) {
      return false;
    }
    List<double[]> vertices = vertices(inWorld);
    if (vertices.size() < 2) {
      return false;
    }
    if ((flags & 1) != 0) {
      vertices.add(vertices.get(0));
    }
    double[] path = vertices.stream().flatMapToDouble(Arrays::stream).toArray();
    for (int i = 0; mirrored && i < path.length; i++) {
      path[i] *= i % 4 == 1 ? 1 : -1;
    }
    alignments.add(new Part<>(name, List.of(), () -> alignment(path)));
    return true;
  }

  /** Each is x, y, z and the bulge of the segment that leaves it. */
  private List<double[]> vertices(boolean inWorld) {
    List<double[]> vertices = new ArrayList<>();
    switch (dxf.type()) {
      case "LINE" -> vertices.addAll(List.of(corner(0), corner(1)));
      case "ARC", "CIRCLE" -> {
        double sweep = ((dxf.number(51) - dxf.number(50)) % 360 + 360) % 360;
        double half = Math.toRadians(sweep == 0 ? 360 : sweep) / 2;
        for (int i = 0; i < 3; i++) {
          double angle = Math.toRadians(dxf.number(50)) + i * half;
          vertices.add(
              new double[] {
                dxf.number(10) + dxf.number(40) * Math.cos(angle),
                dxf.number(20) + dxf.number(40) * Math.sin(angle),
                dxf.number(30),
                Math.tan(half / 4)
              });
        }
      }
      case "LWPOLYLINE" -> {
        double height = dxf.number(38);
        for (DxfEntities.Group group : dxf.groups()) {
          if (group.code() == 10) {
            vertices.add(new double[] {dxf.parse(group.value()), 0, height, 0});
          } else if (!vertices.isEmpty() && (group.code() == 20 || group.code() == 42)) {
            vertices.get(vertices.size() - 1)[group.code() == 20 ? 1 : 3] =
                dxf.parse(group.value());
          }
        }
      }
      case "POLYLINE" -> {
        double height = dxf.number(30);
        while (dxf.next() && dxf.type().equals("VERTEX")) {
          // A spline's frame is not on the line.
          if (((int) dxf.number(70) & 16) == 0) {
            vertices.add(
                new double[] {
                  dxf.number(10), dxf.number(20), inWorld ? dxf.number(30) : height, dxf.number(42)
                });
          }
        }
      }
      default -> {}
    }
    return vertices;
  }

  private double[] corner(int i) {
    return new double[] {dxf.number(10 + i), dxf.number(20 + i), dxf.number(30 + i), 0};
  }

  private void face() {
    TinBuilder tin = layers.computeIfAbsent(dxf.text(8, "0"), layer -> new TinBuilder());
    int first = point(tin, 0);
    int third = point(tin, 2);
    tin.face(first, point(tin, 1), third);
    if (!dxf.text(13, "").isEmpty()
        && !Arrays.equals(corner(3), corner(2))
        && !Arrays.equals(corner(3), corner(0))) {
      tin.face(first, third, point(tin, 3));
    }
  }

  private int point(TinBuilder tin, int corner) {
    double[] at = corner(corner);
    return tin.point(at[0], at[1], at[2]);
  }

  private static Alignment alignment(double[] path) {
    List<PlanElement> plan = new ArrayList<>();
    List<GradeBreak> heights = new ArrayList<>(List.of(new GradeBreak(0, path[2], 0, 0, 0)));
    double chainage = 0;
    for (int i = 0; i + 4 < path.length; i += 4) {
      double dx = path[i + 4] - path[i];
      double dy = path[i + 5] - path[i + 1];
      double chord = Math.hypot(dx, dy);
      if (chord > 1e-9) {
        double half = 2 * Math.atan(path[i + 3]);
        double length = half == 0 ? chord : chord * half / Math.sin(half);
        plan.add(
            new PlanElement(
                path[i],
                path[i + 1],
                Math.atan2(dy, dx) - half,
                2 * half / length,
                2 * half / length,
                length));
        chainage += length;
        heights.add(new GradeBreak(chainage, path[i + 6], 0, 0, 0));
      }
    }
    boolean flat = heights.stream().allMatch(at -> at.height() == 0);
    return new Alignment(0, plan, List.of(), new VerticalProfile(flat ? List.of() : heights));
  }
}
