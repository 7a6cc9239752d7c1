package org.alidade.fieldbook.export;

import org.alidade.drawing.FeatureCode.Symbol;
import org.alidade.geodesy.Decimals;

/** The blocks of symbols, about one unit in radius. On layer 0 they take their insert's colour. */
final class DxfSymbols {
  private DxfSymbols() {}

  static String block(Symbol symbol) {
    String shape =
        switch (symbol) {
          case NONE -> "";
          case CROSS -> rays(4, 0, 0.5);
          case CIRCLE -> circle(0.7);
          case SQUARE -> polygon(4, 0.9, Math.PI / 4);
          case TRIANGLE -> polygon(3, 1.6, Math.PI / 2) + circle(0.2);
          case TREE -> circle(2.4) + circle(0.3) + rays(12, 1.7, 2.4);
          case MANHOLE -> circle(1) + polygon(4, 1, Math.PI / 4);
          case LAMP -> circle(0.5) + rays(8, 0.5, 1.2);
        };
    return entity("BLOCK")
        + DxfFile.group(2, symbol.name())
        + DxfFile.group(70, "0")
        + polar(10, 0, 0)
        + shape
        + entity("ENDBLK");
  }

  private static String circle(double radius) {
    return entity("CIRCLE") + polar(10, 0, 0) + DxfFile.group(40, Double.toString(radius));
  }

  private static String rays(int count, double inner, double outer) {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * i / count;
      lines.append(entity("LINE")).append(polar(10, inner, angle)).append(polar(11, outer, angle));
    }
    return lines.toString();
  }

  private static String polygon(int sides, double radius, double first) {
    StringBuilder lines = new StringBuilder();
    double step = 2 * Math.PI / sides;
    for (int i = 0; i < sides; i++) {
      lines
          .append(entity("LINE"))
          .append(polar(10, radius, first + i * step))
          .append(polar(11, radius, first + (i + 1) * step));
    }
    return lines.toString();
  }

  private static String polar(int code, double radius, double angle) {
    return DxfFile.group(code, Decimals.of(radius * Math.cos(angle), 4))
        + DxfFile.group(code + 10, Decimals.of(radius * Math.sin(angle), 4));
  }

  private static String entity(String type) {
    return DxfFile.group(0, type) + DxfFile.group(8, "0");
  }
}
