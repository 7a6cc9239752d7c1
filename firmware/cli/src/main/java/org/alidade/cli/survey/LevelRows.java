package org.alidade.cli.survey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.csv.PointCsv;
import org.alidade.fieldbook.level.LevelClosures;
import org.alidade.fieldbook.level.LevelLine;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.station.Mark;

/** Lines of levels as CSV, one row a staff position, with no misclosure spread over them. */
final class LevelRows {
  private LevelRows() {}

  /** A line starts from the control's height, or else from its own. */
  static String of(
      List<LevelLine> lines,
      ControlPoints control,
      LengthUnit unit,
      int decimals,
      Consumer<String> notes) {
    Map<String, Double> known =
        control.marks().stream()
            .filter(Mark::hasHeight)
            .collect(Collectors.toMap(Mark::name, Mark::height));
    LevelClosures closures = new LevelClosures(known);
    Map<String, Double> carried = new HashMap<>(known);
    StringBuilder rows = new StringBuilder("point,easting,northing,height,backsight,line\n");
    for (LevelLine line : lines) {
      notes.accept(closures.close(line));
      Map<String, Double> heights = new HashMap<>();
      heights.put(line.start(), carried.getOrDefault(line.start(), line.startHeight()));
      for (LevelLine.Rise rise : line.rises()) {
        double height = heights.getOrDefault(rise.from(), Double.NaN) + rise.value();
        if (!rise.intermediate()) {
          heights.put(rise.to(), height);
        }
        PointCsv.appendText(rows, rise.to())
            .append(",,,")
            .append(Decimals.of(height / unit.metres(), decimals))
            .append(',');
        PointCsv.appendText(rows, rise.from()).append(',').append(rise.line()).append('\n');
      }
      if (carried.containsKey(line.start())) {
        carried.putIfAbsent(line.end(), heights.get(line.end()));
      } else if (!known.isEmpty()) {
        notes.accept(
            "%s:%s: warning: %s is not tied to the control, so this line keeps the level's own heights"
                .formatted(line.file(), line.line(), line.start()));
      }
    }
    return rows.toString();
  }
}
