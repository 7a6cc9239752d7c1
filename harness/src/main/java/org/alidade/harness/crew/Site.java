package org.alidade.harness.crew;

import java.time.Duration;
import org.alidade.config.SerialSettings;
import org.alidade.config.Settings;
import org.alidade.instruments.Board;
import org.alidade.simulator.geocom.GeoComStation;
import org.alidade.simulator.scene.MotorisedScene;
import org.alidade.simulator.scene.Weather;
import org.alidade.simulator.serial.Cable;
import org.alidade.simulator.serial.Transmitter;
import org.alidade.simulator.site.Scenario;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.simulator.site.Tripod;
import org.alidade.survey.station.Mark;

/** The simulator's tripod with an emulated GeoCOM instrument, and what may befall them. */
final class Site {
  /** The constant of the prism that the crew sometimes take by mistake, in metres. */
  static final double OTHER_PRISM = 0.06;

  private final Tripod tripod;
  private final Cable<GeoComStation> cable;
  private volatile double prism;
  private volatile boolean atKeypad;
  private Mark station;
  private int circle;
  private double instrumentHeight = 1.5;

  Site(Settings settings, Scenario scenario, long seed, Mark first) {
    SimulatedSite simulated = SimulatedSite.of(scenario, settings, seed);
    tripod = simulated.tripod();
    station = first;
    tripod.setUp(first, 1.5);
    cable =
        new Cable<>(
            ((SerialSettings) settings.instrument().driver()).port(),
            false,
            line -> new GeoComStation(simulated.geocom(), new WithPrism(), new Port(line)));
  }

  Board board() {
    return cable;
  }

  /** Where the instrument truly stands. */
  Mark station() {
    return station;
  }

  double instrumentHeight() {
    return instrumentHeight;
  }

  /** A number that changes whenever the circle's zero does. */
  int circle() {
    return circle;
  }

  void stand(Mark place, double instrumentHeight) {
    tripod.setUp(place, instrumentHeight);
    station = place;
    this.instrumentHeight = instrumentHeight;
    circle++;
  }

  void aim(Mark place, double targetHeight, boolean faceTwo) {
    tripod.aim(place, targetHeight, faceTwo);
  }

  void knock(double turnDegrees, double tipDegrees) {
    tripod.knock(Math.toRadians(turnDegrees), Math.toRadians(tipDegrees));
    circle++;
  }

  void changeBattery() {
    cable.powerCycle();
    cable.skipDelays();
    circle++;
  }

  /** Puts a prism with this constant on the pole. */
  void holdPrism(double constant) {
    prism = constant;
  }

  /** Chooses a prism constant on the instrument itself. */
  void keyInPrism(double constant) {
    cable.operate(
        instrument -> {
          atKeypad = true;
          ("\n%R1Q,2024:" + constant + "\r\n").chars().forEach(instrument::receive);
          atKeypad = false;
        });
  }

  /** What is done at the keypad is not answered on the port. */
  private final class Port implements Transmitter {
    private final Transmitter line;

    Port(Transmitter line) {
      this.line = line;
    }

    @Override
    public long now() {
      return line.now();
    }

    @Override
    public void send(Duration delay, byte[] bytes) {
      if (!atKeypad) {
        line.send(delay, bytes);
      }
    }
  }

  private final class WithPrism implements MotorisedScene {
    @Override
    public double distance() {
      return tripod.distance() - prism;
    }

    @Override
    public double horizontal() {
      return tripod.horizontal();
    }

    @Override
    public double vertical() {
      return tripod.vertical();
    }

    @Override
    public double tiltAlong() {
      return tripod.tiltAlong();
    }

    @Override
    public double tiltAcross() {
      return tripod.tiltAcross();
    }

    @Override
    public double surfaceDistance() {
      return tripod.surfaceDistance();
    }

    @Override
    public Weather weather() {
      return tripod.weather();
    }

    @Override
    public void turnTo(double horizontal, double vertical) {
      tripod.turnTo(horizontal, vertical);
    }

    @Override
    public Prisms findPrism(double horizontalRange, double verticalRange) {
      return tripod.findPrism(horizontalRange, verticalRange);
    }
  }
}
