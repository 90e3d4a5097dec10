package org.leeway.ui.models.internal.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.leeway.edit.names.Renaming;
import org.leeway.engine.StepCatalog;
import org.leeway.formula.Names;
import org.leeway.model.base.BasePackage;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyPackage.Literals;
import org.leeway.model.uncertainty.Variable;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.FeatureField;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.fields.Refusal;
import org.leeway.ui.forms.internal.tables.Paste;
import org.leeway.ui.forms.internal.tables.Sheet.Line;
import org.leeway.ui.models.internal.uncertainty.Arguments.Given;
import org.leeway.units.Quantity;
import org.leeway.units.Unit;

/** One pasted row. It updates the variable of its name, or adds one. */
record PastedVariable(
    Line line,
    SheetColumns columns,
    String family,
    List<Given> arguments,
    Unit unit,
    String fractile) {
  private static final Set<String> SPREADS = Set.of("sd", "cov");

  void write(Changes changes, VariableRows table, StepCatalog catalog) {
    Variable variable = find(changes, table, catalog);
    Unit meant = columns.has(SheetColumns.UNIT) ? unit : formerUnit(variable);
    if (columns.has(SheetColumns.UNIT)) {
      changes.setText(variable, Literals.VARIABLE__UNIT, unit.symbol());
    }
    if (!family.isEmpty()) {
      changes.setText(variable, Literals.VARIABLE__FAMILY, family);
    } else if (variable.getFamily() == null) {
      throw line.refuse(
          columns.of(SheetColumns.NAME),
          variable.getName() + " has no distribution. Give one, such as normal.");
    }
    if (!arguments.isEmpty()) {
      Arguments.write(changes, variable, merged(variable, table.laws(), meant));
    }
    write(
        changes,
        variable,
        SheetColumns.FRACTILE,
        Literals.VARIABLE__CHARACTERISTIC_FRACTILE,
        fractile);
    write(
        changes,
        variable,
        SheetColumns.KIND,
        Literals.VARIABLE__KIND,
        line.cell(columns.of(SheetColumns.KIND)));
    write(
        changes,
        variable,
        SheetColumns.DESCRIPTION,
        BasePackage.Literals.NAMED_ELEMENT__DESCRIPTION,
        line.cell(columns.of(SheetColumns.DESCRIPTION)));
  }

  private Variable find(Changes changes, VariableRows table, StepCatalog catalog) {
    int at = columns.of(SheetColumns.NAME);
    for (Variable variable : table.laws().model().getVariables()) {
      if (line.cell(at).equals(variable.getName())) {
        return variable;
      }
    }
    Variable added = UncertaintyFactory.eINSTANCE.createVariable();
    table.insert(changes, added, -1);
    Optional<String> problem =
        Names.problem(line.cell(at)).or(() -> Renaming.problem(added, line.cell(at), catalog));
    if (problem.isPresent()) {
      throw line.refuse(at, problem.get());
    }
    changes.setText(added, BasePackage.Literals.NAMED_ELEMENT__NAME, line.cell(at));
    return added;
  }

  /** A row without its distribution changes only the arguments that it has. */
  private List<Given> merged(Variable variable, Laws laws, Unit meant) {
    boolean partial = family.isEmpty() && !columns.has(SheetColumns.ARGUMENTS);
    List<Given> all =
        new ArrayList<>(partial ? Arguments.parse(Arguments.text(variable)) : List.of());
    int kept = all.size();
    for (Given given : arguments) {
      Given complete = laws.withUnit(variable.getFamily(), given, meant);
      IntStream.range(0, kept)
          .filter(
              at ->
                  all.get(at).name().equals(given.name())
                      || SPREADS.containsAll(List.of(all.get(at).name(), given.name())))
          .findFirst()
          .ifPresentOrElse(at -> all.set(at, complete), () -> all.add(complete));
    }
    return all;
  }

  /** New numbers for a variable in MPa are in MPa, even if only its arguments said so. */
  private static Unit formerUnit(Variable variable) {
    Stream<Unit> ofArguments =
        variable.getArguments().stream()
            .flatMap(each -> Quantity.tryParse(Objects.toString(each.getValue(), "")).stream())
            .map(Quantity::unit)
            .filter(each -> !each.dimension().isNone());
    return Stream.concat(Stream.of(Laws.unit(variable)), ofArguments)
        .filter(each -> !each.equals(Unit.ONE))
        .findFirst()
        .orElse(Unit.ONE);
  }

  private void write(
      Changes changes, Variable variable, String role, EAttribute feature, String text) {
    if (columns.has(role)) {
      Field field = FeatureField.of(variable, feature, variable);
      try {
        Paste.store(changes, field, text);
      } catch (Refusal refusal) {
        throw line.refuse(columns.of(role), refusal.reason());
      }
    }
  }
}
