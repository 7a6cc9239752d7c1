package org.alidade.fieldbook.export;

/**
 * A surveyed point, in metres. Texts may be empty, and what is unknown is NaN.
 *
 * @param station where it was measured from
 */
public record ExportPoint(
    String name, String code, double easting, double northing, double height, String station) {
  boolean hasHeight() {
    return !Double.isNaN(height);
  }
}
