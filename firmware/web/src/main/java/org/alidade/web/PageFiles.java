package org.alidade.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files of a page, in the class path's folder {@code name} beside {@code owner}. */
record PageFiles(Class<?> owner, String name) {
  static final PageFiles SHARED = new PageFiles(PageFiles.class, "shared");

  /** No name with a second dot or an escape matches, so none leads out of the folder. */
  private static final Pattern FILE = Pattern.compile("(?:[\\w-]+/){0,4}[\\w-]+\\.([a-z]+)");

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "json", "application/json",
          "webmanifest", "application/manifest+json",
          "svg", "image/svg+xml",
          "png", "image/png");

  WebReply file(String path) {
    Matcher file = FILE.matcher(path);
    String type = file.matches() ? TYPES.get(file.group(1)) : null;
    URL url = type == null ? null : owner.getResource(name + "/" + path);
    if (type == null || url == null) {
      throw new Refusal(404, "There is nothing at this address");
    }
    return new WebReply(type, WebReply.UNKNOWN_LENGTH, out -> copy(url, out));
  }

  private static void copy(URL url, OutputStream out) throws IOException {
    try (InputStream in = url.openStream()) {
      in.transferTo(out);
    }
  }
}
