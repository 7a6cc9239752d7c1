package org.alidade.fieldbook.reduction;

import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** Whether the file's own coordinates and the user's control are in one system. */
final class ControlAgreement {
  /** Metres. Farther apart than this, two positions are not two measurements of one point. */
  private static final double SAME = 0.1;

  private final ControlPoints control;
  private boolean someAgree;
  private boolean someDiffer;
  private boolean heightsDiffer;

  ControlAgreement(ControlPoints control) {
    this.control = control;
  }

  /** Takes a position that the file gives. */
  void compare(@Nullable Mark ofFile) {
    if (ofFile != null) {
      control.find(ofFile.name()).ifPresent(given -> compare(ofFile, given));
    }
  }

  /** Takes a position that the file gives, and the one that follows from the control. */
  void compare(Mark ofFile, Mark byControl) {
    boolean same = KnownPoints.apart(ofFile, byControl) <= SAME;
    someAgree |= same;
    someDiffer |= !same;
    heightsDiffer |= Math.abs(ofFile.height() - byControl.height()) > SAME;
  }

  /** The control overrules the file somewhere, so what was measured from it goes first. */
  boolean isOverruled() {
    return someDiffer || heightsDiffer;
  }

  /** The two have points in common and agree on none, so the file's coordinates are of no use. */
  boolean isForeign() {
    return someDiffer && !someAgree;
  }
}
