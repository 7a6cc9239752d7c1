package org.alidade.instruments;

/** What a distance is measured to. */
public enum TargetMode {
  /** A prism. */
  PRISM,
  /** Whatever surface the beam meets. */
  REFLECTORLESS
}
