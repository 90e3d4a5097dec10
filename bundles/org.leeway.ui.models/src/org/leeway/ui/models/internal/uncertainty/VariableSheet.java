package org.leeway.ui.models.internal.uncertainty;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.probability.DistributionFamily;
import org.leeway.ui.forms.internal.fields.BareNumbers;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.fields.Refusal;
import org.leeway.ui.forms.internal.tables.Heading;
import org.leeway.ui.forms.internal.tables.Questions;
import org.leeway.ui.forms.internal.tables.Sheet;
import org.leeway.ui.forms.internal.tables.Sheet.Line;
import org.leeway.ui.forms.internal.tables.SheetNumbers;
import org.leeway.ui.models.internal.uncertainty.Arguments.Given;
import org.leeway.units.Quantity;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;

/**
 * Reads variables from the rows of a spreadsheet. What can be read in two ways is never guessed.
 */
final class VariableSheet {
  /** How far an sd and a CoV that are both given may differ by rounding. */
  private static final double ROUNDING = 0.02;

  private final SheetColumns columns;
  private final SheetNumbers numbers;
  private final Laws laws;
  private final Questions questions;
  private Optional<String> bareSpread = Optional.empty();

  private VariableSheet(Sheet sheet, SheetColumns columns, Laws laws, Questions questions) {
    this.columns = columns;
    this.laws = laws;
    this.questions = questions;
    numbers = new SheetNumbers(sheet, columns::isNumeric);
  }

  /** Empty if the cells are not whole variables. Throws a {@link Refusal} with the place. */
  static Optional<List<PastedVariable>> read(
      Sheet sheet, Laws laws, boolean atFirstColumn, Questions questions) {
    return SheetColumns.of(sheet, laws, atFirstColumn)
        .map(columns -> new VariableSheet(sheet, columns, laws, questions).read(sheet));
  }

  static String withoutBrackets(String unit) {
    return unit.replaceFirst("^\\[(.*)\\]$", "$1");
  }

