package org.alidade.fieldbook.gama;

/**
 * Where a file's x and y point, and which way its angles turn. Alidade's easting always grows to
 * the east and its northing to the north.
 *
 * @param axes the initials of the directions of x and of y
 * @param turn 1 for clockwise angles, -1 for the others
 */
record GamaAxes(String axes, int turn) {
  static GamaAxes of(GamaTag network) {
    String axes = network.choice("axes-xy", "ne", "sw", "es", "wn", "en", "nw", "se", "ws");
    String angles = network.choice("angles", "left-handed", "right-handed");
    return new GamaAxes(axes, angles.equals("left-handed") ? 1 : -1);
  }

  /** Whether axis 0 (x) or 1 (y) runs east and west. */
  boolean isEasting(int axis) {
    return "ew".indexOf(axes.charAt(axis)) >= 0;
  }

  /** -1 for an axis that grows to the west or the south. */
  int sign(int axis) {
    return "ws".indexOf(axes.charAt(axis)) >= 0 ? -1 : 1;
  }

  double easting(double x, double y) {
    return isEasting(0) ? sign(0) * x : sign(1) * y;
  }

  double northing(double x, double y) {
    return isEasting(0) ? sign(1) * y : sign(0) * x;
  }

  /** In words, for one who looks for x and y in the result. */
  String explained() {
    int east = isEasting(0) ? 0 : 1;
    return "easting = " + signed(east) + ", northing = " + signed(1 - east);
  }

  private String signed(int axis) {
    return (sign(axis) < 0 ? "-" : "") + "xy".charAt(axis);
  }
}
