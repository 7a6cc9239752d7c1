package org.alidade.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;

/** What a browser asked for. It has passed the guards, and its body has arrived in full. */
public final class WebRequest {
  private final URI uri;
  private final byte[] body;
  private final Map<String, String> query = new HashMap<>();

  WebRequest(URI uri, byte[] body) {
    this.uri = uri;
    this.body = body;
    for (String pair : Objects.requireNonNullElse(uri.getRawQuery(), "").split("&", -1)) {
      String[] parts = pair.split("=", 2);
      query.putIfAbsent(
          URLDecoder.decode(parts[0], UTF_8),
          parts.length == 2 ? URLDecoder.decode(parts[1], UTF_8) : "");
    }
  }

  String path() {
    return Objects.requireNonNullElse(uri.getRawPath(), "");
  }

  /** A parameter of the address that must be there. */
  public String query(String name) {
    String value = query.get(name);
    if (value == null) {
      throw new InputException("The address needs the parameter " + name);
    }
    return value;
  }

  /** An optional parameter of the address. */
  public String query(String name, String fallback) {
    return query.getOrDefault(name, fallback);
  }

  /** An optional whole number in the address. */
  public long integer(String name, long fallback) {
    try {
      return query.containsKey(name) ? Long.parseLong(query(name)) : fallback;
    } catch (NumberFormatException e) {
      throw new InputException("The parameter " + name + " must be a whole number", e);
    }
  }

  /** The body itself, not a copy. */
  public byte[] body() {
    return body;
  }

  /** The body as a JSON object. */
  public JsonIn json() {
    return JsonIn.parse(body);
  }
}
