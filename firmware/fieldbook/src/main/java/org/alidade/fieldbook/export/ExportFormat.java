package org.alidade.fieldbook.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The formats that points can be written in. */
public enum ExportFormat {
  CSV(CsvWriter::new, "csv"),
  GEOJSON(GeoJsonWriter::new, "geojson", "json"),
  DXF(DxfWriter::new, "dxf"),
  LANDXML(LandXmlWriter::new, "xml", "landxml"),
  GSI(GsiWriter::new, "gsi"),
  GAMA(GamaWriter::new, "gkf");

  private interface Opener {
    PointWriter open(Writer out, ExportLayout layout, ExportNotes notes) throws IOException;
  }

  @SuppressWarnings("ImmutableEnumChecker") // A constructor's reference has no state.
  private final Opener opener;

  @SuppressWarnings("ImmutableEnumChecker") // List.of
  private final List<String> extensions;

  ExportFormat(Opener opener, String... extensions) {
    this.opener = opener;
    this.extensions = List.of(extensions);
  }

  /** The format that a file's name implies, in any letter case. */
  public static Optional<ExportFormat> ofFile(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> format.extensions.stream().anyMatch(end -> lower.endsWith("." + end)))
        .findFirst();
  }

  Charset charset() {
    return this == DXF ? DxfText.CODE_PAGE : StandardCharsets.UTF_8;
  }

  PointWriter open(Writer out, ExportLayout layout, ExportNotes notes) throws IOException {
    return opener.open(out, layout, notes);
  }
}
