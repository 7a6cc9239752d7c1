package org.alidade.survey.adjustment;

/** The standard ellipse of one point's position as seen from another, which no shift changes. */
public record RelativeEllipse(String from, String to, Ellipse ellipse) {}
