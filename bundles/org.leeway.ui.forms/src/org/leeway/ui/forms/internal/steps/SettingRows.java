package org.leeway.ui.forms.internal.steps;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.leeway.edit.names.NameSpace;
import org.leeway.engine.StepCatalog;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Row;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.model.workflow.WorkflowPackage;
import org.leeway.step.SettingKind;
import org.leeway.step.SettingSpec;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.tables.Column;
import org.leeway.ui.forms.internal.tables.Rows;

/** The rows of a table setting. */
final class SettingRows implements Rows {
  private final Holder holder;
  private final SettingSpec<?> spec;
  private final List<Column> columns = new ArrayList<>();

  SettingRows(Step step, Holder holder, SettingSpec<?> spec, StepCatalog catalog) {
    this.holder = holder;
    this.spec = spec;
    for (SettingSpec<?> cell : spec.columns()) {
      boolean namesTerm =
          holder.owner() == step
              && NameSpace.holdsTerms(spec)
              && cell.name().equals(NameSpace.TERM_NAME);
      boolean running =
          EnumSet.of(
                  SettingKind.FORMULA,
                  SettingKind.ASSIGNMENTS,
                  SettingKind.NUMBERS,
                  SettingKind.FILE)
              .contains(cell.kind());
      columns.add(
          Column.of(
              WorkflowFactory.eINSTANCE.createRow(),
              running || cell.kind() == SettingKind.TEXT && !namesTerm ? 18 : 8,
              row ->
                  new SettingField(
                      step, new Holder(row, spec.columns()), cell, catalog, namesTerm)));
    }
  }

  @Override
  public String noun() {
    return NameSpace.holdsTerms(spec) ? "term" : "row";
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public List<Row> rows() {
    return holder.find(spec.name()).map(table -> List.copyOf(table.getRows())).orElse(List.of());
  }

  @Override
  public Optional<EObject> blank() {
    return Optional.of(WorkflowFactory.eINSTANCE.createRow());
  }

  @Override
  public void insert(Changes changes, EObject row, int index) {
    changes.add(
        holder.require(changes, spec.name()), WorkflowPackage.Literals.SETTING__ROWS, row, index);
  }

  @Override
  public void remove(Changes changes, List<? extends EObject> doomed) {
    doomed.forEach(changes::remove);
    if (!doomed.isEmpty() && rows().isEmpty()) {
      holder.find(spec.name()).ifPresent(changes::remove);
    }
  }

  @Override
  public boolean owns(Problem problem) {
    return holder.owns(spec.name(), problem);
  }
}
