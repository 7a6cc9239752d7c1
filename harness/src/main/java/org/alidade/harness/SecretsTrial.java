package org.alidade.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.alidade.testkit.Authority;
import org.alidade.testkit.Await;
import org.alidade.testkit.Loopback;
import org.alidade.testkit.Mosquitto;
import org.alidade.testkit.Outside;

/** Firmware, doctor and office on a broker that wants TLS, a client certificate and a password. */
final class SecretsTrial implements Trial {
  private static final String PASSWORD = "correct hørse";
  private static final String OFFICE_PASSWORD = "battery-staple";

  /** The plain listener is the operator's. */
  private static final String BROKER =
      """
      user root
      per_listener_settings true
      listener %2$d 127.0.0.1
      allow_anonymous true
      listener %3$d 127.0.0.1
      cafile %1$s/ca.crt
      certfile %1$s/broker.crt
      keyfile %1$s/broker.key
      require_certificate true
      password_file %1$s/passwords
      """;

  @Override
  public void run(TrialRun bench) throws Exception {
    Path keys = bench.folder("keys");
    Authority ca = new Authority(keys);
    ca.issue("broker", "IP:127.0.0.1", 1);
    ca.issue("client", "DNS:client", 1);
    String users = "ts-01:" + PASSWORD + "\noffice:" + OFFICE_PASSWORD + "\n";
    Outside.run("", "mosquitto_passwd", "-U", Files.writeString(ca.file("passwords"), users) + "");
    int plain = Loopback.freePort();
    int secure = Loopback.freePort();
    bench.own(new Mosquitto(keys, secure, BROKER.formatted(keys, plain, secure)));

    TrialDevice device = new TrialDevice(bench, "ts-01", secure);
    String config = device.config().toString();
    Files.writeString(ca.file("word"), "\uFEFF" + PASSWORD + "\r\n");
    Files.writeString(
        device.config(),
        Files.readString(device.config()).replace("url = \"tcp", "url = \"ssl")
            + """
            ca_file = "../keys/ca.crt"
            cert_file = "../keys/client.crt"
            key_file = "../keys/client.key"
            username = "ts-01"
            password_file = "../keys/word"
            """);
    ChildProcess doctor = device.launcher().start("doctor", "--config", config);
    doctor.awaitLog("accepts a connection");
    doctor.awaitExit();
    Path classes = keys.resolve("classes.log");
    device.launcher().flags("-Xlog:class+load:file=" + classes);
    ChildProcess firmware = device.start();

    TrialOffice office = new TrialOffice(bench, secure);
    String options =
        "office --store office.gpkg --broker ssl://127.0.0.1:%d --ca-file ../keys/ca.crt"
                .formatted(secure)
            + " --cert-file ../keys/client.crt --key-file ../keys/client.key"
            + " --username office --password-env WORD";
    ChildProcess wrong =
        office.launcher().environment("WORD", "guess").start(options.split(" ", -1));
    wrong.awaitLog("Check the user name and the password");
    wrong.kill();
    ChildProcess collector =
        office.launcher().environment("WORD", OFFICE_PASSWORD).start(options.split(" ", -1));
    MqttOperator operator = new MqttOperator(bench, device, plain);
    operator.awaitOnline();
    operator.setUp();
    operator.measure();
    operator.ledger().audit(device, office);
    firmware.stop();
    assertTrue(Files.readString(classes).contains("sun.security.ssl."));

    String key = Files.readAllLines(ca.file("client.key")).get(1);
    for (String said : List.of(doctor.log(), firmware.log(), collector.log())) {
      for (String secret : List.of("correct h", OFFICE_PASSWORD, key)) {
        assertFalse(said.contains(secret), said);
      }
    }

    Files.writeString(
        device.config(),
        Files.readString(device.config())
            .replaceAll("(?s)url = .*", "url = 'tcp://127.0.0.1:" + plain + "'"));
    Await.until("the device is offline", () -> !operator.isOnline());
    ChildProcess withoutTls = device.start();
    operator.awaitOnline();
    withoutTls.stop();
    assertEquals(-1, Files.readString(classes).indexOf("sun.security.ssl."), "TLS was loaded");
    bench.figure("confirmed shots over TLS", operator.ledger().confirmed());
  }
}
