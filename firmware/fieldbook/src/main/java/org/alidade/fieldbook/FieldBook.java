package org.alidade.fieldbook;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.alidade.InputException;
import org.alidade.fieldbook.autodesk.FbkReader;
import org.alidade.fieldbook.csv.CsvReader;
import org.alidade.fieldbook.foif.FoifReader;
import org.alidade.fieldbook.geodimeter.GeodimeterReader;
import org.alidade.fieldbook.gsi.GsiCodes;
import org.alidade.fieldbook.gsi.GsiReader;
import org.alidade.fieldbook.idx.IdxReader;
import org.alidade.fieldbook.jobxml.JobXml;
import org.alidade.fieldbook.m5.M5Reader;
import org.alidade.fieldbook.nikon.NikonReader;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.rw5.Rw5Reader;
import org.alidade.fieldbook.sokkia.SdrReader;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.fieldbook.topcon.Gts7Reader;
import org.alidade.fieldbook.topcon.GtsReader;
import org.jspecify.annotations.Nullable;

/** An open file of observations in any format that Alidade reads. */
public final class FieldBook implements AutoCloseable {
  private static final long MAX_BYTES = 2_000_000_000;

  /** {@code reader} gives nothing for a file of another format. */
  private record Format(
      String name, BiFunction<TextFile, AssumedUnits, Optional<EntryReader>> reader) {}

  /**
   * How a file is to be read.
   *
   * @param strict whether a bad record is refused, rather than left out with all that rests on it;
   *     so is one that is off its specification, however plain its meaning
   */
  public record Options(AssumedUnits units, boolean strict, GsiCodes gsiCodes) {}

  private final JobXml jobXml = new JobXml();

  // The first two may be a single line that is too long for the others to look at.
  // The last is the only table.
  private final List<Format> formats =
      List.of(
          new Format("Trimble JobXML", (text, unused) -> jobXml.open(text)),
          new Format("Topcon GTS-210", GtsReader::open),
          new Format("Zeiss/Trimble M5, R4, R5 and Rec500", M5Reader::open),
          new Format("Leica GSI", this::gsi),
          new Format("Carlson or TDS RW5", this::rw5),
          new Format("Sokkia SDR33 and SDR2x", SdrReader::open),
          new Format("Nikon RAW", NikonReader::open),
          new Format("Topcon GTS-7", Gts7Reader::open),
          new Format("Autodesk FBK", FbkReader::open),
          new Format("Leica IDX", IdxReader::open),
          new Format("Geodimeter JOB and ARE", GeodimeterReader::open),
          new Format("FOIF", FoifReader::open),
          new Format("CSV headed " + CsvReader.HEADER, CsvReader::open));

  private final TextFile file;
  private final Options options;
  private final @Nullable Format format;

  private FieldBook(TextFile file, Options options, boolean tables) {
    this.file = file;
    this.options = options;
    format =
        formats.stream()
            .limit(formats.size() - (tables ? 0 : 1))
            .filter(candidate -> candidate.reader().apply(file, options.units()).isPresent())
            .findFirst()
            .orElse(null);
  }

  /** Opens a file or a pipe and recognises its format. A bad record will be refused. */
  public static FieldBook open(Path path, AssumedUnits units) {
    return open(path, units, null);
  }

  /**
   * As {@link #open(Path, AssumedUnits)}; text that is not Unicode is in {@code codePage}, if
   * given.
   */
  public static FieldBook open(Path path, AssumedUnits units, @Nullable Charset codePage) {
    return open(path, new Options(units, true, GsiCodes.USUAL), codePage);
  }

  /** The same, read as {@code options} say. */
  public static FieldBook open(Path path, Options options, @Nullable Charset codePage) {
    TextFile file = text(path, codePage);
    try {
      return of(file, options);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Opens a file or a pipe that may be a field book, to look at it first. */
  public static TextFile text(Path path, @Nullable Charset codePage) {
    return TextFile.open(path, MAX_BYTES, codePage);
  }

  /** Recognises the format of an open file. Closing either closes both. */
  public static FieldBook of(TextFile file, Options options) {
    FieldBook book = new FieldBook(file, options, true);
    if (book.format == null) {
      throw book.unknown(file);
    }
    return book;
  }

  /** The same for an instrument's file; nothing for a table or a file of no known format. */
  public static Optional<FieldBook> ofInstrument(TextFile file, Options options) {
    return Optional.of(new FieldBook(file, options, false)).filter(book -> book.format != null);
  }

  /** The file's name for messages. */
  public String name() {
    return file.name();
  }

  /** Starts a pass from the first entry. Passes are independent of each other. */
  public EntryReader read() {
    EntryReader reader =
        Objects.requireNonNull(format).reader().apply(file, options.units()).orElseThrow();
    return new CodePageCheck(file, new BadRecordCheck(name(), reader, options.strict()));
  }

  @Override
  public void close() {
    file.close();
  }

  private Optional<EntryReader> gsi(TextFile text, AssumedUnits units) {
    return GsiReader.open(text, units, options.gsiCodes(), options.strict());
  }

  private Optional<EntryReader> rw5(TextFile text, AssumedUnits units) {
    return Rw5Reader.open(text, units, options.strict());
  }

  private InputException unknown(TextFile file) {
    if (file.lines().next() == null) {
      return new InputException(file.name() + ": the file is empty");
    }
    return new InputException(
        file.name()
            + ": not a field book in a known format: "
            + formats.stream().map(Format::name).collect(Collectors.joining("; ")));
  }
}
