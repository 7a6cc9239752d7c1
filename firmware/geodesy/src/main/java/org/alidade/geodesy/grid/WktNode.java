package org.alidade.geodesy.grid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.geodesy.Decimals;

/** A keyword of well-known text (ISO 19162, OGC 01-009) with what stands in its brackets. */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "[\\s,]*+(?:(\\w++)\\s*+[\\[(]|([\\])])|\"((?:[^\"]++|\"\")*+)\"|([^\\s,\\[\\]()\"]++))");

  static WktNode parse(String text) {
    Deque<WktNode> open = new ArrayDeque<>();
    Matcher token = TOKEN.matcher(text);
    int at = 0;
    while (token.region(at, text.length()).lookingAt()) {
      at = token.end();
      if (token.group(1) != null) {
        String keyword = token.group(1).toUpperCase(Locale.ROOT);
        open.push(new WktNode(keyword, new ArrayList<>(), new ArrayList<>()));
      } else if (token.group(2) == null) {
        open.getFirst().values.add(token.group(token.group(3) == null ? 4 : 3));
      } else {
        WktNode closed = open.pop();
        if (open.isEmpty()) {
          // Esri writes the height system after the grid, not inside a compound.
          if (!text.substring(at).matches("(?s)\\s*(,\\s*VERTCS\\[.*)?")) {
            break;
          }
          return closed;
        }
        open.getFirst().children.add(closed);
      }
    }
    throw new InputException("The WKT's brackets or quotes do not match at character " + at);
  }

  List<WktNode> all(String... keywords) {
    return children.stream().filter(child -> List.of(keywords).contains(child.keyword)).toList();
  }

  Optional<WktNode> find(String... keywords) {
    return all(keywords).stream().findFirst();
  }

  WktNode get(String... keywords) {
    return find(keywords)
        .orElseThrow(() -> new InputException("The WKT's " + keyword + " has no " + keywords[0]));
  }

  String text(int index) {
    if (index >= values.size()) {
      throw new InputException("The WKT's " + keyword + " lacks a value");
    }
    return values.get(index);
  }

  double number(int index) {
    double number = Decimals.parse(text(index));
    if (Math.abs(number) > 1e12) {
      throw new InputException("The WKT's " + keyword + " has too large a value");
    }
    return number;
  }

  /** The first value without case, spaces and marks, in which producers differ. */
  String key() {
    return text(0).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }
}
