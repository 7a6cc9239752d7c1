package org.alidade.fieldbook.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The formats that points can be written in, and all that the command line and the office know of
 * them. A new format is its {@link PointWriter} and one entry here.
 */
@SuppressWarnings("ImmutableEnumChecker") // List.of, Set.of and constructors' references.
public enum ExportFormat {
  CSV(
      CsvWriter::new,
      "CSV",
      "Spreadsheets",
      UTF_8,
      List.of("csv"),
      Trait.TAKES_COLUMNS,
      Trait.PLAIN_ROWS),
  GEOJSON(
      GeoJsonWriter::new,
      "GeoJSON",
      "Maps, on WGS 84",
      UTF_8,
      List.of("geojson", "json"),
      Trait.TAKES_SHIFT,
      Trait.TAKES_CODES,
      Trait.NEEDS_GRID),
  DXF(
      (out, layout, notes) ->
          layout.drafting() == null
              ? new DxfWriter(out, layout, notes)
              : new DxfPlanWriter(out, layout, layout.drafting(), notes),
      "DXF",
      "CAD, with lines",
      DxfText.CODE_PAGE,
      List.of("dxf"),
      Trait.TAKES_LINES,
      Trait.TAKES_CODES),
  LANDXML(
      LandXmlWriter::new,
      "LandXML",
      "Civil design",
      UTF_8,
      List.of("xml", "landxml"),
      Trait.UNIQUE_NAMES,
      Trait.TAKES_CODES),
  GSI(GsiWriter::new, "GSI-16", "Instruments", UTF_8, List.of("gsi")),
  GAMA(
      GamaWriter::new,
      "GNU Gama",
      "Adjustment",
      UTF_8,
      List.of("gkf"),
      Trait.NEEDS_SETUPS,
      Trait.ALWAYS_METRES);

  /** What a format takes and needs, beyond points. */
  public enum Trait {
    /** The user may choose its columns. */
    TAKES_COLUMNS,
    /** The user may state the datum shift to WGS 84. */
    TAKES_SHIFT,
    /** The user may choose the codes that are joined by lines. */
    TAKES_LINES,
    /** It holds the lines that a code library makes. */
    TAKES_CODES,
    /** It is in longitude and latitude, so a local job is refused. */
    NEEDS_GRID,
    /** It holds observations: it needs setups and control, and takes no computed point. */
    NEEDS_SETUPS,
    /** No two of its points may have one name. */
    UNIQUE_NAMES,
    /** It is in metres, whatever unit is asked for. */
    ALWAYS_METRES,
    /** It states no grid, so a row may lack a position or be in another grid than the last. */
    PLAIN_ROWS
  }

  private interface Opener {
    PointWriter open(Writer out, ExportLayout layout, ExportNotes notes) throws IOException;
  }

  private final Opener opener;
  private final String title;
  private final String purpose;
  private final Charset charset;
  private final List<String> endings;
  private final Set<Trait> traits;

  ExportFormat(
      Opener opener,
      String title,
      String purpose,
      Charset charset,
      List<String> endings,
      Trait... traits) {
    this.opener = opener;
    this.title = title;
    this.purpose = purpose;
    this.charset = charset;
    this.endings = endings;
    this.traits = Set.of(traits);
  }

  /** The format that a file's name implies, in any letter case. */
  public static Optional<ExportFormat> ofFile(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> format.endings.stream().anyMatch(end -> lower.endsWith("." + end)))
        .findFirst();
  }

  /** For a message: the formats that have all of {@code traits}, as in "csv, dxf or gsi". */
  public static String choices(Function<ExportFormat, String> name, Trait... traits) {
    List<String> names =
        Arrays.stream(values())
            .filter(format -> format.traits.containsAll(List.of(traits)))
            .map(name)
            .toList();
    return String.join(", ", names).replaceFirst(", ([^,]*)$", " or $1");
  }

  /** Its name after {@code --format}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The usual ending of its files, without the point. */
  public String ending() {
    return endings.get(0);
  }

  /** Its name as people write it. */
  public String title() {
    return title;
  }

  /** What it is good for, in a few words. */
  public String purpose() {
    return purpose;
  }

  /** Whether {@code trait} holds for it. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  Charset charset() {
    return charset;
  }

  PointWriter open(Writer out, ExportLayout layout, ExportNotes notes) throws IOException {
    return opener.open(out, layout, notes);
  }
}
