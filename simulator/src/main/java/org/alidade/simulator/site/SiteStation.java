package org.alidade.simulator.site;

import org.alidade.survey.station.Mark;

/** A station that the crew occupy, and the backsight that they orient on. */
public record SiteStation(
    Mark station, double instrumentHeight, Mark backsight, double targetHeight) {}
