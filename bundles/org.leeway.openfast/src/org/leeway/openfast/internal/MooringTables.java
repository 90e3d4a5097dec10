package org.leeway.openfast.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.leeway.structure.internal.Catenary;
import org.leeway.structure.internal.Mooring;

/** Reads the lines of a MAP++ or MoorDyn file, whose tables start with the same columns. */
final class MooringTables {
  static final String LINES = "LINES|LINE PROPERTIES|LINE LIST";

  private static final String TYPES = "LINE TYPES|LINE DICTIONARY";
  private static final String POINTS = "POINTS|POINT PROPERTIES|(NODE|CONNECTION) PROPERTIES";

  /** The most by which an anchor's direction may differ from its fairlead's, in radians. */
  private static final double RADIAL = 0.05;

  private final InputFile file;
  private final Copy copy;

  private MooringTables(Copy copy) {
    this.copy = copy;
    file = copy.file(Part.MOORING);
  }

  /** The angles, in degrees, by which MAP++ turns copies of the lines; 0 is the first. */
  static List<Double> turns(InputFile file) {
    List<Double> turns = new ArrayList<>(List.of(0.0));
    file.find(0, "\\s*repeat\\s.*")
        .ifPresent(
            line ->
                file.lines().get(line).values().stream()
                    .skip(1)
                    .forEach(angle -> turns.add(file.number(angle, "each angle"))));
    return turns;
  }

  /** Empty unless each line runs radially, in one piece, from the floater to the sea bed. */
  static Optional<Mooring> catenaries(Copy copy) {
    double model = copy.file(Part.MAIN).number("CompMooring");
    return model == 1 || model == 3 ? new MooringTables(copy).read(model == 1) : Optional.empty();
  }

  private Optional<Mooring> read(boolean map) {
    InputFile main = copy.file(Part.MAIN);
    double depth = main.number("WtrDpth");
    List<Mooring.Line> lines = new ArrayList<>();
    for (List<Word> row : file.section(LINES)) {
      int ends = map ? 3 : 2;
      List<Word> type = named(TYPES, row, 1);
      List<Word> first = named(POINTS, row, ends);
      List<Word> second = named(POINTS, row, ends + 1);
      List<Word> anchor = is(first, "fix.*|anchor") ? first : second;
      List<Word> fairlead = anchor == first ? second : first;
      double area = Math.PI / 4 * Math.pow(cell(type, 1), 2);
      double weight = (cell(type, 2) - main.number("WtrDens") * area) * main.number("Gravity");
      double length = cell(row, map ? 2 : 4);
      double heading = Math.atan2(cell(anchor, 3), cell(anchor, 2));
      double skew = heading - Math.atan2(cell(fairlead, 3), cell(fairlead, 2));
      if (!is(anchor, "fix.*|anchor")
          || !is(fairlead, "vessel|coupled")
          || Math.abs(cell(anchor, 4) + depth) > 1
          || !(weight > 0 && length > 0 && cell(type, 3) > 0 && cell(fairlead, 4) > -depth)
          || !(Math.cos(skew) > Math.cos(RADIAL))) {
        return Optional.empty();
      }
      for (double turn : turns(file)) {
        lines.add(
            new Mooring.Line(
                Catenary.of(length, weight, cell(type, 3), List.of()),
                heading + Math.toRadians(turn),
                Math.hypot(cell(fairlead, 2), cell(fairlead, 3)),
                cell(fairlead, 4),
                Math.hypot(cell(anchor, 2), cell(anchor, 3))));
      }
    }
    return lines.isEmpty() ? Optional.empty() : Optional.of(new Mooring(lines, depth));
  }

  /** The row of another table that a cell names; empty if there is none. */
  private List<Word> named(String table, List<Word> row, int column) {
    return file.section(table).stream()
        .filter(each -> column < row.size() && each.get(0).text().equals(row.get(column).text()))
        .findFirst()
        .orElse(List.of());
  }

  private static boolean is(List<Word> point, String kinds) {
    return point.size() > 1 && point.get(1).text().matches("(?i)" + kinds);
  }

  /** NaN for a word such as "depth", or a file of stiffnesses. */
  private static double cell(List<Word> row, int column) {
    return column < row.size() ? row.get(column).number().orElse(Double.NaN) : Double.NaN;
  }
}
