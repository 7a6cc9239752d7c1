package org.alidade.simulator.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alidade.testkit.Loopback;

/** A copy of a released device's folder, with free ports in its {@code device.toml}. */
record DeviceFolder(Path path) {
  /** Nothing listens on the instrument's port. The panel is switched on. */
  static DeviceFolder copy(String name, Path parent, int brokerPort) throws IOException {
    Path path = Release.copy(name, parent);
    Path config = path.resolve("device.toml");
    Files.writeString(
        config,
        Files.readString(config)
                .replace(":1883\"", ":" + brokerPort + '"')
                .replace(":1212\"", ":" + Loopback.freePort() + '"')
            + "\n[panel]\nport = 0\n");
    return new DeviceFolder(path);
  }

  /** Starts today's firmware on it. */
  AlidadeProcess run() throws IOException {
    return AlidadeProcess.start(path, "run --config device.toml");
  }
}
