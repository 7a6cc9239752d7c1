package org.alidade.instruments.head;

import com.pi4j.io.spi.SpiMode;
import java.io.IOException;
import org.alidade.config.SensorHeadSettings;
import org.alidade.config.SensorHeadSettings.SpiPort;
import org.alidade.config.SensorHeadSettings.TiltSensor;
import org.alidade.config.SensorHeadSettings.WeatherSensor;
import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.instruments.SerialLine;
import org.jspecify.annotations.Nullable;

/** A head's running sensors. A new kind of encoder or distance meter is registered here. */
record HeadSensors(
    MountedEncoder horizontal,
    MountedEncoder vertical,
    DistanceMeter meter,
    @Nullable Compensator compensator,
    @Nullable Bme280 weather) {

  /** Starts every sensor that is fitted, or says which one cannot be. */
  static HeadSensors start(SensorHeadSettings head, ClaimedBuses buses, Board board)
      throws IOException {
    TiltSensor tilt = head.tilt();
    WeatherSensor air = head.weather();
    return new HeadSensors(
        circle("horizontal", head.horizontal(), buses, board),
        circle("vertical", head.vertical(), buses, board),
        meter(head.distance(), buses, board),
        tilt == null ? null : compensator(tilt, buses, board),
        air == null ? null : new Bme280(buses.i2c(Bme280.SENSOR, air.bus(), air.address()), board));
  }

  static MountedEncoder circle(
      String name, SensorHeadSettings.Encoder fitted, ClaimedBuses buses, Board board)
      throws IOException {
    SpiPort port = fitted.spi();
    Encoder encoder =
        switch (fitted.type()) {
          case BISS_C ->
              new BissEncoder(
                  name, buses.spi(name, port, SpiMode.MODE_3), board, fitted.bits(), port.hertz());
          case AKSIM_2 -> new AksimEncoder(name, buses.spi(name, port, SpiMode.MODE_1));
          case SSI, SSI_GRAY ->
              new SsiEncoder(
                  name,
                  buses.spi(name, port, SpiMode.MODE_2),
                  board,
                  fitted.bits(),
                  fitted.type() == SensorHeadSettings.EncoderType.SSI_GRAY,
                  fitted.errorBit());
        };
    // The first transfer may find the clock at the wrong idle level, and is thrown away.
    encoder.read();
    require(encoder.read());
    return new MountedEncoder(encoder, fitted);
  }

  static DistanceMeter meter(
      SensorHeadSettings.DistanceMeter fitted, ClaimedBuses buses, Board board) throws IOException {
    SerialLine line = buses.serial(JrtLaser.SENSOR, fitted.line());
    DistanceMeter meter =
        switch (fitted.type()) {
          case JRT -> new JrtLaser(line, board, fitted.pointer(), fitted.worstSignal());
          case DIMETIX -> new DimetixLaser(line, board, fitted.id());
        };
    require(meter.start());
    return meter;
  }

  static Compensator compensator(TiltSensor fitted, ClaimedBuses buses, Board board)
      throws IOException {
    Scl3300 chip = new Scl3300(buses.spi(Scl3300.SENSOR, fitted.spi(), SpiMode.MODE_0), board);
    require(chip.start());
    return new Compensator(chip, fitted, board);
  }

  /** A head may be switched on in its case: what would only spoil a shot does not stop it. */
  private static void require(@Nullable Fault fault) throws IOException {
    if (fault != null && fault.kind() != Fault.Kind.SHOT) {
      throw new IOException(fault.toString());
    }
  }
}
