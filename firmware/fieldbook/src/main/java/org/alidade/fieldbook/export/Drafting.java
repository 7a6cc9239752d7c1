package org.alidade.fieldbook.export;

import org.alidade.InputException;
import org.alidade.drawing.CodeLibrary;

/**
 * How coded points become a drawing.
 *
 * @param scale labels and symbols are sized for a plot at 1 to this
 */
public record Drafting(CodeLibrary library, int scale) {
  /** The scale of a site plan. */
  public static final int USUAL_SCALE = 250;

  /** Refuses a scale that no plan has. */
  public Drafting {
    if (scale < 1 || scale > 1_000_000) {
      throw new InputException("The scale must be from 1 to 1000000, such as 500 for 1:500");
    }
  }
}
