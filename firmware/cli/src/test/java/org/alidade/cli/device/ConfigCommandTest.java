package org.alidade.cli.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alidade.cli.Run;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigCommandTest {
  @Test
  void saysHowAValidFileIsUnderstood() {
    Path profile = Outside.root().resolve("device-config/profiles/state-plane-feet.toml");
    Run run = Run.of("config", "check", profile.toString());
    assertEquals(0, run.exit());
    assertEquals("", run.err());
    assertTrue(run.out().contains("Florida East (ftUS)), geoid separation -28.0 m"), run.out());
    assertTrue(run.out().contains("unit        us-ft"), run.out());
  }

  @Test
  void listsAllThatAnEmptyFileLacks(@TempDir Path folder) throws IOException {
    Run run = Run.of("config", "check", Files.createFile(folder.resolve("d.toml")).toString());
    assertEquals(2, run.exit());
    assertEquals("", run.out());
    assertEquals(5, run.err().lines().filter(line -> line.contains("is missing")).count());
  }

  @Test
  void needsASubcommand() {
    assertEquals(2, Run.of("config").exit());
  }
}
