package org.alidade.protocol.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Consumer;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.jspecify.annotations.Nullable;

/** The answer to one command, as the JSON text that is sent. */
public record Reply(String json) {
  /** An error may quote the sender, so it is cut to this many characters. */
  private static final int MAX_ERROR = 1000;

  /** The command was carried out. */
  public static Reply done(@Nullable String id, Consumer<JsonOut> result) {
    return of(out -> result.accept(out.text("id", id).bool("ok", true)));
  }

  /** It was not. */
  public static Reply refused(@Nullable String id, String error) {
    return refused(id, error, out -> {});
  }

  /** It was not, and {@code details} say more. */
  public static Reply refused(@Nullable String id, String error, Consumer<JsonOut> details) {
    String cut = error.length() > MAX_ERROR ? error.substring(0, MAX_ERROR) + "…" : error;
    return of(out -> details.accept(out.text("id", id).bool("ok", false).text("error", cut)));
  }

  private static Reply of(Consumer<JsonOut> fields) {
    byte[] json = JsonOut.bytes(out -> fields.accept(out.integer("v", MessageFormat.VERSION)));
    return new Reply(new String(json, UTF_8));
  }

  /** The message. */
  public byte[] bytes() {
    return json.getBytes(UTF_8);
  }

  /** Its fields. */
  public JsonIn fields() {
    return JsonIn.parse(bytes());
  }
}
