package org.alidade.simulator.site;

import org.alidade.survey.station.Mark;

/**
 * One shot for the crew to take.
 *
 * @param mark the point's name and its true place on the ground
 * @param code empty if it has none
 */
public record SiteTarget(Mark mark, String code, double targetHeight, boolean faceTwo) {
  /** The name of the point. */
  public String name() {
    return mark.name();
  }
}
