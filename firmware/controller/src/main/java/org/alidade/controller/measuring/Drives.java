package org.alidade.controller.measuring;

import java.util.function.Function;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Motor;
import org.jspecify.annotations.Nullable;

/** The sensors with the motor that points them, if there is one. For the command thread. */
public interface Drives extends Sensors {
  /** Whether the instrument has a motor. */
  boolean hasMotor();

  /** Works it, or throws a {@link FaultException}. */
  void drive(Function<Motor, @Nullable Fault> move);
}
