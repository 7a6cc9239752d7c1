package org.alidade.fieldbook.design;

import java.util.ArrayList;
import java.util.List;
import org.alidade.InputException;
import org.alidade.fieldbook.text.TextLines;
import org.alidade.geodesy.Decimals;

/** Steps through a text DXF: each code 0 with the groups that follow it. */
final class DxfEntities {
  private static final int MAX_GROUPS = 2_000_000;

  record Group(int code, String value) {}

  private final TextLines lines;
  private final List<Group> groups = new ArrayList<>();
  private String type = "";
  private String following = "";
  private String place = "";

  DxfEntities(TextLines lines) {
    this.lines = lines;
  }

  /** Moves to the next; false at EOF. */
  boolean next() {
    type = following;
    place = lines.place();
    groups.clear();
    if (type.equals("EOF")) {
      return false;
    }
    while (groups.size() < MAX_GROUPS) {
      int code;
      try {
        code = Integer.parseInt(line());
      } catch (NumberFormatException e) {
        throw new InputException(
            lines.place() + ": this is neither LandXML nor a DXF group code", e);
      }
      if (code == 0) {
        following = line();
        return true;
      }
      groups.add(new Group(code, line()));
    }
    throw new InputException(place + ": more than the limit of " + MAX_GROUPS + " groups");
  }

  String type() {
    return type;
  }

  List<Group> groups() {
    return groups;
  }

  String text(int code, String otherwise) {
    for (Group group : groups) {
      if (group.code == code) {
        return group.value;
      }
    }
    return otherwise;
  }

  double number(int code) {
    return parse(text(code, "0"));
  }

  double parse(String value) {
    try {
      return Decimals.parse(value);
    } catch (InputException e) {
      throw e.at(place + ": " + type);
    }
  }

  private String line() {
    String line = lines.next();
    if (line == null) {
      throw new InputException(lines.place() + ": the file is cut short; export it again");
    }
    return line.strip();
  }
}
