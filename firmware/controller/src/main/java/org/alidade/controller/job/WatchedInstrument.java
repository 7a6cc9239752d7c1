package org.alidade.controller.job;

import java.util.List;
import java.util.function.Function;
import org.alidade.controller.measuring.Drives;
import org.alidade.controller.measuring.InstrumentHealth;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Motor;
import org.alidade.survey.correction.Corrections;
import org.jspecify.annotations.Nullable;

/**
 * The instrument as the field programs have it. Whatever program a reading is for, it is also
 * evidence on the setup and on the target.
 */
public record WatchedInstrument(Drives instrument, SetupKeeper setups, DeviceTarget target)
    implements Drives {
  @Override
  public MeasuredShot readAngles() {
    return see(instrument.readAngles());
  }

  @Override
  public MeasuredShot measure() {

    return see(instrument.measure());
  }

  /** Takes note of a shot, which may also be one from the keypad. */
  public MeasuredShot see(MeasuredShot shot) {
    setups.see(shot);
    target.see(shot);
    return shot;
  }

  @Override
  public Corrections corrections() {
    return instrument.corrections();
  }

  @Override
  public List<String> warnings() {
    return instrument.warnings();
  }

  @Override
  public InstrumentHealth health() {
    return instrument.health();
  }

  @Override
  public boolean hasMotor() {
    return instrument.hasMotor();
  }

  @Override
  public void drive(Function<Motor, @Nullable Fault> move) {
    instrument.drive(move);
  }
}
