package org.alidade.web;

import com.sun.net.httpserver.Headers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides from its headers whether a request may go on to a route. */
final class HeaderGuard {
  /** Any port will do, since a tunnel changes it. */
  private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9._-]+)(:\\d{1,5})?");

  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|\\[::1]|\\[(0:){7}1]|(?=127\\.)" + Access.IPV4);

  /** Names that no public DNS can point at us: numbers, single labels and multicast DNS. */
  private static final Pattern LOCAL = Pattern.compile(Access.IPV4 + "|\\[.*|[^.]+(\\.local)?");

  private static final long COOKIE_SECONDS = 365L * 24 * 3600;

  private final Access access;
  private final String cookie;

  HeaderGuard(Access access, int port) {
    this.access = access;
    // Browsers share cookies between the ports of a host.
    this.cookie = "alidade-" + port + "=";
  }

  /** Returns null to let the request in, or the reply that asks for or accepts the token. */
  @Nullable WebReply check(Headers headers, WebRequest request, boolean opensPage) {
    checkOrigin(headers, checkHost(headers), opensPage);
    Token token = access.token;
    if (token == null) {
      return null;
    }
    String offered = opensPage ? request.query("token", "").strip() : "";
    if (token.matches(offered)) {
      // The redirect takes the token out of the address bar.
      // Its empty fragment replaces that of a wrong attempt.
      return WebReply.empty(303)
          .header("Location", "/#")
          .header(
              "Set-Cookie",
              cookie + token.text + "; Path=/; HttpOnly; SameSite=Lax; Max-Age=" + COOKIE_SECONDS);
    }
    if (carries(headers, token)) {
      return null;
    }
    if (opensPage) {
      return offered.isEmpty()
          ? PageFiles.SHARED.file("token.html").status(401).header("WWW-Authenticate", "Bearer")
          : WebReply.empty(303).header("Location", "/#wrong");
    }
    // The page that asks for the token needs these two.
    if (List.of("/shared/alidade.css", "/shared/icon.svg").contains(request.path())) {
      return null;
    }
    return WebReply.error(401, "This needs the access token. Reload the page to enter it")
        .header("WWW-Authenticate", "Bearer");
  }

  /** Stops DNS rebinding, by which a foreign page takes our address under its own name. */
  private String checkHost(Headers headers) {
    List<String> hosts = headers.getOrDefault("Host", List.of());
    Matcher host = HOST.matcher(hosts.size() == 1 ? hosts.get(0).toLowerCase(Locale.ROOT) : "");
    if (!host.matches()) {
      throw new Refusal(400, "A request needs one Host header");
    }
    String name = host.group(1);
    Pattern known = access.token == null ? LOOPBACK : LOCAL;
    if (!known.matcher(name).matches()) {
      throw new Refusal(
          403, "This server does not answer to the name " + name + ". Use its IP address");
    }
    return host.group();
  }

  /** Another site may link to a page, and do nothing else. */
  private static void checkOrigin(Headers headers, String host, boolean opensPage) {
    String origin = headers.getFirst("Origin");
    String site = headers.getFirst("Sec-Fetch-Site");
    boolean ourOrigin =
        origin == null
            || origin.equalsIgnoreCase("http://" + host)
            || origin.equalsIgnoreCase("https://" + host);
    boolean ourSite = site == null || site.equals("same-origin") || site.equals("none");
    if (!ourOrigin || !(ourSite || opensPage)) {
      throw new Refusal(403, "Requests from other sites are refused");
    }
  }

  private boolean carries(Headers headers, Token token) {
    return token.matches(after("Bearer ", headers.getFirst("Authorization")))
        || headers.getOrDefault("Cookie", List.of()).stream()
            .flatMap(line -> Arrays.stream(line.split(";", -1)))
            .anyMatch(pair -> token.matches(after(cookie, pair.strip())));
  }

  private static @Nullable String after(String prefix, @Nullable String text) {
    return text != null && text.regionMatches(true, 0, prefix, 0, prefix.length())
        ? text.substring(prefix.length())
        : null;
  }
}
