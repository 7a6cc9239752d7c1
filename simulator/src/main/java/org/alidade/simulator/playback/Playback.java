package org.alidade.simulator.playback;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.config.DriverSettings;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.Keypad;
import org.alidade.instruments.Motor;
import org.alidade.instruments.SettingsCheck;
import org.alidade.instruments.TargetMode;
import org.alidade.instruments.TargetSelector;
import org.alidade.instruments.Tracker;
import org.alidade.instruments.driver.Drivers;
import org.alidade.instruments.wirelog.DriverCall;
import org.alidade.instruments.wirelog.WireEvent;
import org.alidade.simulator.playback.WireLogReader.Event;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Gives the production driver the orders of a wire log, and the bytes that came back then. Nothing
 * waits, and the same log always has the same outcome.
 */
public final class Playback {
  /**
   * What the driver made of one order, or of one record from the keypad.
   *
   * @param point the name in such a record, or empty
   * @param reading NaN where nothing was read
   * @param fault empty if there was none
   */
  public record Outcome(
      double seconds, DriverCall call, String point, Reading reading, String fault) {}

  private final WireLogReader log;
  private final RecordedBoard board;
  private final Instrument driver;
  private final Consumer<Outcome> outcomes;

  private Playback(WireLogReader log, DriverSettings settings, Consumer<Outcome> outcomes) {
    this.log = log;
    this.outcomes = outcomes;
    board = new RecordedBoard(log);
    driver = Drivers.instrument(settings, board);
  }

  /**
   * Plays a whole log.
   *
   * @throws IllegalStateException where the driver does something else than it did then
   */
  public static void play(Path file, DriverSettings settings, Consumer<Outcome> outcomes)
      throws IOException {
    try (WireLogReader log = WireLogReader.open(file)) {
      Playback playback = new Playback(log, settings, outcomes);
      while (log.peek() != null) {
        // What lies between two calls is another sensor's traffic.
        Event event = playback.board.take();
        if (event.is(WireEvent.DRIVER, WireEvent.CALL)) {
          playback.repeat(event);
        }
      }
    } catch (RecordedBoard.Ended ignored) {
      // The firmware was stopped during that call, which therefore has no outcome.
    }
  }

  private void repeat(Event event) {
    List<String> words = List.of(event.text().split(" ", -1));
    double seconds = event.nanos() / 1e9;
    DriverCall call;
    Reading reading = new Reading();
    String fault;
    try {
      call = DriverCall.valueOf(words.get(0).toUpperCase(Locale.ROOT));
      Fault found = call(call, words, seconds, reading);
      fault = found == null ? "" : found.toString();
    } catch (IOException e) {
      call = DriverCall.OPEN;
      fault = String.valueOf(e.getMessage());
    } catch (InputException e) {
      throw e;
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new InputException(
          log.place(event.line()) + "this call is damaged. Cut the log off above it", e);
    }
    if (!board.peek().bus().equals(WireEvent.DRIVER)) {
      throw board.departure("ends its " + call.word());
    }
    if (!fault.isEmpty()) {
      reading.clear();
    }
    if (call != DriverCall.LISTEN || !fault.isEmpty()) {
      outcomes.accept(new Outcome(seconds, call, "", reading, fault));
    }
  }

  private @Nullable Fault call(DriverCall call, List<String> words, double seconds, Reading out)
      throws IOException {
    return switch (call) {
      case MEASURE -> driver.measure(out);
      case TRACK -> Tracker.of(driver).track(out);
      case READ_ANGLES -> driver.readAngles(out);
      case END_TRACKING -> Tracker.of(driver).endTracking();
      case SELECT -> TargetSelector.of(driver).select(TargetMode.valueOf(words.get(1)));
      case LISTEN ->
          keypad()
              .listen(
                  sent ->
                      outcomes.accept(new Outcome(seconds, call, sent.name(), sent.reading(), "")));
      case TURN_TO ->
          motor().turnTo(Double.parseDouble(words.get(1)), Double.parseDouble(words.get(2)));
      case CHANGE_FACE -> motor().changeFace();
      case SEARCH -> motor().search();
      case FINE_ADJUST -> motor().fineAdjust();
      case OPEN -> {
        driver.open();
        yield null;
      }
      case NAME -> faultless(driver::name);
      case WARNINGS -> faultless(SettingsCheck.of(driver)::warnings);
      case CLOSE -> faultless(driver::close);
    };
  }

  private static @Nullable Fault faultless(Runnable call) {
    call.run();
    return null;
  }

  private Keypad keypad() {
    return driver.capability(Keypad.class).orElseThrow(() -> board.departure("has no keypad"));
  }

  private Motor motor() {
    return driver.capability(Motor.class).orElseThrow(() -> board.departure("has no motor"));
  }
}
