package org.alidade.simulator.site;

import org.alidade.survey.station.Mark;

/**
 * A reflector that stands on the site.
 *
 * @param centre where the crew think that it is
 * @param error how far it is from there
 */
record Reflector(Mark centre, Vector error) {}
