package org.alidade.survey.adjustment;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.alidade.InputException;

/** The cause of a refusal that leaving some coordinates out would mend. */
final class Undetermined extends Exception {
  private static final long serialVersionUID = 1;

  final transient Set<String> inPlan = new HashSet<>();
  final transient Set<String> inHeight = new HashSet<>();

  static InputException refusal(String message, Stream<Parameter> loose) {
    Undetermined cause = new Undetermined();
    loose
        .filter(Parameter::isCoordinate)
        .forEach(
            p ->
                (p.axis == Parameter.Axis.HEIGHT ? cause.inHeight : cause.inPlan)
                    .add(p.node.name()));
    return new InputException(message, cause);
  }

  NetworkPoint without(NetworkPoint p) {
    return new NetworkPoint(
        p.name(),
        p.easting(),
        p.northing(),
        p.height(),
        inPlan.contains(p.name()) ? Role.UNUSED : p.plan(),
        inHeight.contains(p.name()) ? Role.UNUSED : p.level());
  }
}
