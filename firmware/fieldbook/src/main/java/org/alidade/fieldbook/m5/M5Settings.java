package org.alidade.fieldbook.m5;

import org.alidade.InputException;

/** What the instrument's own lines set, each until it is set again. */
final class M5Settings {
  int codeColumn = 11;
  int nameColumn = 16;
  boolean axesStated;
  double instrumentHeight = Double.NaN;
  double targetHeight = Double.NaN;
  double scale = 1;
  private boolean yIsNorth;

  void takeHeights(M5Line line) {
    instrumentHeight = line.has("ih") ? line.metres("ih") : instrumentHeight;
    targetHeight = line.has("th") ? line.metres("th") : targetHeight;
  }

  void take(M5Line line) {
    scale = line.has("m") ? line.number("m") : scale;
    if (scale < 0.5 || scale > 2) {
      throw new InputException("the scale m must lie between 0.5 and 2");
    }
    codeColumn = column(line, "21", codeColumn);
    nameColumn = column(line, "22", nameColumn);
    if (line.has("05")) {
      // The header names the axis to north first: 1 is XY, 2 YX and 3 NE.
      axesStated = true;
      yIsNorth = line.number("05") == 2;
    }
  }

  String eastTag(M5Line line) {
    return line.has("N") ? "E" : yIsNorth ? "X" : "Y";
  }

  String northTag(M5Line line) {
    return line.has("N") ? "N" : yIsNorth ? "Y" : "X";
  }

  private static int column(M5Line line, String tag, int present) {
    double column = line.has(tag) ? line.number(tag) : present;
    if (column < 1 || column > 27) {
      throw new InputException("header field " + tag + " must be a column from 1 to 27");
    }
    return (int) column;
  }
}
