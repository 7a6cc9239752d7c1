package org.alidade.instruments.gsi;

import java.io.IOException;
import org.alidade.config.GsiSettings;
import org.alidade.instruments.gsi.GsiLink.Reply;

/**
 * What is set on the instrument and bears on a reading. The operator can change it at any time, so
 * it is asked for with each shot; but every question is optional, and one that the instrument
 * refuses or ignores is dropped.
 */
final class GsiInstrumentState {
  private static final int TRIES = 2;

  private static final class Question {
    final byte[] command;
    final Reply answer;
    boolean answered;
    int failures;

    Question(String command, Reply answer) {
      this.command = GsiLink.command(command);
      this.answer = answer;
    }
  }

  private final GsiLink link;
  private final boolean asksDirection;
  private final Question rounded = new Question("GET/I/WI51", Reply.WORDS);
  private final Question exact = new Question("GET/I/WI58/WI59", Reply.WORDS);
  private final Question direction = new Question("CONF/171", Reply.DIRECTION);
  private double ppm = Double.NaN;
  private double prismConstant = Double.NaN;
  private boolean anticlockwise;
  private boolean strayDistance;
  private boolean inStep;

  GsiInstrumentState(GsiLink link, GsiSettings settings) {
    this.link = link;
    asksDirection = settings.circle() == GsiSettings.Circle.ASK;
  }

  /** Tries every question afresh: this may be another instrument. */
  void forget() {
    for (Question question : new Question[] {rounded, exact, direction}) {
      question.answered = false;
      question.failures = 0;
    }
  }

  /**
   * Asks either the questions that are known to be answered, or those that are still on trial.
   * Returns whether each had its reply, so that none can still come.
   */
  boolean read(boolean onTrial) throws IOException {
    inStep = true;
    strayDistance = false;
    ppm = Double.NaN;
    prismConstant = Double.NaN;
    if (ask(rounded, onTrial)) {
      ppm = link.words.ppm();
      prismConstant = link.words.prismConstant();
    }
    if (ask(exact, onTrial)) {
      ppm = GsiLine.finer(ppm, link.words.ppm(), 1);
      prismConstant = GsiLine.finer(prismConstant, link.words.prismConstant(), 1e-3);
    }
    askDirection(onTrial);
    return inStep;
  }

  /** Asks for the circle's direction alone. Returns as {@link #read} does. */
  boolean readDirection() throws IOException {
    inStep = true;
    askDirection(!direction.answered);
    return inStep;
  }

  private void askDirection(boolean onTrial) throws IOException {
    if (asksDirection && ask(direction, onTrial)) {
      anticlockwise = link.number() == 1;
    }
  }

  private boolean ask(Question question, boolean onTrial) throws IOException {
    if (question.answered == onTrial || (onTrial && question.failures >= TRIES)) {
      return false;
    }
    link.send(question.command);
    long deadline = link.promptDeadline();
    Reply reply = link.next(deadline);
    if (reply == Reply.DISTANCE && !onTrial) {
      strayDistance = true;
      reply = link.next(deadline);
    }
    if (reply == question.answer) {
      question.answered = true;
      return true;
    }
    inStep &= reply == Reply.ERROR;
    // A busy instrument, or one that has yet to speak, has said nothing about this question.
    boolean busy = reply == Reply.ERROR && link.number() == 100;
    if (onTrial && !busy && link.replies() > 0) {
      question.failures++;
    }
    return false;
  }

  /** The ppm in the distances, or NaN if the last {@link #read} did not learn it. */
  double ppm() {
    return ppm;
  }

  /** The prism constant in the distances, likewise. */
  double prismConstant() {
    return prismConstant;
  }

  /** What the instrument last said. */
  boolean isAnticlockwise() {
    return anticlockwise;
  }

  /** Whether a distance came during the last {@link #read}, which asks for none. */
  boolean heardDistance() {
    return strayDistance;
  }
}