  private List<PastedVariable> read(Sheet sheet) {
    List<PastedVariable> all = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Line line :
        sheet.filled().subList(columns.header().isPresent() ? 1 : 0, sheet.filled().size())) {
      int at = columns.of(SheetColumns.NAME);
      if (!names.add(line.cell(at))) {
        throw line.refuse(at, Labels.quote(line.cell(at)) + " is given twice. Keep one.");
      }
      Matcher whole = FamilyField.WITH_ARGUMENTS.matcher(cell(line, SheetColumns.FAMILY));
      boolean inFamily = whole.matches();
      String family = family(line, inFamily ? whole.group(1) : cell(line, SheetColumns.FAMILY));
      List<Given> arguments =
          new ArrayList<>(listed(line, SheetColumns.ARGUMENTS, cell(line, SheetColumns.ARGUMENTS)));
      arguments.addAll(listed(line, SheetColumns.FAMILY, inFamily ? whole.group(2) : ""));
      String fractile = number(line, columns.of(SheetColumns.FRACTILE));
      arguments.addAll(inColumns(line, family));
      boolean byFractile = !cell(line, "characteristic").isEmpty() && !fractile.isEmpty();
      if (byFractile) {
        arguments.add(new Given(SheetColumns.FRACTILE, fractile, 0));
      }
      all.add(
          new PastedVariable(
              line, columns, family, arguments, unit(line), byFractile ? "" : fractile));
    }
    return all;
  }

  private String cell(Line line, String role) {
    String text = line.cell(columns.of(role));
    return SheetColumns.isNothing(text) ? "" : text;
  }

  private String family(Line line, String text) {
    if (text.isEmpty()) {
      return "";
    }
    return laws.family(text)
        .map(DistributionFamily::name)
        .orElseThrow(
            () ->
                line.refuse(
                    columns.of(SheetColumns.FAMILY),
                    new FamilyField(UncertaintyFactory.eINSTANCE.createVariable(), laws)
                        .unknown(text)
                        .message()));
  }

  private Unit unit(Line line) {
    try {
      return Unit.parse(withoutBrackets(cell(line, SheetColumns.UNIT)));
    } catch (UnitException fault) {
      throw line.refuse(columns.of(SheetColumns.UNIT), String.valueOf(fault.getMessage()));
    }
  }

  private List<Given> listed(Line line, String role, String text) {
    List<Given> arguments = Arguments.parse(text);
    for (Given given : arguments) {
      if (given.name().isEmpty()) {
        throw line.refuse(columns.of(role), "name each value, as in mean=10, sd=2.");
      }
      requireFormula(line, columns.of(role), given.value());
    }
    return arguments;
  }

  private List<Given> inColumns(Line line, String family) {
    List<Given> arguments = new ArrayList<>();
    for (int at = 0; at < columns.roles().size(); at++) {
      String role = columns.roles().get(at);
      String value =
          columns.isNumeric(at) && !role.equals(SheetColumns.FRACTILE) ? number(line, at) : "";
      boolean spread = role.equals("sd") || role.equals("cov") || role.equals(SheetColumns.SPREAD);
      if (value.isEmpty() || spread && family.equals("constant") && si(value, Unit.ONE) == 0) {
        continue;
      }
      String name = role.equals(SheetColumns.SPREAD) ? spreadName(line, at, value, family) : role;
      if (name.equals("sd") && isPercent(value) && !meanIsPercent(line)) {
        throw line.refuse(
            at, "an sd of " + value + " could be a CoV. Put it under CoV, or write the sd itself.");
      }
      if (name.equals("cov") && BareNumbers.isBare(value) && si(value, Unit.ONE) > 1) {
        throw line.refuse(
            at,
            "a CoV of "
                + value
                + " could be in per cent. Write it with a % sign, or head the column CoV (%).");
      }
      if (!name.equals("cov") || !repeatsSd(line, at, value)) {
        arguments.add(new Given(name, value, 0));
      }
    }
    return arguments;
  }

  private String number(Line line, int at) {
    if (SheetColumns.isNothing(line.cell(at))) {
      return "";
    }
    Unit stated = columns.header().flatMap(header -> Heading.unit(header, at)).orElse(Unit.ONE);
    String text = BareNumbers.withUnit(numbers.read(line, at), stated);
    requireFormula(line, at, text);
    return text;
  }

  private String spreadName(Line line, int at, String value, String family) {
    if (isPercent(value) && !meanIsPercent(line)) {
      return "cov";
    }
    boolean hasDimension =
        Quantity.tryParse(value).filter(each -> !each.unit().dimension().isNone()).isPresent();
    if (hasDimension && !family.equals("uniform")) {
      return "sd";
    }
    if (bareSpread.isEmpty()) {
      OptionalInt answer =
          questions.ask(
              "Row "
                  + line.number()
                  + " gives "
                  + line.cell(columns.of(SheetColumns.NAME))
                  + " the numbers "
                  + cell(line, "mean")
                  + " and "
                  + line.cell(at)
                  + ". What are they?\n\nIf they are anything else, paste them with a header row, such as name, distribution, min, max.",
              List.of("Mean and standard deviation", "Mean and CoV"));
      bareSpread = Optional.of(answer.orElseThrow(() -> new Refusal("")) == 0 ? "sd" : "cov");
    }
    return bareSpread.orElseThrow();
  }

  /** Tables often give both. They must agree, and then the sd is enough. */
  private boolean repeatsSd(Line line, int at, String cov) {
    String sd = number(line, columns.of("sd"));
    if (sd.isEmpty()) {
      return false;
    }
    double implied =
        si(sd, unit(line)) / Math.abs(si(number(line, columns.of("mean")), unit(line)));
    if (!(Math.abs(si(cov, Unit.ONE) - implied) <= ROUNDING * implied)) {
      throw line.refuse(
          at, "the CoV " + cov + " and the sd " + sd + " do not agree. Keep one of them.");
    }
    return true;
  }

  private boolean meanIsPercent(Line line) {
    return isPercent(BareNumbers.withUnit(number(line, columns.of("mean")), unit(line)));
  }

  private static boolean isPercent(String value) {
    return Quantity.tryParse(value).filter(each -> each.unit().symbol().equals("%")).isPresent();
  }

  private static double si(String value, Unit unit) {
    return Quantity.tryParse(BareNumbers.withUnit(value, unit))
        .map(Quantity::si)
        .orElse(Double.NaN);
  }

  private static void requireFormula(Line line, int at, String text) {
    try {
      Formula.parse(text);
    } catch (FormulaException fault) {
      throw line.refuse(at, Labels.quote(text) + " cannot be read. " + fault.reason());
    }
  }
}
