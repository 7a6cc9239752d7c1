package org.alidade.survey.setup;

import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.correction.Sighted;

/**
 * A corrected, face-one sight with a distance to a point of which only the height is used.
 *
 * @param height of the point under the target
 */
public record Benchmark(String name, double height, double targetHeight, LineOfSight lineOfSight)
    implements Sighted {}
