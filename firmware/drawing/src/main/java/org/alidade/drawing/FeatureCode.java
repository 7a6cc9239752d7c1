package org.alidade.drawing;

/**
 * What one code means, and how it is drawn.
 *
 * @param name in capitals, without a string number
 * @param colour AutoCAD's colour index, from 1 to 255
 */
public record FeatureCode(
    String name,
    String description,
    boolean isLine,
    String layer,
    int colour,
    Symbol symbol,
    SurfaceRole surface) {
  /** The sign that stands on a point. */
  public enum Symbol {
    NONE,
    CROSS,
    CIRCLE,
    SQUARE,
    TRIANGLE,
    TREE,
    MANHOLE,
    LAMP
  }

  /** What a feature is to a model of the ground. */
  public enum SurfaceRole {
    GROUND,
    BREAKLINE,
    EXCLUDE
  }
}
