package org.alidade.simulator.page;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.alidade.InputException;
import org.alidade.geodesy.AngleUnit;
import org.alidade.simulator.live.CrewPlan;
import org.alidade.simulator.live.CrewRunner;
import org.alidade.simulator.site.Scenario;
import org.alidade.web.WebReply;
import org.alidade.web.WebRequest;
import org.jspecify.annotations.Nullable;

/** Takes an uploaded scenario or field book. One that is refused leaves the crew at their work. */
final class ScenarioUpload {
  static final int MOST_BYTES = 16_000_000;

  private static final int LONGEST_NAME = 80;

  private final CrewRunner stage;
  private final PageContext around;

  ScenarioUpload(CrewRunner stage, PageContext around) {
    this.stage = stage;
    this.around = around;
  }

  synchronized WebReply load(WebRequest request) throws IOException {
    AngleUnit angles = angles(request.query("angles", ""));
    Path folder = Files.createTempDirectory("alidade-upload");
    Path file = folder.resolve(plain(request.query("name")));
    try {
      stage.change(read(Files.write(file, request.body()), angles));
    } catch (InputException e) {
      // The user knows the file by its name, not by where it was put down.
      throw new InputException(
          String.valueOf(e.getMessage()).replace(folder + File.separator, ""), e);
    } finally {
      Files.deleteIfExists(file);
      Files.delete(folder);
    }
    return WebReply.json(out -> out.bool("ok", true));
  }

  private CrewPlan read(Path file, @Nullable AngleUnit angles) {
    String name = String.valueOf(file.getFileName());
    if (!name.toLowerCase(Locale.ROOT).endsWith(".toml")) {
      return CrewPlan.replay(
          file, angles, Scenario.standard(), around.forBook().get(), stage.terms());
    }
    Scenario scenario = Scenario.read(file);
    return CrewPlan.of(name, scenario, around.forScenario().apply(scenario), stage.terms());
  }

  /** A name that any file system takes, that leads to no other folder, and that keeps its end. */
  private static String plain(String name) {
    String safe = name.replaceAll("[^A-Za-z0-9._ -]", "_");
    safe = safe.substring(Math.max(0, safe.length() - LONGEST_NAME));
    return safe.matches("[. ]*") ? "upload" : safe;
  }

  private static @Nullable AngleUnit angles(String name) {
    if (name.isEmpty()) {
      return null;
    }
    return Arrays.stream(AngleUnit.values())
        .filter(unit -> unit.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new InputException("angles must be deg, gon, dms or mil"));
  }
}
