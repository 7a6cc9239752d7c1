package org.alidade.survey.monitoring;

/**
 * What the engineer has laid down, in metres.
 *
 * @param threshold a significant displacement that is longer raises an alarm
 * @param maxStep a prism that is further than this from where it last was may be another prism
 * @param baselineCycles how many cycles are averaged for a baseline
 */
public record MonitoringRules(double threshold, double maxStep, int baselineCycles) {}
