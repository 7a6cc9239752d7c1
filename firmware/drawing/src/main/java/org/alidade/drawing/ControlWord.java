package org.alidade.drawing;

/** What a word after a feature does to its line. The spelling is the library's. */
public enum ControlWord {
  BEGIN("B BEG", "+7 BEG"),
  END("E END", "-7 END"),
  CLOSE("CLS", "CLO"),
  BEGIN_CURVE("BC", "PC"),
  END_CURVE("EC", "PT"),
  /** Followed by a point's name. */
  JOIN("CPN", "JPN"),
  /** Followed by a length, positive to the right. */
  OFFSET("H", "OH"),
  /** Followed by a length, positive upward. */
  RISE("V", "OV"),
  /** Alone after three corners, or followed by a width after two. */
  RECTANGLE("RECT", "RECT"),
  COMMENT("/", "/");

  final String civil3d;
  final String carlson;

  ControlWord(String civil3d, String carlson) {
    this.civil3d = civil3d;
    this.carlson = carlson;
  }

  boolean takesLength() {
    return this == OFFSET || this == RISE || this == RECTANGLE;
  }
}
