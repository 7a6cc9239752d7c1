package org.alidade.fieldbook.design;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.drawing.alignment.Alignment;
import org.alidade.drawing.surface.Tin;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.fieldbook.xml.XmlReader;
import org.jspecify.annotations.Nullable;

/**
 * What a design file holds.
 *
 * @param unit of lengths, by its name in LandXML, or "not stated"
 * @param contents lines that count all else
 */
public record DesignFile(
    String file,
    String unit,
    List<Part<Alignment>> alignments,
    List<Part<Tin>> surfaces,
    List<String> contents) {
  private static final long MAX_BYTES = 500L << 20;
  private static final Pattern BINARY_DXF = Pattern.compile("AutoCAD Binary DXF");
  private static final int MAX_LISTED = 20;

  /** A part that is built when asked for, so that a faulty one does not bar the others. */
  public record Part<T>(String name, List<String> profiles, Supplier<T> geometry) {}

  /** Reads a file. */
  public static DesignFile read(Path path) {
    return read(path, null);
  }

  /** Reads a file, with heights from the profile of that name, or else each alignment's first. */
  public static DesignFile read(Path path, @Nullable String profile) {
    try (TextFile source = TextFile.open(path, MAX_BYTES)) {
      if (!XmlReader.hasRoot(source, "LandXML")) {
        if (source.startsWith(BINARY_DXF)) {
          throw new InputException(path + ": binary DXF is not read; save it as ASCII DXF");
        }
        return new DxfDesign(source).read();
      }
      return new LandXmlDesign(source, profile).read();
    }
  }

  /** The alignment of that name, or with no name the only one. */
  public Alignment alignment(@Nullable String name) {
    return choose(alignments, "alignment", name);
  }

  /** The surface of that name, or with no name the only one. */
  public Tin surface(@Nullable String name) {
    return choose(surfaces, "surface", name);
  }

  private <T> T choose(List<Part<T>> parts, String kind, @Nullable String name) {
    if (parts.isEmpty()) {
      throw new InputException(file + ": it holds no " + kind);
    }
    List<Part<T>> found =
        parts.stream().filter(part -> name == null || part.name.equals(name)).toList();
    if (found.size() != 1) {
      throw new InputException(
          "%s: %s %ss%s; name one of %s"
              .formatted(
                  file,
                  found.isEmpty() ? "no" : "several",
                  kind,
                  name == null ? "" : " are named " + name,
                  parts.stream().limit(MAX_LISTED).map(Part::name).toList()));
    }
    try {
      return found.get(0).geometry.get();
    } catch (InputException e) {
      throw e.at(kind + " " + found.get(0).name);
    }
  }
}
