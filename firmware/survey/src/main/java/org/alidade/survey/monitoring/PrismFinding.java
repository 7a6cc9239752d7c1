package org.alidade.survey.monitoring;

import org.jspecify.annotations.Nullable;

/**
 * What one cycle says of one prism.
 *
 * @param prism as it is to be remembered
 * @param displacement null unless the prism itself was measured and had a baseline; but if it is
 *     {@link State#UNIDENTIFIED}, how far it would have moved if it is the prism
 * @param instead the prism that was found in its place, or null
 */
public record PrismFinding(
    MonitoredPrism prism,
    State state,
    @Nullable Displacement displacement,
    @Nullable String instead) {

  /** The kinds of finding. */
  public enum State {
    /** Its first measurement. */
    BASELINE,
    /** It has no significant displacement. */
    STABLE,
    /** It has one. */
    MOVED,
    /** Nothing was measured. */
    MISSING,
    /** Another known prism was measured. */
    WRONG_PRISM,
    /** Either a stranger was measured, or the prism has leapt. */
    UNIDENTIFIED
  }
}
