package org.alidade.config;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.alidade.InputException;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.protocol.link.BrokerEndpoint;
import org.alidade.protocol.link.Login;
import org.alidade.protocol.link.Pem;
import org.alidade.protocol.link.Tls;
import org.jspecify.annotations.Nullable;

/**
 * What a user has said about the way to a broker, in {@code [mqtt]} or in the office's options.
 * Both are held to the same rules. Nothing here touches the network.
 */
public record BrokerKeys(
    String url,
    boolean allowPlainTcp,
    @Nullable Path caFile,
    @Nullable Path certFile,
    @Nullable Path keyFile,
    @Nullable String username,
    @Nullable Path passwordFile,
    @Nullable String passwordEnv) {
  private static final int MAX_FILE_BYTES = 1 << 20;
  private static final int MAX_LOGIN = 16_000;

  /** Where the keys were typed. Each is called by its name in {@code [mqtt]}. */
  public interface Place {
    /** How the user sets this key there. */
    String spell(String key);

    /** Notes or throws what is wrong with this key. */
    void problem(String key, String message);
  }

  /** Reads the files and the environment. After a problem the result is only a stand-in. */
  public BrokerEndpoint endpoint(Duration keepAlive, Place place) {
    Optional<URI> parsed = attempt(place, "url", () -> BrokerUrl.parse(url));
    URI address = parsed.orElse(URI.create(BrokerUrl.EXAMPLE));
    boolean secure = address.getScheme().equals("ssl");
    if (parsed.isPresent() && !secure) {
      if (caFile != null || certFile != null || keyFile != null) {
        place.problem("url", "is plain TCP, which would use no certificate. Begin it with ssl://");
      } else if (!allowPlainTcp && !BrokerUrl.isLoopback(address)) {
        place.problem(
            "url",
            "is plain TCP to another machine, so anyone on the way can read points and send"
                + " commands. Use ssl://, or on a network that you trust add "
                + place.spell("allow_plain_tcp"));
      }
    }
    return new BrokerEndpoint(address, keepAlive, secure ? tls(place) : null, login(place));
  }

  private Tls tls(Place place) {
    if (certFile == null && keyFile != null) {
      place.problem("key_file", "needs its certificate. Add " + place.spell("cert_file"));
    } else if (certFile != null && keyFile == null) {
      place.problem("cert_file", "needs its private key. Add " + place.spell("key_file"));
    }
    List<X509Certificate> authorities =
        read(place, "ca_file", caFile, Pem::certificates).orElse(List.of());
    List<X509Certificate> chain =
        read(place, "cert_file", certFile, Pem::certificates).orElse(List.of());
    PrivateKey key =
        chain.isEmpty()
            ? null
            : read(place, "key_file", keyFile, text -> Pem.key(text, chain.get(0))).orElse(null);
    return new Tls(authorities, chain, key);
  }

  private @Nullable Login login(Place place) {
    String key = passwordEnv == null ? "password_file" : "password_env";
    if (username == null) {
      if (passwordFile != null || passwordEnv != null) {
        place.problem(key, "needs a user name. Add " + place.spell("username"));
      }
      return null;
    }
    if (passwordFile != null && passwordEnv != null) {
      place.problem(key, "there is a password file as well. Keep one of the two");
    }
    String variable = passwordEnv;
    Optional<String> password =
        variable == null
            ? read(place, key, passwordFile, BrokerKeys::oneLine)
            : attempt(place, key, () -> oneLine(environment(variable)));
    String name = username;
    return new Login(
        attempt(place, "username", () -> oneLine(name)).orElse(name), password.orElse(null));
  }

  private static String environment(String variable) {
    String value = System.getenv(variable);
    if (value == null) {
      throw new InputException("names a variable that is not set. Set it to the password");
    }
    return value;
  }

  /** Blanks may be part of a password; line ends are what an editor or echo leaves. */
  private static String oneLine(String text) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    if (lines.size() != 1 || lines.get(0).length() > MAX_LOGIN) {
      throw new InputException("must hold one line, of at most " + MAX_LOGIN + " characters");
    }
    return lines.get(0);
  }

  private static <T> Optional<T> read(
      Place place, String key, @Nullable Path file, Function<String, T> parser) {
    if (file == null) {
      return Optional.empty();
    }
    if (!Files.isReadable(file)) {
      // A password may have been typed in place of its file's name.
      String name = key.equals("password_file") ? "the file" : file.toString();
      place.problem(key, name + " is missing, or this user may not read it");
      return Optional.empty();
    }
    return attempt(
        place, key, () -> parser.apply(TextFile.read(file, MAX_FILE_BYTES, guess -> {})));
  }

  private static <T> Optional<T> attempt(Place place, String key, Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (InputException e) {
      place.problem(key, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  /** Says nothing: what was typed may hold a password. */
  @Override
  public String toString() {
    return "BrokerKeys";
  }
}
