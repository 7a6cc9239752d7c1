package org.alidade.config.toml;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the habit behind a line that is not TOML, where the parser only names a token. */
final class SyntaxHints {
  private static final int LONGEST_LINE = 500;
  private static final Pattern KEY = Pattern.compile("[\\w-]+");

  private record Slip(Pattern pattern, String mend) {
    Slip(String pattern, String mend) {
      this(Pattern.compile(pattern), mend);
    }
  }

  /** The first that matches is told. */
  private static final List<Slip> SLIPS =
      List.of(
          new Slip("^[^#]*[“”„‘’«»]", "has typographic quotes. Use straight ones: \""),
          new Slip(
              "^[^#]*[\\u00a0\\u202f\\u200b\\u3000\\ufeff]",
              "has a no-break or invisible space. Type the line again"),
          new Slip("^(;|//)", "a comment begins with #"),
          new Slip("^\\[[^\\]]*$", "the heading is not closed. End it with ]"),
          new Slip("^[\\w.-]+\\s*:", "write = between a key and its value"),
          new Slip("^[^=\\[]*$", "is neither key = value nor a [table]. Begin a comment with #"),
          new Slip("^[\\w-]+ +\\w[^=]*=", "a key has no blanks. Join its words with _"),
          new Slip("^[^=]*=\\s*(#|$)", "has no value. Fill it in, or remove the line"),
          new Slip("=\\s*\"[^\"]*\\\\", "text with a backslash goes in 'single quotes'"),
          new Slip("=\\s*(\"[^\"]*|'[^']*)$", "the quotes are not closed"),
          new Slip("^[^#]*\\s(;|//)", "a comment begins with #"),
          new Slip("=\\s*[\\u2212\\u2013]", "has a typographic minus. Use a plain one: -"),
          new Slip(
              "=\\s*[-+]?[\\d.]+,\\d",
              "has a comma in a number. Use a decimal point, and no thousands separator"),
          new Slip("=\\s*[-+]?(\\.\\d|\\d+\\.(\\s|$))", "put a digit on both sides of the point"),
          new Slip("=\\s*[-+]?0\\d+(\\.\\d+)?\\s*(#|$)", "drop the leading zero, or quote a name"),
          new Slip(
              "=\\s*[-+]?[\\d.]+\\s*[\\p{L}°\"″%]+\\s*(#|$)",
              "write the number alone, in the unit that the key names"),
          new Slip("(?i)=\\s*(true|false|yes|no|on|off)\\s*(#|$)", "write true or false"),
          new Slip("^[^=]*=\\s*([\\p{L}/.~]|\\+\\p{L})", "put the text in quotes"));

  private SyntaxHints() {}

  static String explain(String line, String parserMessage) {
    String key = line.contains("=") || line.contains(":") ? keyOf(line) : "";
    String subject = key.isEmpty() ? "" : NearestWord.shortened(key) + ": ";
    if (parserMessage.contains("previously defined")) {
      return NearestWord.shortened(parserMessage) + ". Keep one of the two";
    }
    if (line.length() <= LONGEST_LINE) {
      for (Slip slip : SLIPS) {
        if (slip.pattern().matcher(line).find()) {
          return subject + slip.mend();
        }
      }
    }
    if (line.contains("@") || line.toLowerCase(Locale.ROOT).contains("pass")) {
      // The parser quotes what it stumbled on, which here may be a password.
      return subject + "is not valid TOML";
    }
    return subject + "is not valid TOML: " + NearestWord.shortened(parserMessage);
  }

  /** The word that the line begins with, or nothing. */
  static String keyOf(String line) {
    Matcher key = KEY.matcher(line);
    return key.lookingAt() ? key.group() : "";
  }
}
