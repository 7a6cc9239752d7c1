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
  private final GsiLink talk;
  private final GsiInstrumentState panel;
  private final GsiPoller poller;
  private long nextTry;
  private boolean tracking;
  private boolean answering;

  /** An instrument that is not yet open. */
  public GsiDriver(GsiSettings settings, Board board) {
    this.settings = settings;
    this.board = board;
    talk = new GsiLink(settings, board);
    panel = new GsiInstrumentState(talk, settings);
    poller = new GsiPoller(talk, panel, board, settings);
  }

  @Override
  public void open() throws IOException {
    talk.open();
    panel.forget();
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
      return vouch(poller.measure(out, tracking), out);
    } catch (IOException e) {
      return vouch(GsiFaults.GONE, out);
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
      if (fault == null && !panel.readDirection()) {
        poller.loseStep();
      }
      // It is there and well, but keeps its angles to itself.
      boolean reticent = !poller.givesAngles() && talk.replies() + talk.records() > 0;
      return vouch(
          reticent && fault != null && fault.kind() != Fault.Kind.SHOT
              ? GsiFaults.NO_ANGLES
              : fault,
          out);
    } catch (IOException e) {
      return vouch(GsiFaults.GONE, out);
    }
  }

  private @Nullable Fault vouch(@Nullable Fault fault, Reading out) {
    answering = fault == null;
    if (fault == null && !panel.isAnticlockwise()) {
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
    boolean stationSet = talk.keypad.stationWasSet();
    return poller.wasAway() || stationSet;
  }

  /** False also for an instrument that has sent records, and has never answered a command. */
  @Override
  public boolean canBePolled() {
    return settings.poll() && (talk.replies() > 0 || talk.records() == 0);
  }

  @Override
  public @Nullable Fault listen(Consumer<KeypadRecord> records) {
    try {
      talk.skim();
      if (talk.keypad.hasRecords()) {
        checkDirection();
      } else if (settings.poll() && !canBePolled() && board.nanoTime() - nextTry >= 0) {
        // Nobody else asks it now, and it may only have been in a menu.
        nextTry = board.nanoTime() + RETRY_NANOS;
        talk.writeOff();
        talk.askAngles();
      }
      return talk.keypad.deliver(records);
    } catch (IOException e) {
      // What came before the port went is good.
      talk.keypad.deliver(records);
      return GsiFaults.GONE;
    }
  }

  private void checkDirection() throws IOException {
    if (answering && !talk.isOwed() && !panel.readDirection()) {
      poller.loseStep();
    }
    if (panel.isAnticlockwise()) {
      talk.keypad.refuse(GsiFaults.ANTICLOCKWISE);
    }
  }

  @Override
  public void close() {
    talk.close();
  }
}
