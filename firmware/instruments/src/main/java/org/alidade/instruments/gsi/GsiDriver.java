package org.alidade.instruments.gsi;

import static org.alidade.instruments.gsi.GsiLink.SECOND;

import java.io.IOException;
import java.util.function.Consumer;
import org.alidade.config.GsiSettings;
import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.Keypad;
import org.alidade.instruments.KeypadRecord;
import org.alidade.instruments.RestartDetector;
import org.alidade.instruments.Tracker;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A Leica total station that speaks GSI Online, used by the measuring thread alone. It changes no
 * setting on the instrument, and needs only {@code GET/M} or the operator's records.
 *
 * <p>Silence never closes the port, since a record may be sent at any moment and is sent only once.
 */
public final class GsiDriver implements Instrument, Tracker, Keypad, RestartDetector {
  /** How often an instrument that has never given its angles is asked again. */
  private static final long RETRY_NANOS = 5 * SECOND;

  private final GsiSettings settings;
  private final Board board;
  private final GsiLink link;
  private final GsiInstrumentState state;
  private final GsiPoller poller;
  private long nextTry;
  private boolean tracking;
  private boolean answering;

  /** An instrument that is not yet open. */
  public GsiDriver(GsiSettings settings, Board board) {
    this.settings = settings;
    this.board = board;
    link = new GsiLink(settings, board);
    state = new GsiInstrumentState(link, settings);
    poller = new GsiPoller(link, state, board, settings);
  }

  @Override
  public void open() throws IOException {
    link.open();
    state.forget();
    poller.loseStep();
    tracking = false;
    nextTry = board.nanoTime();
  }

  @Override
  public @Nullable Fault measure(Reading out) {
    tracking = false;
    return shoot(out);
  }

  @Override
  public @Nullable Fault track(Reading out) {
    Fault fault = shoot(out);
    tracking = fault == null;
    return fault;
  }

  @Override
  public @Nullable Fault endTracking() {
    tracking = false;
    return null;
  }

  private @Nullable Fault shoot(Reading out) {
    try {
      return acceptOrClear(poller.measure(out, tracking), out);
    } catch (IOException e) {
      return acceptOrClear(GsiFaults.GONE, out);
    }
  }

  @Override
  public @Nullable Fault readAngles(Reading out) {
    try {
      Fault fault = GsiFaults.SILENT;
      if (poller.givesAngles() || board.nanoTime() - nextTry >= 0) {
        fault = poller.angles(out);
        nextTry = board.nanoTime() + RETRY_NANOS;
      }
      if (fault == null && !state.readDirection()) {
        poller.loseStep();
      }
      // It is there and well, but keeps its angles to itself.
      boolean withholdsAngles = !poller.givesAngles() && link.replies() + link.records() > 0;
      return acceptOrClear(
          withholdsAngles && fault != null && fault.kind() != Fault.Kind.SHOT
              ? GsiFaults.NO_ANGLES
              : fault,
          out);
    } catch (IOException e) {
      return acceptOrClear(GsiFaults.GONE, out);
    }
  }

  private @Nullable Fault acceptOrClear(@Nullable Fault fault, Reading out) {
    answering = fault == null;
    if (fault == null && !state.isAnticlockwise()) {
      return null;
    }
    out.clear();
    return fault == null ? GsiFaults.ANTICLOCKWISE : fault;
  }

  @Override
  public String name() {
    return "Leica GSI Online";
  }

  @Override
  public boolean hasRestarted() {
    boolean stationSet = link.keypad.stationWasSet();
    return poller.wasAway() || stationSet;
  }

  /** False also for an instrument that has sent records, and has never answered a command. */
  @Override
  public boolean canBePolled() {
    return settings.poll() && (link.replies() > 0 || link.records() == 0);
  }

  @Override
  public @Nullable Fault listen(Consumer<KeypadRecord> records) {
    try {
      link.skim();
      if (link.keypad.hasRecords()) {
        checkDirection();
      } else if (settings.poll() && !canBePolled() && board.nanoTime() - nextTry >= 0) {
        // Nobody else asks it now, and it may only have been in a menu.
        nextTry = board.nanoTime() + RETRY_NANOS;
        link.writeOff();
        link.askAngles();
      }
      return link.keypad.deliver(records);
    } catch (IOException e) {
      // What came before the port went is good.
      link.keypad.deliver(records);
      return GsiFaults.GONE;
    }
  }

  private void checkDirection() throws IOException {
    if (answering && !link.isOwed() && !state.readDirection()) {
      poller.loseStep();
    }
    if (state.isAnticlockwise()) {
      link.keypad.refuse(GsiFaults.ANTICLOCKWISE);
    }
  }

  @Override
  public void close() {
    link.close();
  }
}
