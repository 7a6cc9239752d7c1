package org.alidade.simulator.crew;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.alidade.config.SensorHeadSettings;
import org.alidade.config.SerialSettings;
import org.alidade.config.Settings;
import org.alidade.instruments.Board;
import org.alidade.simulator.board.EmulatedBoard;
import org.alidade.simulator.board.HeadPart;
import org.alidade.simulator.board.SensorFailure;
import org.alidade.simulator.serial.Cable;
import org.alidade.simulator.serial.EmulatedInstrument;
import org.alidade.simulator.site.SimulatedSite;

/** An emulated instrument of any type, with its faults by the names that users give them. */
final class EmulatedRig {
  static final String PULLED_CABLE = "pulled-cable";
  static final String POWER_CYCLE = "power-cycle";

  private final Board board;
  private final Map<String, Runnable> faults = new LinkedHashMap<>();

  private boolean unplugged;

  EmulatedRig(Settings settings, SimulatedSite site, long seed, boolean realTime) {
    if (settings.instrument().driver() instanceof SensorHeadSettings fitted) {
      EmulatedBoard head =
          new EmulatedBoard(site.tripod().asBuilt(fitted), site.tripod(), seed, realTime);
      board = head;
      listFaults(head);
    } else {
      Cable<EmulatedInstrument<?>> cable =
          Emulators.cable((SerialSettings) settings.instrument().driver(), site, realTime);
      board = cable;
      if (settings.instrument().weather() != null) {
        cable.fit(settings.instrument().weather(), site.tripod()::weather);
      }
      faults.put(PULLED_CABLE, cable::pull);
      faults.put(POWER_CYCLE, cable::powerCycle);
      listFaults(cable, cable.instrument());
    }
  }

  /** A {@link Cable}, or for a sensor head an {@link EmulatedBoard}. */
  Board board() {
    return board;
  }

  Set<String> faults() {
    return Collections.unmodifiableSet(faults.keySet());
  }

  /** Brings about one of the {@link #faults}. */
  void inject(String fault) {
    Objects.requireNonNull(faults.get(fault), fault).run();
  }

  /** Pulls the cable so that {@link #mend} leaves it out, or plugs it in again. */
  synchronized void keepUnplugged(boolean out) {
    unplugged = out;
    if (out) {
      inject(PULLED_CABLE);
    } else {
      mend();
    }
  }

  /** Ends every fault, unless the cable is being kept out. */
  synchronized void mend() {
    if (unplugged) {
      return;
    }
    if (board instanceof Cable<?> cable) {
      cable.operate(EmulatedInstrument::mend);
      cable.plugIn();
    } else if (board instanceof EmulatedBoard head) {
      List.of(HeadPart.values()).forEach(head::mend);
    }
  }

  void switchNoiseOff() {
    if (board instanceof Cable<?> cable) {
      cable.operate(EmulatedInstrument::switchNoiseOff);
    } else if (board instanceof EmulatedBoard head) {
      head.switchNoiseOff();
    }
  }

  boolean isWorkedFromKeypad() {
    return board instanceof Cable<?> cable && cable.instrument().isWorkedFromKeypad();
  }

  /** Sends the present aim from the keypad of an instrument that {@link #isWorkedFromKeypad}. */
  void record(String point, String code, double targetHeight) {
    Cable<?> cable = (Cable<?>) board;
    cable.operate(instrument -> instrument.record(point, code, targetHeight));
    cable.skipDelays();
  }

  private <F extends Enum<F>> void listFaults(Cable<?> cable, EmulatedInstrument<F> instrument) {
    for (F fault : instrument.faults().getEnumConstants()) {
      faults.putIfAbsent(nameOf(fault), () -> cable.operate(same -> instrument.inject(fault)));
    }
  }

  private void listFaults(EmulatedBoard head) {
    faults.put(PULLED_CABLE, () -> head.inject(HeadPart.DISTANCE, SensorFailure.BUS_LOST));
    faults.put(
        POWER_CYCLE,
        () ->
            List.of(HeadPart.DISTANCE, HeadPart.TILT, HeadPart.WEATHER)
                .forEach(part -> head.inject(part, SensorFailure.POWER_DIP)));
    for (HeadPart part : HeadPart.values()) {
      for (SensorFailure failure : SensorFailure.values()) {
        if (failure.befalls(part)) {
          faults.put(nameOf(part) + "-" + nameOf(failure), () -> head.inject(part, failure));
        }
      }
    }
  }

  private static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
