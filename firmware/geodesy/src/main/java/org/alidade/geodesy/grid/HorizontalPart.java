package org.alidade.geodesy.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;

/** Finds the system in plan in a text that may also name heights. */
final class HorizontalPart {
  private static final Pattern COMPOUND =
      Pattern.compile("(?i)((?:EPSG ?: ?)?[0-9]{1,9}) ?\\+ ?(?:EPSG ?: ?)?([0-9]{1,9})");
  private static final Pattern VERTICAL =
      Pattern.compile("\\+?(vunits|vto_meter|geoidgrids|geoid_crs)=\\S+");

  private HorizontalPart() {}

  static ReferenceSystem of(String crs, Consumer<String> notes) {
    if (WktGrid.isMeant(crs)) {
      return WktGrid.of(crs, notes);
    }
    if (crs.length() > Grid.MAX_LENGTH) {
      return Grid.of(crs);
    }
    List<String> kept = new ArrayList<>();
    for (String word : crs.strip().split("[\\s\\h]+", -1)) {
      if (VERTICAL.matcher(word).matches()) {
        notes.accept(leftOut(word));
      } else {
        kept.add(word);
      }
    }
    String text = String.join(" ", kept);
    Matcher compound = COMPOUND.matcher(text);
    if (compound.matches()) {
      String[] height = Catalogue.row(Integer.parseInt(compound.group(2)));
      if (!height[1].equals("vertical")) {
        throw new InputException("EPSG:" + height[0] + " after the + is not a height system");
      }
      notes.accept(leftOut(height[2]));
      text = compound.group(1);
    }
    Matcher epsg = Grid.EPSG.matcher(text);
    return epsg.matches() ? ofCode(Integer.parseInt(epsg.group(1)), notes) : Grid.of(text);
  }

  private static ReferenceSystem ofCode(int code, Consumer<String> notes) {
    String[] row = Catalogue.row(code);
    String named = "EPSG:" + code + " (" + row[2] + ")";
    if (row[1].equals("geographic")) {
      if (row.length > 3) {
        throw new InputException(named + " is not in degrees from Greenwich. Give one that is");
      }
      return new Geographic(code);
    }
    if (row[1].equals("compound") && row.length > 3) {
      notes.accept(leftOut("the height system of " + named));
      return ofCode(Integer.parseInt(row[3]), notes);
    }
    if (row[1].equals("retired")) {
      notes.accept(
          "Note: " + named + " is deprecated by EPSG, perhaps for an error. It is used as defined");
    }
    return Grid.of(Catalogue.grid(code));
  }

  static String leftOut(String what) {
    return "Note: only the horizontal part is used; " + what + " is not applied";
  }
}
