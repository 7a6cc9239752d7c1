package org.alidade.controller;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.KeypadQueue;
import org.alidade.controller.measuring.MeasuringThread;
import org.alidade.controller.program.Tasks;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.StoreException;
import org.alidade.controller.store.Transaction;
import org.alidade.instruments.Board;
import org.alidade.instruments.ClockState;
import org.alidade.instruments.Fault;
import org.alidade.protocol.record.Flag;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** What the command thread does unasked, before each command and at least once a second. */
final class Housekeeping {
  private final OpenJob job;
  private final MeasuringThread measuring;
  private final Programs programs;
  private final Tasks tasks;
  private final JobStore store;
  private final DiskWatch disk;
  private final Board board;
  private final Publisher publisher;
  private @Nullable Fault logged;

  Housekeeping(
      OpenJob job,
      MeasuringThread measuring,
      Programs programs,
      Tasks tasks,
      JobStore store,
      DiskWatch disk,
      Board board,
      Publisher publisher) {
    this.job = job;
    this.measuring = measuring;
    this.programs = programs;
    this.tasks = tasks;
    this.store = store;
    this.disk = disk;
    this.board = board;
    this.publisher = publisher;
  }

  /** Starts a transaction whose records say so if their time cannot be believed. */
  Transaction begin() {
    return store.begin(
        board.clockState() == ClockState.UNSYNCHRONISED
            ? List.of(Flag.CLOCK_UNSYNCHRONISED.text())
            : List.of());
  }

  /** Whatever a {@link StoreException} cuts short is taken up again by the next call. */
  void catchUp() {
    logFault();
    if (disk.look()) {
      publisher.changed();
    }
    job.compareWithFiles(this::begin);
    KeypadQueue keypad = measuring.keypad();
    for (KeypadQueue.Sent sent = keypad.peek(); sent != null; sent = keypad.peek()) {
      record(sent);
      keypad.remove();
      publisher.changed();
    }
    job.setups().notice(measuring.health().interruptions());
  }

  /**
   * Makes ready for a command that reads the instrument, and must find the aim as it was at this
   * time.
   */
  void beforeMeasuring(OptionalLong aimOf) {
    job.reviewResumedSetup(this::begin);
    measuring.requireAimOf(aimOf);
  }

  void afterMeasuring() {
    measuring.requireAimOf(OptionalLong.empty());
  }

  /** What the reply to a command that stores this must warn of. */
  List<String> warnings(Transaction transaction) {
    return transaction.addsRecords() ? disk.shortage().stream().toList() : List.of();
  }

  /** Takes the running task's step if it is due; returns the nanoseconds until the next is. */
  long advanceTask() {
    if (tasks.untilDue() == 0) {
      tasks.step(begin());
      publisher.changed();
    }
    return tasks.untilDue();
  }

  private void record(KeypadQueue.Sent sent) {
    try {
      job.reviewResumedSetup(this::begin);
      Transaction transaction = begin();
      programs.record(sent, transaction);
      store.commit(transaction);
      disk.keypadStored();
    } catch (StoreException e) {
      disk.keypadRefused();
      throw e;
    }
  }

  /** The measuring thread may not write the log. */
  private void logFault() {
    Fault fault = measuring.health().ailment();
    if (Objects.equals(fault, logged)) {
      return;
    }
    logged = fault;
    if (fault == null) {
      Logger.info("The instrument is working again");
    } else if (measuring.health().isConnected()) {
      Logger.warn("{}", fault);
    } else {
      Logger.warn("Waiting for the instrument: {}", fault.words());
    }
  }
}
