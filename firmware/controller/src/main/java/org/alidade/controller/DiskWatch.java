package org.alidade.controller;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.alidade.controller.measuring.KeypadQueue;
import org.alidade.controller.store.JobStore;
import org.alidade.protocol.record.RawReading;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Says what is wrong with the disk. The command thread looks; any thread may ask. */
final class DiskWatch {
  private static final long MEGABYTE = 1_000_000;
  private static final long LOOK_EVERY = Duration.ofSeconds(1).toNanos();

  private final File folder;
  private final JobStore store;
  private final KeypadQueue keypad;

  private volatile @Nullable String shortage;
  private @Nullable String troubleLogged;
  private int recordsLogged;
  private long lookedAt = System.nanoTime() - LOOK_EVERY;

  DiskWatch(Path folder, JobStore store, KeypadQueue keypad) {
    this.folder = folder.toFile();
    this.store = store;
    this.keypad = keypad;
  }

  /** Why shots are refused, or else that they soon will be. */
  Optional<String> complaint() {
    return store.trouble().map(this::refusal).or(this::shortage);
  }

  /** The warning of low space. */
  Optional<String> shortage() {
    return Optional.ofNullable(shortage);
  }

  /** Measures the free space, tries a disk that has refused, and says whether that has changed. */
  boolean look() {
    boolean changed = announce();
    if (System.nanoTime() - lookedAt >= LOOK_EVERY) {
      lookedAt = System.nanoTime();
      measureSpace();
      store.tryAgain();
      changed |= announce();
    }
    return changed;
  }

  /** Puts the keypad's records into the log, once each, since a power cut would take them. */
  void keypadRefused() {
    List<KeypadQueue.Sent> waiting = keypad.waiting();
    for (KeypadQueue.Sent sent : waiting.subList(recordsLogged, waiting.size())) {
      RawReading raw = sent.shot().pointing(sent.record().targetHeight()).raw();
      Logger.error(
          "{}",
          String.format(
              Locale.ROOT,
              "Keypad record %s is not stored, and waits in memory: code %s, hz %.6f deg,"
                  + " v %.6f deg, slope %.4f m, target height %.4f m",
              sent.record().name(),
              sent.record().code(),
              raw.hzDeg(),
              raw.vDeg(),
              raw.slopeM(),
              raw.targetHeightM()));
    }
    recordsLogged = waiting.size();
  }

  /** The oldest of them has been stored. */
  void keypadStored() {
    recordsLogged = Math.max(0, recordsLogged - 1);
  }

  private String refusal(String trouble) {
    int waiting = keypad.waiting().size();
    return "shots are refused: "
        + trouble
        + (waiting == 0 ? "" : ". Do not switch off: keypad records waiting in memory: " + waiting);
  }

  private void measureSpace() {
    long free = folder.getUsableSpace();
    String found =
        free < JobStore.LOW_SPACE_BYTES
            ? "only " + free / MEGABYTE + " MB are free for the job store. Free some space"
            : null;
    if (found != null && shortage == null) {
      Logger.warn("{}: {}", folder, found);
    }
    shortage = found;
  }

  private boolean announce() {
    String trouble = store.trouble().orElse(null);
    if (Objects.equals(trouble, troubleLogged)) {
      return false;
    }
    troubleLogged = trouble;
    if (trouble == null) {
      Logger.info("The disk takes records again");
    } else {
      Logger.error("Shots are refused: {}", trouble);
    }
    return true;
  }
}
