package org.leeway.ui.models.internal.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.leeway.edit.names.NameSpace;
import org.leeway.model.uncertainty.Correlation;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.UncertaintyPackage.Literals;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.validation.Problem;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.ComputedField;
import org.leeway.ui.forms.internal.fields.Fault;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.fields.Proposal;
import org.leeway.ui.forms.internal.fields.Vocabulary;
import org.leeway.ui.forms.internal.tables.Column;
import org.leeway.ui.forms.internal.tables.Questions;
import org.leeway.ui.forms.internal.tables.Rows;
import org.leeway.ui.forms.internal.tables.Sheet;
import org.leeway.ui.forms.internal.tables.Sheet.Line;
import org.leeway.ui.forms.internal.tables.SheetNumbers;
import org.leeway.units.Quantity;

/** The correlations of a model as a symmetric matrix. A blank or 0 is no correlation. */
final class CorrelationRows implements Rows {
  private static final String CORNER = "Variable";

  private final UncertaintyModel model;

  CorrelationRows(UncertaintyModel model) {
    this.model = model;
  }

  @Override
  public String noun() {
    return "correlation";
  }

  @Override
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    columns.add(
        new Column(CORNER, "", 6, row -> new ComputedField(CORNER, "", NameSpace.name(row))));
    for (Variable across : rows()) {
      columns.add(new Column(NameSpace.name(across), "", 4, row -> cell((Variable) row, across)));
    }
    return columns;
  }

  @Override
  public List<Variable> rows() {
    return model.getVariables();
  }

  @Override
  public Optional<EObject> blank() {
    return Optional.empty();
  }

  @Override
  public void insert(Changes changes, EObject row, int index) {
    changes.add(model, Literals.UNCERTAINTY_MODEL__VARIABLES, row, index);
  }

  /** The kernel lays a matrix that is not positive definite at the door of the model. */
  @Override
  public boolean owns(Problem problem) {
    return problem.element() == model && problem.feature().isEmpty();
  }

  @Override
  public boolean concerns(EObject row, Problem problem) {
    return problem.element() instanceof Correlation pair && pair.getFirst() == row;
  }

  /**
   * The correlations that have no cell, such as those that a merge has doubled or left dangling.
   */
  List<Correlation> strays() {
    return model.getCorrelations().stream()
        .filter(
            pair ->
                pair.getFirst() == pair.getSecond()
                    || !rows().containsAll(Arrays.asList(pair.getFirst(), pair.getSecond()))
                    || find(pair.getFirst(), pair.getSecond()).orElseThrow() != pair)
        .toList();
  }

  @Override
  public Consumer<Changes> paste(Sheet sheet, int row, int column, Questions questions) {
    List<Line> lines = sheet.lines();
    List<String> names = rows().stream().map(NameSpace::name).toList();
    boolean namedRows = sheet.width() > 1 && names.contains(lines.get(lines.size() - 1).cell(0));
    boolean namedColumns = names.contains(lines.get(0).cell(sheet.width() - 1));
    int left = namedRows ? 1 : 0;
    int top = namedColumns ? 1 : 0;
    SheetNumbers numbers = new SheetNumbers(sheet, at -> at >= left);
    return changes -> {
      Map<Set<Variable>, String> pasted = new HashMap<>();
      for (Line line : lines.subList(top, lines.size())) {
        for (int at = left; at < sheet.width(); at++) {
          if (!line.cell(at).isEmpty()) {
            Variable first =
                variable(
                    namedRows ? names.indexOf(line.cell(0)) : row + line.number() - 1 - top,
                    line,
                    0);
            Variable second =
                variable(
                    namedColumns
                        ? names.indexOf(lines.get(0).cell(at))
                        : Math.max(column - 1, 0) + at - left,
                    line,
                    at);
            String text = numbers.read(line, at);
            String mirror =
                first == second
                    ? "1"
                    : Objects.toString(pasted.put(Set.of(first, second), text), text);
            if (!same(text, mirror)) {
              throw line.refuse(
                  at,
                  first == second
                      ? "this cell falls on the diagonal, which is 1."
                      : "the matrix is not symmetric: " + text + " against " + mirror + ".");
            }
            if (first != second) {
              store(changes, cell(first, second), text, line, at);
            }
          }
        }
      }
    };
  }

  private static void store(Changes changes, Field cell, String text, Line line, int at) {
    Optional<Fault> fault = cell.check(text);
    if (fault.isPresent()) {
      throw line.refuse(at, fault.get().message());
    }
    cell.write(changes, text);
  }

  private Variable variable(int index, Line line, int at) {
    if (index < 0 || index >= rows().size()) {
      throw line.refuse(at, "there is no such variable. Check the names, or where the cursor is.");
    }
    return rows().get(index);
  }

  private static boolean same(String one, String other) {
    return one.equals(other) || number(one) == number(other);
  }

  private static double number(String text) {
    return Quantity.tryParse(text).map(Quantity::si).orElse(Double.NaN);
  }

  private Field cell(Variable first, Variable second) {
    return first == second
        ? new ComputedField("The diagonal", "", "1")
        : new Coefficient(first, second);
  }

  private Optional<Correlation> find(Variable one, Variable other) {
    return model.getCorrelations().stream()
        .filter(
            pair ->
                pair.getFirst() == one && pair.getSecond() == other
                    || pair.getFirst() == other && pair.getSecond() == one)
        .findFirst();
  }

  private final class Coefficient implements Field {
    private final Variable first;
    private final Variable second;

    Coefficient(Variable first, Variable second) {
      this.first = first;
      this.second = second;
    }

    @Override
    public String label() {
      return "correlation";
    }

    @Override
    public String help() {
      return Labels.help(Literals.CORRELATION__COEFFICIENT);
    }

    @Override
    public Style style() {
      return Style.FORMULA;
    }

    @Override
    public String text() {
      return find(first, second).map(Correlation::getCoefficient).orElse("");
    }

    @Override
    public Optional<Fault> check(String text) {
      return Math.abs(number(text)) >= 1
          ? Optional.of(Fault.error("A correlation lies above -1 and below 1."))
          : Vocabulary.ofParameters(model).check(text);
    }

    @Override
    public List<Proposal> proposals(String before) {
      return Vocabulary.ofParameters(model).proposals(before);
    }

    @Override
    public void write(Changes changes, String text) {
      if (text.isBlank() || number(text) == 0) {
        find(first, second).ifPresent(changes::remove);
      } else {
        changes.setText(
            find(first, second).orElseGet(() -> add(changes)),
            Literals.CORRELATION__COEFFICIENT,
            text);
      }
    }

    private Correlation add(Changes changes) {
      boolean inOrder = rows().indexOf(first) < rows().indexOf(second);
      Correlation pair = UncertaintyFactory.eINSTANCE.createCorrelation();
      pair.setFirst(inOrder ? first : second);
      pair.setSecond(inOrder ? second : first);
      changes.add(model, Literals.UNCERTAINTY_MODEL__CORRELATIONS, pair, -1);
      return pair;
    }

    @Override
    public boolean owns(Problem problem) {
      return find(first, second).filter(problem.element()::equals).isPresent();
    }
  }
}
