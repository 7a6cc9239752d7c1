package org.alidade.config.toml;

/** A unit that people type, and that a key's name therefore ends in. */
public enum KeyUnit {
  /** Seconds of arc. */
  ARCSECOND("_arcsec", 648_000 / Math.PI),
  /** Millimetres. */
  MILLIMETRE("_mm", 1e3),
  /** Nanometres. */
  NANOMETRE("_nm", 1e9),
  /** Parts per million. */
  PPM("_ppm", 1e6);

  private final String suffix;
  private final double perBase;

  KeyUnit(String suffix, double perBase) {
    this.suffix = suffix;
    this.perBase = perBase;
  }

  /** A value of this unit in radians, in metres or as a ratio. */
  public double toBase(double value) {
    return value / perBase;
  }

  String key(String stem) {
    return stem + suffix;
  }
}
