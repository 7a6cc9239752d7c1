package org.alidade.protocol.record;

import java.util.List;
import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/** A job's code library: the name of a preset, or a firm's own rows. Both are empty for none. */
public record JobCodes(String preset, List<Row> rows) {
  /** One row of a library's table. */
  public record Row(
      String code,
      String kind,
      String description,
      String layer,
      String colour,
      String symbol,
      String surface) {
    private static Row read(JsonIn in) {
      return new Row(
          in.text("code"),
          in.text("kind"),
          in.text("description", ""),
          in.text("layer", ""),
          in.text("colour", ""),
          in.text("symbol", ""),
          in.text("surface", ""));
    }

    private void write(JsonOut out) {
      out.text("code", code)
          .text("kind", kind)
          .text("description", description)
          .text("layer", layer)
          .text("colour", colour)
          .text("symbol", symbol)
          .text("surface", surface);
    }
  }

  /** Copies the list. */
  public JobCodes {
    rows = List.copyOf(rows);
  }

  /** Reads {@code codes} or {@code code_library}; with neither, the preset is {@code usual}. */
  public static JobCodes read(JsonIn in, String usual) {
    if (!in.has("code_library")) {
      return new JobCodes(in.text("codes", usual), List.of());
    }
    List<Row> rows = in.objects("code_library").stream().map(Row::read).toList();
    if (in.has("codes") || rows.isEmpty()) {
      throw new InputException("code_library: give one row or more, and leave out codes");
    }
    return new JobCodes("", rows);
  }

  void write(JsonOut out) {
    if (!rows.isEmpty()) {
      out.objects("code_library", rows, Row::write);
    } else if (!preset.isEmpty()) {
      out.text("codes", preset);
    }
  }
}
