package org.alidade.fieldbook.gsi;

import java.util.Locale;
import org.alidade.InputException;

/** Tells the code blocks of one pass apart: setups, target heights, and features. */
final class CodeBlocks {
  /** What a block is taken for. */
  enum Meaning {
    SETUP,
    TARGET_HEIGHT,
    /** It holds what a setup would, but the file marks its setups in another way. */
    DOUBTFUL,
    FEATURE
  }

  private final GsiCodes codes;
  private String setupCode = "";

  CodeBlocks(GsiCodes codes) {
    this.codes = codes;
  }

  /**
   * Judges the next block.
   *
   * @param unit the metres in the file's unit of length
   * @param anyStation whether a setup or a sight came before
   * @param located whether the present station has a record with coordinates
   */
  Meaning of(GsiBlock block, double unit, boolean anyStation, boolean located) {
    String code = block.text(41).toUpperCase(Locale.ROOT);
    if (!block.has(42)) {
      return Meaning.FEATURE;
    }
    if (codes.named()) {
      if (codes.setups().contains(code)) {
        return Meaning.SETUP;
      }
      return codes.targets().contains(code) ? Meaning.TARGET_HEIGHT : Meaning.FEATURE;
    }
    double height = number(block, 43) * unit;
    // The first block comes before any word has told the unit, so feet must pass too.
    boolean tripod = height >= 0.1 && height <= (anyStation ? 2.6 : 8);
    boolean hasName = !block.text(42).equals("0");
    boolean leica = code.matches("2|21") && setupCode.matches("|2|21");
    boolean isSetup;
    if (leica || code.equals(setupCode)) {
      isSetup = tripod || (hasName && !located);
    } else {
      boolean usual = codes.setups().contains(code) && !located;
      isSetup = setupCode.isEmpty() && tripod && (usual || (!anyStation && hasName && height > 1));
    }
    if (isSetup) {
      setupCode = code;
      return Meaning.SETUP;
    }
    boolean alone = !block.has(43) || block.text(43).equals("0");
    if (codes.targets().contains(code)
        && (!setupCode.isEmpty() || (hasName && alone && number(block, 42) * unit < 10))) {
      return Meaning.TARGET_HEIGHT;
    }
    return hasName && (leica || (tripod && height > 1)) ? Meaning.DOUBTFUL : Meaning.FEATURE;
  }

  private static double number(GsiBlock block, int index) {
    try {
      return block.metres(index);
    } catch (InputException text) {
      return Double.NaN;
    }
  }
}
