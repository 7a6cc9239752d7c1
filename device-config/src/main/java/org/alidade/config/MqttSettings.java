package org.alidade.config;

import java.net.URI;
import java.time.Duration;
import org.alidade.config.toml.ConfigTable;
import org.alidade.protocol.link.BrokerEndpoint;

/**
 * The link to the office.
 *
 * @param commandMaxAge the age beyond which a command is stale
 * @param remoteMoves whether a command from the broker may drive the motor
 */
public record MqttSettings(BrokerEndpoint broker, Duration commandMaxAge, boolean remoteMoves) {
  /** A broker on plain TCP that admits anyone, and may send any command. */
  public MqttSettings(URI url, Duration keepAlive, Duration commandMaxAge) {
    this(new BrokerEndpoint(url, keepAlive), commandMaxAge, true);
  }

  /** The broker's address, which never holds a password. */
  public URI url() {
    return broker.url();
  }

  /** The silence after which either end tests the link. */
  public Duration keepAlive() {
    return broker.keepAlive();
  }

  static MqttSettings read(ConfigTable mqtt) {
    BrokerKeys keys =
        new BrokerKeys(
            mqtt.require("url", '"' + BrokerUrl.EXAMPLE + '"').text("url", BrokerUrl.EXAMPLE),
            mqtt.flag("allow_plain_tcp", false),
            mqtt.path("ca_file").orElse(null),
            mqtt.path("cert_file").orElse(null),
            mqtt.path("key_file").orElse(null),
            mqtt.parsed("username", name -> name).orElse(null),
            mqtt.path("password_file").orElse(null),
            mqtt.parsed("password_env", name -> name).orElse(null));
    Duration keepAlive = Duration.ofSeconds(mqtt.integer("keep_alive_s", 20, 1, 3600));
    return new MqttSettings(
        keys.endpoint(keepAlive, new InTable(mqtt)),
        Duration.ofSeconds(mqtt.integer("command_max_age_s", 30, 1, 3600)),
        mqtt.flag("allow_remote_moves", true));
  }

  private record InTable(ConfigTable mqtt) implements BrokerKeys.Place {
    @Override
    public String spell(String key) {
      return key.startsWith("allow_") ? key + " = true" : key;
    }

    @Override
    public void problem(String key, String message) {
      mqtt.problem(key, message);
    }
  }
}
