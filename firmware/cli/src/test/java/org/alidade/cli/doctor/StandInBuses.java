package org.alidade.cli.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.alidade.testkit.Await;
import org.alidade.testkit.Outside;

/**
 * A sensor head that answers with published frames, for a JVM that runs the production board: SPI
 * and I²C by way of buses.c, and the laser on a pseudo-terminal.
 */
public final class StandInBuses implements AutoCloseable {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final Map<String, String> LASER =
      Map.of(
          "55",
          "00",
          "58",
          "",
          "AA80000080",
          "AA8000000001000081",
          "AA80001292",
          "AA8000120001000093",
          "AA0000200001000122",
          "AA0000220003000005F6004565");

  /** What a program printed on both its streams, and how it ended. */
  public record Ended(int exit, String output) {}

  private final Path folder;
  private final Process terminal;

  /** Builds the stand-ins in {@code folder}, and fits every sensor. */
  public StandInBuses(Path folder) throws IOException {
    this.folder = folder;
    compile("buses");
    compile("pi4j-linuxfs");
    // A 22-bit frame as captured, and a 26-bit one built from Renishaw's L-9709-9005.
    Files.writeString(device("spidev0.0"), "* C000867405DE0000\n");
    Files.writeString(device("spidev0.1"), "* C24000003CC00000\n");
    Files.writeString(
        device("spidev1.0"),
        """
        late
        180000E5 1900006A
        40000091 4100C136
        340000DF 35000377
        140000EF 15161E0A
        240000C7 25FFE94E
        280000CD 29007BD4
        2C0000CB 2D3F811D
        """);
    Files.write(device("i2c-1"), bme280());
    String socat = Outside.program("socat").toString();
    terminal = new ProcessBuilder(socat, "PTY,rawer,link=" + device("laser"), "STDIO").start();
    new Thread(this::serveLaser, "laser").start();
    Await.until("the terminal exists", () -> Files.exists(device("laser")));
  }

  private void compile(String name) throws IOException {
    Path headers = Outside.file(Path.of(System.getProperty("java.home"), "include"));
    try (InputStream source = StandInBuses.class.getResourceAsStream(name + ".c")) {
      Outside.run(
          new String(Objects.requireNonNull(source).readAllBytes(), UTF_8),
          "gcc",
          "-Wall",
          "-Werror",
          "-shared",
          "-fPIC",
          "-I" + headers,
          "-I" + headers.resolve("linux"),
          "-o",
          folder.resolve("lib" + name + ".so").toString(),
          "-xc",
          "-");
    }
  }

  /** The example of Bosch's BMP280 data sheet, with a humidity added. */
  private static byte[] bme280() {
    byte[] registers = new byte[256];
    Map.of(
            0x88, "706B436718FC7D8E43D6D00B270B8C00F9FF8C3CF8C67017004B",
            0xD0, "60",
            0xE1, "6A01001329031E",
            0xF7, "655AC07EED007530")
        .forEach(
            (first, hex) ->
                System.arraycopy(HEX.parseHex(hex), 0, registers, first, hex.length() / 2));
    return registers;
  }

  private void serveLaser() {
    try (InputStream in = terminal.getInputStream();
        OutputStream out = terminal.getOutputStream()) {
      StringBuilder request = new StringBuilder();
      for (int next = in.read(); next >= 0; next = in.read()) {
        String reply = LASER.get(request.append(HEX.toHexDigits((byte) next)).toString());
        if (reply != null) {
          out.write(HEX.parseHex(reply));
          out.flush();
          request.setLength(0);
        }
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  /** The file behind {@code /dev/NAME}. */
  public Path device(String name) {
    return folder.resolve(name);
  }

  /** Writes the configuration of this head, with its data beside it. */
  public Path configuration(int brokerPort) throws IOException {
    return Files.writeString(
        folder.resolve("device.toml"),
        """
        device = { id = "ts-01", data_dir = "data" }
        job = { name = "bridge", crs = "EPSG:25832" }
        mqtt.url = "tcp://127.0.0.1:%d"

        [instrument]
        type = "sensor-head"
        horizontal.bits = 22
        vertical.spi_hertz = 500_000
        distance.port = "%s"
        tilt.max_tilt_arcsec = 3000
        trigger.enabled = false
        light.enabled = false
        """
            .formatted(brokerPort, device("laser")));
  }

  /** All that has happened on the buses. */
  public List<String> log() throws IOException {
    return Files.readAllLines(folder.resolve("log"));
  }

  /** Starts a JVM on these buses, which prints into {@code output}. */
  public Process start(Path output, Class<?> main, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dpi4j.library.path=" + folder));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder jvm = new ProcessBuilder(command);
    jvm.environment().put("LD_PRELOAD", folder.resolve("libbuses.so").toString());
    jvm.environment().put("BUSES", folder.toString());
    return jvm.redirectErrorStream(true).redirectOutput(output.toFile()).start();
  }

  /** Runs a JVM on these buses to its end. */
  public Ended run(Class<?> main, String... arguments) throws IOException, InterruptedException {
    Path output = folder.resolve("output");
    Process jvm = start(output, main, arguments);
    try {
      assertTrue(jvm.waitFor(2, TimeUnit.MINUTES), "it never ended");
      return new Ended(jvm.exitValue(), Files.readString(output));
    } finally {
      jvm.destroyForcibly();
    }
  }

  @Override
  public void close() {
    terminal.destroy();
  }
}
