package org.alidade.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.alidade.protocol.json.JsonOut;

/** The answer to one request. */
public final class WebReply {
  static final long UNKNOWN_LENGTH = -1;
  private static final String JSON = "application/json";
  private static final String DOCUMENT = "text/html; charset=utf-8";

  /** Writes a body as it is made, so that its size costs no memory. */
  @FunctionalInterface
  public interface Body {
    /**
     * Runs on the request's thread. An exception before the first 16 kB or flush becomes an error
     * reply; a later one breaks the connection, so that a part is never taken for the whole.
     */
    void writeTo(OutputStream out) throws IOException;
  }

  final Map<String, String> headers = new LinkedHashMap<>();
  final long length;
  final Body body;
  int status = 200;

  WebReply(String type, long length, Body body) {
    this.length = length;
    this.body = body;
    headers.put("Content-Type", type);
  }

  /** JSON that is already written. */
  public static WebReply json(byte[] json) {
    return new WebReply(JSON, json.length, out -> out.write(json));
  }

  /** A JSON object of these fields. */
  public static WebReply json(Consumer<JsonOut> fields) {
    return json(JsonOut.bytes(fields));
  }

  /** JSON of any size. */
  public static WebReply streamedJson(Body body) {
    return new WebReply(JSON, UNKNOWN_LENGTH, body);
  }

  /** A file to save. Its name may hold users' text. */
  public static WebReply download(String fileName, String contentType, Body body) {
    String name = fileName.replaceAll("[\\p{Cntrl}/\\\\]", "_");
    // RFC 6266: a plain name for old clients, and the true one in UTF-8.
    String plain = name.replaceAll("[^A-Za-z0-9._-]", "_");
    String encoded = URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("*", "%2A");
    return new WebReply(contentType, UNKNOWN_LENGTH, body)
        .header(
            "Content-Disposition",
            "attachment; filename=\"" + plain + "\"; filename*=UTF-8''" + encoded);
  }

  /**
   * A page that is whole in itself, such as a report. It may hold styles, but runs and fetches
   * nothing. If its body is refused, the reason is plain text, since a person reads it.
   */
  public static WebReply document(Body body) {
    return new WebReply(DOCUMENT, UNKNOWN_LENGTH, body)
        .header(
            "Content-Security-Policy",
            "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; frame-ancestors 'none'");
  }

  static WebReply empty(int status) {
    return new WebReply("text/plain", 0, out -> {}).status(status);
  }

  static WebReply error(int status, String message) {
    return json(out -> out.bool("ok", false).text("error", message)).status(status);
  }

  /** The error that takes the place of this reply. */
  WebReply failed(int code, String message) {
    if (!DOCUMENT.equals(headers.get("Content-Type"))) {
      return error(code, message);
    }
    byte[] text = message.getBytes(UTF_8);
    return new WebReply("text/plain; charset=utf-8", text.length, out -> out.write(text))
        .status(code);
  }

  WebReply status(int code) {
    status = code;
    return this;
  }

  WebReply header(String name, String value) {
    headers.put(name, value);
    return this;
  }
}
