package org.alidade.geodesy.grid;

import java.util.function.Consumer;

/** What a position in plan is given in: a grid, or latitude and longitude. */
public sealed interface ReferenceSystem permits Grid, Geographic {
  /**
   * Reads what {@link Grid#of} does, a grid as WKT, a geographic code, or the horizontal part of a
   * compound code or of a PROJ string with vertical terms. It opens no file.
   *
   * @param notes is told what was left out or is deprecated; show it to the user
   */
  static ReferenceSystem of(String crs, Consumer<String> notes) {
    return HorizontalPart.of(crs, notes);
  }

  /** The text that gives this system again. */
  String crs();
}
