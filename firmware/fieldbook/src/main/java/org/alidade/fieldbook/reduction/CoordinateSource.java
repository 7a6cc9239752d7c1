package org.alidade.fieldbook.reduction;

/** Where a point's coordinates come from, the most trusted first. */
enum CoordinateSource {
  CONTROL("in the control"),
  STORED("stored in the file"),
  STATION("occupied earlier"),
  MEASURED("measured from an earlier setup");

  private final String phrase;

  CoordinateSource(String phrase) {
    this.phrase = phrase;
  }

  String phrase() {
    return phrase;
  }
}
