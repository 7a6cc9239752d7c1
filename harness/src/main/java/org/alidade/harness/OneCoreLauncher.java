package org.alidade.harness;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.alidade.testkit.Await;
import org.alidade.testkit.Outside;

/** Starts the unpacked Debian package as its service does, or an empty JVM, on the first core. */
final class OneCoreLauncher {
  private final TrialRun bench;
  private final Path root;
  private final Path cache;
  private final Path empty;
  private int lives;

  OneCoreLauncher(TrialRun bench) throws IOException {
    this.bench = bench;
    root = bench.folder("package");
    cache = bench.folder("cache");
    empty = bench.folder("empty");
    try (Stream<Path> built = Files.list(Outside.root().resolve("packaging/debian/target"))) {
      Path deb = built.filter(file -> file.toString().endsWith(".deb")).findAny().orElseThrow();
      Outside.run("", "dpkg-deb", "-x", deb.toString(), root.toString());
    }
    // Out of its jar, whose opening would flatter the ratios.
    try (InputStream in = EmptyJvm.class.getResourceAsStream("EmptyJvm.class")) {
      Files.copy(in, bench.folder("empty/org/alidade/harness").resolve("EmptyJvm.class"));
    }
  }

  /** The folder of the jar and its flags. */
  Path share() {
    return root.resolve("usr/share/alidade");
  }

  ChildProcess firmware(TrialDevice device) throws IOException {
    return start(root + "/usr/bin/alidade", "run", "--config", device.config().toString());
  }

  /** With the JVM's own flags. It ends at once, unless it is given a word to say. */
  ChildProcess emptyJvm(String... word) throws IOException {
    String java = System.getProperty("java.home") + "/bin/java";
    Stream<String> command = Stream.of(java, "-cp", empty.toString(), EmptyJvm.class.getName());
    return start(Stream.concat(command, Stream.of(word)).toArray(String[]::new));
  }

  /** Waits for the class archive that follows a first start. */
  void awaitArchive() throws IOException {
    try (Stream<Path> folders = Files.list(cache)) {
      Path archive = folders.findAny().orElseThrow().resolve("classes.jsa");
      Await.until(archive + " is made", () -> Files.exists(archive));
    }
  }

  private ChildProcess start(String... command) throws IOException {
    List<String> line = new ArrayList<>(List.of("taskset", "-c", "0"));
    line.addAll(List.of(command));
    ProcessBuilder builder = new ProcessBuilder(line);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("CACHE_DIRECTORY", cache.toString());
    return bench.own(new ChildProcess(builder, root.resolve("life-" + ++lives + ".log")));
  }
}
