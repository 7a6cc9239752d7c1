package org.alidade.simulator.geocom;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.alidade.simulator.geocom.RpcCall.Result;

/** The settings that shape a distance. They outlast a power cycle. */
final class DistanceSettings {
  /** Leica's constant for tape and for a bare surface, which have no glass. */
  static final double NO_GLASS = 0.0344;

  /** Round, mini, tape, 360°, three of the user's, mini 360°, mini zero, the user's. */
  private static final List<Double> PRISMS =
      List.of(0.0, 0.0175, NO_GLASS, 0.0231, 0.0, 0.0, 0.0, 0.030, 0.0, 0.0);

  private static final Set<Integer> SURFACE_MODES = Set.of(5, 8, 11);
  private static final double EARTH_RADIUS = 6_378_000;

  private final StationModel model;
  private double prismConstant;
  private int prismType;
  private int edmMode;
  private double atmosphericPpm;
  private double[] air = {658e-9, 1013.25, 12, 8.3};
  private boolean automatic;

  /** Scale on the central meridian, offset from it, ppm for height, and the user's own ppm. */
  private double[] geometry;

  DistanceSettings(StationBuild build, RpcProcedures rpcs) {
    model = build.model();
    prismConstant = build.prismConstant();
    atmosphericPpm = build.atmosphericPpm();
    geometry = new double[] {1, 0, 0, build.geometricPpm()};
    edmMode = model == StationModel.TPS1000 ? 0 : 2;
    rpcs.answer(2029, call -> Result.of(air[0], air[1], air[2], air[3]));
    rpcs.obey(2028, this::setAir);
    rpcs.answer(2151, call -> Result.of(atmosphericPpm));
    rpcs.obey(2148, call -> atmosphericPpm = call.number(0, -1000, 1000));
    rpcs.answer(
        2154, call -> Result.of(automatic, geometry[0], geometry[1], geometry[2], geometry[3]));
    rpcs.obey(2153, this::setGeometry);
    rpcs.answer(2126, call -> Result.of(ppm(), constant()));
    rpcs.answer(2023, call -> Result.of(constant()));
    rpcs.obey(2024, call -> prismConstant = call.number(0, -1, 1));
    rpcs.answer(2021, call -> Result.of(edmMode));
    rpcs.obey(2020, call -> edmMode = call.choice(0, model == StationModel.TPS1000 ? 5 : 14));
    rpcs.answer(17022, call -> Result.of(isReflectorless()));
    rpcs.obey(17021, call -> edmMode = call.flag(0) ? 5 : 2);
    rpcs.answer(17009, call -> Result.of(prismType));
    rpcs.obey(17008, this::setPrismType);
  }

  boolean isReflectorless() {
    return model != StationModel.TPS1000 && SURFACE_MODES.contains(edmMode);
  }

  /** A bare distance as the instrument shows it. This one puts its geometric ppm in too. */
  double corrected(double bare) {
    return bare * (1 + ppm() / 1e6) + constant();
  }

  private double constant() {
    return isReflectorless() ? NO_GLASS : prismConstant;
  }

  private double ppm() {
    double projection = geometry[0] - 1 + Math.pow(geometry[1] / EARTH_RADIUS, 2) / 2;
    return atmosphericPpm + 1e6 * projection + geometry[2] + geometry[3];
  }

  private void setPrismType(RpcCall call) {
    prismType = call.choice(0, PRISMS.size() - 1);
    prismConstant = PRISMS.get(prismType);
  }

  private void setGeometry(RpcCall call) {
    double[] values =
        IntStream.rangeClosed(1, 4).mapToDouble(i -> call.number(i, -1e7, 1e7)).toArray();
    automatic = call.flag(0);
    geometry = values;
  }

  /** Barrell and Sears for a red laser, with Sprung's formula for the psychrometer. */
  private void setAir(RpcCall call) {
    double pressure = call.number(1, 100, 2000);
    double dry = call.number(2, -100, 100);
    double wet = call.number(3, -100, 100);
    air = new double[] {call.number(0, 0, 1), pressure, dry, wet};
    double saturation = Math.pow(10, 0.7857 + 7.5 * wet / (237.3 + wet));
    double vapour = saturation - 0.000662 * pressure * (dry - wet);
    atmosphericPpm = 286.34 - (0.29525 * pressure - 0.04126 * vapour) / (1 + dry / 273.15);
  }
}
