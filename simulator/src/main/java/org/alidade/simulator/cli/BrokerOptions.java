package org.alidade.simulator.cli;

import java.nio.file.Path;
import org.alidade.InputException;
import org.alidade.config.BrokerKeys;
import org.alidade.office.Office;
import org.alidade.protocol.link.BrokerEndpoint;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The office's way to its broker: the keys of a device's {@code [mqtt]}, as options. */
final class BrokerOptions implements BrokerKeys.Place {
  @Option(
      names = "--broker",
      required = true,
      paramLabel = "URL",
      description = "Such as ssl://office.example:8883 or tcp://127.0.0.1:1883.")
  private String url = "";

  @Option(names = "--allow-plain-tcp", description = "Accept tcp:// to another machine.")
  private boolean allowPlainTcp;

  @Option(names = "--ca-file", paramLabel = "PEM", description = "The only authorities to trust.")
  private @Nullable Path caFile;

  @Option(names = "--cert-file", paramLabel = "PEM", description = "The office's certificate.")
  private @Nullable Path certFile;

  @Option(names = "--key-file", paramLabel = "PEM", description = "Its private key.")
  private @Nullable Path keyFile;

  @Option(names = "--username", paramLabel = "NAME", description = "The name to log in with.")
  private @Nullable String username;

  @Option(names = "--password-file", paramLabel = "FILE", description = "Holds the password.")
  private @Nullable Path passwordFile;

  @Option(
      names = "--password-env",
      paramLabel = "VARIABLE",
      description = "The environment variable that holds the password.")
  private @Nullable String passwordEnv;

  BrokerEndpoint endpoint() {
    return new BrokerKeys(
            url, allowPlainTcp, caFile, certFile, keyFile, username, passwordFile, passwordEnv)
        .endpoint(Office.KEEP_ALIVE, this);
  }

  @Override
  public String spell(String key) {
    return key.equals("url") ? "--broker" : "--" + key.replace('_', '-');
  }

  @Override
  public void problem(String key, String message) {
    throw new InputException(message).at(spell(key));
  }
}
