package org.alidade.fieldbook.export;

/** Keeps users' text as text in XML. */
final class XmlText {
  static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private XmlText() {}

  /** A space and {@code name="value"}. What XML 1.0 cannot hold at all becomes U+FFFD. */
  static String attribute(String name, String value) {
    StringBuilder text = new StringBuilder(" ").append(name).append("=\"");
    value
        .codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> text.append("&amp;");
                case '<' -> text.append("&lt;");
                case '>' -> text.append("&gt;");
                case '"' -> text.append("&quot;");
                case '\t', '\n', '\r' -> text.append("&#").append(c).append(';');
                default -> text.appendCodePoint(isLegal(c) ? c : 0xfffd);
              }
            });
    return text.append('"').toString();
  }

  /** A line with a comment of legal characters. Two hyphens in a row would end it. */
  static String comment(String text) {
    return "<!-- " + text.replaceAll("-(?=-)", "&#45;") + " -->\n";
  }

  private static boolean isLegal(int c) {
    return c >= ' ' && Character.getType(c) != Character.SURROGATE && c != 0xfffe && c != 0xffff;
  }
}
