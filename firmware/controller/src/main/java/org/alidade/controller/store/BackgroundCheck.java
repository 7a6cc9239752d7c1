package org.alidade.controller.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.alidade.controller.store.StoreException.Kind;
import org.alidade.sqlite.Database;
import org.alidade.sqlite.Database.Access;
import org.tinylog.Logger;

/**
 * The thread that reads a store through while it is in use, where that would hold up the start.
 *
 * <p>It holds one snapshot from before the first write until the store has proved sound. SQLite
 * copies nothing newer than a reader's snapshot from the log into the file, so what is stored
 * meanwhile is safe in the log, and never goes into a damaged file.
 */
final class BackgroundCheck implements AutoCloseable {
  /** Left where damage was found, so that the next start looks before it writes. */
  static final String MARK = "suspect";

  /** What an SD card reads in a fifth of a second. */
  static final long SMALL_BYTES = 4 << 20;

  private final Path folder;
  private final Database snapshot;
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private volatile boolean abandoned;

  private BackgroundCheck(Path folder) {
    this.folder = folder;
    snapshot = JobStoreFile.open(folder.resolve(JobStore.FILE), Access.READ);
  }

  /** Refuses a store that is plainly unfit, and says whether it has read all of it. */
  static boolean admit(Path folder) {
    Path mark = folder.resolve(MARK);
    if (folder.resolve(JobStore.FILE).toFile().length() > SMALL_BYTES && !Files.exists(mark)) {
      StoreCheck.glance(folder);
      return false;
    }
    StoreCheck.examine(folder);
    try {
      Files.deleteIfExists(mark);
    } catch (IOException e) {
      Logger.debug(e, "The next start reads the whole store again");
    }
    return true;
  }

  /** Takes the snapshot at once. Damage goes to {@code onDamage}, on the audit's thread. */
  static BackgroundCheck start(Path folder, Consumer<StoreException> onDamage) {
    BackgroundCheck audit = new BackgroundCheck(folder);
    try {
      audit.snapshot.execute("BEGIN");
      long newest = audit.snapshot.number("SELECT max(seq) FROM record");
      audit.snapshot.abandonWhen(() -> audit.abandoned);
      Thread thread = new Thread(() -> audit.read(newest, onDamage), "alidade-audit");
      thread.setDaemon(true);
      thread.start();
      return audit;
    } catch (StoreException e) {
      audit.snapshot.close();
      throw e;
    }
  }

  /** Gives up, if it has not finished. */
  @Override
  public void close() {
    abandoned = true;
    ended.join();
    snapshot.close();
  }

  private void read(long newest, Consumer<StoreException> onDamage) {
    Path file = folder.resolve(JobStore.FILE);
    try {
      StoreCheck.requireSound(snapshot, file, newest);
      snapshot.close();
    } catch (StoreException e) {
      if (!abandoned) {
        mark();
        onDamage.accept(
            e.kind() == Kind.DAMAGE ? e : StoreException.damage(file, "it cannot all be read", e));
      }
    } finally {
      ended.complete(null);
    }
  }

  private void mark() {
    try {
      Files.write(folder.resolve(MARK), new byte[0]);
    } catch (IOException e) {
      Logger.debug(e, "The next start must find the damage anew");
    }
  }
}
