package org.alidade.fieldbook.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.alidade.drawing.alignment.Alignment;
import org.alidade.drawing.surface.Tin;
import org.alidade.drawing.surface.TinBuilder;
import org.alidade.fieldbook.design.DesignFile.Part;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.fieldbook.xml.XmlElement;
import org.alidade.fieldbook.xml.XmlReader;
import org.jspecify.annotations.Nullable;

/** One pass over a LandXML file. */
final class LandXmlDesign {
  private final String file;
  private final @Nullable String profile;
  private final XmlReader xml;
  private final LandXmlValues values = new LandXmlValues();
  private final List<Part<Alignment>> alignments = new ArrayList<>();
  private final List<Part<Tin>> surfaces = new ArrayList<>();
  private final Map<String, Integer> counts = new TreeMap<>();
  private String unit = "not stated";

  LandXmlDesign(TextFile source, @Nullable String profile) {
    this.profile = profile;
    file = source.name();
    xml = new XmlReader(source);
  }

  DesignFile read() {
    children();
    List<String> contents =
        counts.entrySet().stream().map(count -> count.getKey() + ": " + count.getValue()).toList();
    return new DesignFile(file, unit, alignments, surfaces, contents);
  }

  private void children() {
    while (xml.next()) {
      switch (xml.name()) {
        case "LandXML", "Units", "CgPoints", "Alignments", "Surfaces", "Parcels", "PlanFeatures" ->
            children();
        case "Metric", "Imperial" -> units(xml.read());
        case "Alignment" -> alignment();
        case "Surface" -> surface();
        case "CgPoint" -> {
          values.remember(xml.read());
          counts.merge("points", 1, Integer::sum);
        }
        default -> {
          counts.merge("skipped " + xml.name(), 1, Integer::sum);
          xml.skip();
        }
      }
    }
  }

  private void units(XmlElement units) {
    unit = units.attributes().getOrDefault("linearUnit", unit);
    String heights = units.attribute("elevationUnit");
    if (!heights.isEmpty()
        && !heights.equals(unit)
        && !(heights.equals("feet") && unit.endsWith("oot"))) {
      throw units.refusal(
          "heights are in " + heights + " and lengths in " + unit + "; export in one unit");
    }
  }

  private void alignment() {
    XmlElement head =
        new XmlElement(file, xml.line(), xml.name(), xml.attributes(), "", new ArrayList<>());
    alignmentParts(head.children());
    List<String> profiles =
        LandXmlAlignment.profiles(head).stream().map(part -> part.attribute("name")).toList();
    alignments.add(
        new Part<>(
            head.attribute("name"),
            profiles,
            () -> new LandXmlAlignment(values).build(head, profile)));
  }

  private void alignmentParts(List<XmlElement> parts) {
    while (xml.next()) {
      switch (xml.name()) {
        case "Profile" -> alignmentParts(parts);
        case "CoordGeom", "StaEquation", "ProfAlign" -> parts.add(xml.read());
        default -> xml.skip();
      }
    }
  }

  private void surface() {
    String name = xml.attributes().getOrDefault("name", "");
    TinBuilder tin = new TinBuilder();
    surfaceParts(tin, new HashMap<>());
    surfaces.add(new Part<>(name, List.of(), tin::build));
  }

  private void surfaceParts(TinBuilder tin, Map<String, Integer> ids) {
    while (xml.next()) {
      switch (xml.name()) {
        case "Definition", "Pnts", "Faces" -> surfaceParts(tin, ids);
        case "P" -> {
          XmlElement point = xml.read();
          double[] at = values.coordinates(point, 3);
          if (ids.put(point.attribute("id"), tin.point(at[1], at[0], at[2])) != null) {
            throw point.refusal("the id " + point.attribute("id") + " is used twice");
          }
        }
        case "F" -> face(xml.read(), tin, ids);
        default -> xml.skip();
      }
    }
  }

  private static void face(XmlElement face, TinBuilder tin, Map<String, Integer> ids) {
    if (face.attribute("i").equals("1") || face.attribute("i").equals("true")) {
      return;
    }
    String[] names = LandXmlValues.words(face.text());
    if (names.length != 3 && names.length != 4) {
      throw face.refusal("a face needs three or four points");
    }
    int[] corners = new int[names.length];
    for (int i = 0; i < names.length; i++) {
      Integer index = ids.get(names[i]);
      if (index == null) {
        throw face.refusal("the surface has no point " + names[i]);
      }
      corners[i] = index;
      if (i >= 2) {
        tin.face(corners[0], corners[i - 1], corners[i]);
      }
    }
  }
}
