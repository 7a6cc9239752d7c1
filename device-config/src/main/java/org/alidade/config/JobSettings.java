package org.alidade.config;

import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.survey.setup.Tolerances;
import org.alidade.survey.station.Frame;

/** The survey in hand: what its coordinates mean, and the points that are already known. */
public record JobSettings(String name, Frame frame, ControlPoints control, Tolerances tolerances) {}
