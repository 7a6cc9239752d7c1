package org.alidade.simulator.site;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.alidade.config.DeviceSettings;
import org.alidade.config.InstrumentSettings;
import org.alidade.config.JobSettings;
import org.alidade.config.MqttSettings;
import org.alidade.config.SensorHeadSettings;
import org.alidade.config.Settings;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.geodesy.grid.Grid;
import org.alidade.simulator.scene.Scene;
import org.alidade.simulator.scene.Weather;
import org.alidade.survey.correction.Atmosphere;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.correction.Reading;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.setup.Tolerances;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Precision;

/** A device whose every correction matters, read through ideal sensors. */
final class Devices {
  static final Precision EXACT = new Precision(0, 0, 0, 0, 0, 0, 0, 0);
  static final Frame UTM = new GridFrame(Grid.of("EPSG:25832"), 0.13, 45);

  private Devices() {}

  static Settings on(Frame frame, Precision precision, Mark... control) {
    return new Settings(
        new DeviceSettings("test", Path.of("data")),
        new JobSettings(
            "job", frame, ControlPoints.of(List.of(control)), new Tolerances(1, 1, 1, 1)),
        new InstrumentSettings(
            SensorHeadSettings.DEFAULT,
            precision,
            new AxisErrors(3e-3, -2e-3, 4e-3),
            OptionalDouble.of(-0.03),
            Atmosphere.of(658e-9, 1.0002863),
            null,
            5),
        new MqttSettings(URI.create("tcp://127.0.0.1:1883"), Duration.ZERO, Duration.ZERO));
  }

  static Scenario scenario(String text) {
    return new Scenario(Path.of("s.toml"), "version = 1\n" + text);
  }

  static Sight sight(Scene scene, Settings settings) {
    Reading reading = new Reading();
    reading.setAngles(scene.horizontal(), scene.vertical());
    reading.setSlope(scene.distance());
    reading.setTilt(scene.tiltAlong(), scene.tiltAcross(), 0);
    Weather air = scene.weather();
    reading.setWeather(air.celsius(), air.hectopascals(), air.humidityPercent());
    Sight sight = new Sight();
    settings.instrument().corrections().apply(reading, sight);
    return sight;
  }
}
