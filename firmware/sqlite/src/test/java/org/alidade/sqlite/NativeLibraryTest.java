package org.alidade.sqlite;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeLibraryTest {
  /** Linux's pids end at 2²². */
  private static final String DEAD = "alidade-native-99999999-";

  @TempDir Path tmp;

  @Test
  void clearsWhatDeadProcessesLeft() throws IOException {
    Path dead = library(DEAD + 1);
    Files.createFile(dead.resolveSibling("libsqlitejdbc.so"));
    Path earlierLife = library("alidade-native-" + ProcessHandle.current().pid() + "-1");
    assertTrue(Files.isDirectory(NativeLibrary.claimIn(tmp)));
    assertFalse(Files.exists(dead.getParent()));
    assertFalse(Files.exists(earlierLife.getParent()));
  }

  @Test
  void leavesAllElseAlone() throws IOException {
    long alive = ProcessHandle.current().parent().orElseThrow().pid();
    Path inUse = library("alidade-native-" + alive + "-1");
    Path linked = library("elsewhere");
    Files.createSymbolicLink(tmp.resolve(DEAD + 1), linked.getParent());
    Path notes = Files.createFile(library(DEAD + 2).resolveSibling("notes.txt"));
    NativeLibrary.claimIn(tmp);
    assertTrue(Files.exists(inUse));
    assertTrue(Files.exists(linked));
    assertTrue(Files.exists(notes));
  }

  private Path library(String folder) throws IOException {
    return Files.createFile(Files.createDirectory(tmp.resolve(folder)).resolve("sqlite-3.so"));
  }
}
