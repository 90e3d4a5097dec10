package org.leeway.ui.models.internal.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.leeway.probability.Argument;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.tables.Heading;
import org.leeway.ui.forms.internal.tables.Paste;
import org.leeway.ui.forms.internal.tables.Sheet;
import org.leeway.ui.forms.internal.tables.Sheet.Line;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;

/**
 * What each column of pasted variables holds: one of the roles below, or the name of an argument.
 *
 * @param roles by column; empty for a column that is passed over
 */
record SheetColumns(List<String> roles, Optional<Line> header) {
  static final String NAME = "(name)";
  static final String FAMILY = "(distribution)";
  static final String ARGUMENTS = "(arguments)";
  static final String UNIT = "(unit)";
  static final String DESCRIPTION = "(description)";
  static final String KIND = "(kind)";
  static final String SPREAD = "(sd or cov)";
  static final String FRACTILE = "fractile";

  private static final Map<String, String> TITLES =
      Map.ofEntries(
          Map.entry(NAME, "name|variable|variablename|var|symbol"),
          Map.entry(FAMILY, "distribution|distributiontype|dist|distr|family|type|law"),
          Map.entry(ARGUMENTS, "arguments|parameters"),
          Map.entry(UNIT, "unit|units"),
          Map.entry(DESCRIPTION, "description|comment|comments|note|notes|remark|remarks"),
          Map.entry(KIND, "kind"),
          Map.entry(SPREAD, "(sd|std)(or)?cov|cov(or)?(sd|std)"),
          Map.entry(FRACTILE, "fractile|char(acteristic)?fractile|quantile"),
          Map.entry("mean", "mean|meanvalue|average|expectedvalue"),
          Map.entry("sd", "sd|std|stdev|stddev|stddeviation|standarddeviation"),
          Map.entry("cov", "cov|cv|coefficientofvariation"),
          Map.entry("characteristic", "characteristicvalue"),
          Map.entry("min", "minimum"),
          Map.entry("max", "maximum"),
          Map.entry("", "computedmean|computedsd"));

  /** Empty if the cells are not whole variables, but meant for the cells at the cursor. */
  static Optional<SheetColumns> of(Sheet sheet, Laws laws, boolean atFirstColumn) {
    Line first = sheet.filled().get(0);
    int width = sheet.width();
    if (width > 1 && Paste.isHeader(first, at -> role(first.cell(at), laws).isPresent(), width)) {
      return Optional.of(fromHeader(sheet, laws)).filter(columns -> columns.has(NAME));
    }
    boolean whole = width > 1 && (atFirstColumn || laws.family(first.cell(1)).isPresent());
    return whole ? Optional.of(fromContent(sheet)) : Optional.empty();
  }

  boolean has(String role) {
    return roles.contains(role);
  }

  /** The column with a role, or -1. */
  int of(String role) {
    return roles.indexOf(role);
  }

  boolean isNumeric(int column) {
    String role = column < roles.size() ? roles.get(column) : "";
    return role.equals(SPREAD) || !role.isEmpty() && !role.startsWith("(");
  }

  /** Whether a cell is empty, or holds one of the marks that tables have for nothing. */
  static boolean isNothing(String cell) {
    return cell.matches("(?i)\\[?[-–—]*\\]?|n/?a");
  }

  private static Optional<String> role(String title, Laws laws) {
    String key = Heading.of(title).key();
    return TITLES.entrySet().stream()
        .filter(entry -> key.matches(entry.getValue()))
        .map(Map.Entry::getKey)
        .findFirst()
        .or(
            () ->
                laws.families().all().stream()
                    .flatMap(family -> Laws.arguments(family).stream())
                    .map(Argument::name)
                    .filter(name -> Labels.key(name).equals(key))
                    .findFirst());
  }

  private static SheetColumns fromHeader(Sheet sheet, Laws laws) {
    Line header = sheet.filled().get(0);
    boolean hasSymbols = header.cells().stream().anyMatch("symbol"::equalsIgnoreCase);
    List<String> roles = new ArrayList<>();
    for (int at = 0; at < sheet.width(); at++) {
      String title = header.cell(at);
      Optional<String> known = role(title, laws);
      if (known.isEmpty() && !values(sheet, at).isEmpty()) {
        throw header.refuse(
            at,
            "there is no column "
                + Labels.quote(title)
                + ". "
                + Labels.cure(
                    title,
                    List.of(
                        "name",
                        "distribution",
                        "mean",
                        "sd",
                        "CoV",
                        "unit",
                        FRACTILE,
                        "description",
                        "arguments")));
      }
      // Papers name a variable in words beside its symbol.
      boolean inWords =
          hasSymbols && known.equals(Optional.of(NAME)) && !title.equalsIgnoreCase("symbol");
      String role = inWords ? DESCRIPTION : known.orElse("");
      if (!role.isEmpty() && roles.contains(role)) {
        throw header.refuse(
            at, Labels.quote(title) + " says the same as an earlier column. Keep one.");
      }
      roles.add(role);
    }
    return new SheetColumns(roles, Optional.of(header));
  }

  private static SheetColumns fromContent(Sheet sheet) {
    List<String> roles = new ArrayList<>(List.of(NAME, FAMILY));
    for (int at = 2; at < sheet.width(); at++) {
      List<String> values = values(sheet, at);
      boolean numeric = values.stream().anyMatch(cell -> cell.matches("(?s)[+\\-−]?[.,]?\\d.*"));
      String role;
      if (values.isEmpty()) {
        role = "";
      } else if (at == 2 && values.stream().anyMatch(cell -> cell.contains("="))) {
        role = ARGUMENTS;
      } else if (!roles.contains(UNIT)
          && values.stream().allMatch(SheetColumns::isUnit)
          && !values.contains("1")) {
        role = UNIT;
      } else if (!numeric) {
        role = DESCRIPTION;
      } else if (roles.contains(ARGUMENTS)) {
        role = FRACTILE;
      } else {
        role = roles.get(at - 1).equals("mean") ? SPREAD : "mean";
      }
      if (!role.isEmpty() && roles.contains(role)) {
        throw sheet
            .filled()
            .get(0)
            .refuse(
                at,
                "it is not clear what this column holds. Add a header row, such as name, distribution, mean, sd, unit.");
      }
      roles.add(role);
    }
    return new SheetColumns(roles, Optional.empty());
  }

  private static List<String> values(Sheet sheet, int column) {
    return sheet.lines().stream()
        .map(line -> line.cell(column))
        .filter(cell -> !isNothing(cell))
        .toList();
  }

  private static boolean isUnit(String cell) {
    try {
      Unit.parse(VariableSheet.withoutBrackets(cell));
      return true;
    } catch (UnitException fault) {
      return false;
    }
  }
}
