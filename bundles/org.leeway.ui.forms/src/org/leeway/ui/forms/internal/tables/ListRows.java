package org.leeway.ui.forms.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.model.validation.Problem;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.FeatureField;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.fields.Labels;

/** The elements of a containment list, as the rows of a table. */
public class ListRows implements Rows {
  private final EObject owner;
  private final EReference list;
  private final EClass kind;
  private final List<Column> columns = new ArrayList<>();

  /** New rows are of the given kind. */
  public ListRows(EObject owner, EReference list, EClass kind) {
    this.owner = owner;
    this.list = list;
    this.kind = kind;
  }

  /** Adds a column that is at least so many characters wide. */
  public final void addColumn(int width, Function<EObject, Field> field) {
    columns.add(Column.of(EcoreUtil.create(kind), width, field));
  }

  /** Adds the column of a feature without a unit, under a shorter title than its name. */
  public final void addColumn(String title, int width, EStructuralFeature feature) {
    columns.add(new Column(title, "", width, FeatureField.maker(feature, owner)));
  }

  /** Adds the column of a feature. */
  public final void addColumn(int width, EStructuralFeature feature) {
    addColumn(width, FeatureField.maker(feature, owner));
  }

  @Override
  public String noun() {
    return Labels.words(list.getEReferenceType());
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public List<? extends EObject> rows() {
    return ((List<?>) owner.eGet(list)).stream().map(EObject.class::cast).toList();
  }

  @Override
  public Optional<EObject> blank() {
    return Optional.of(EcoreUtil.create(kind));
  }

  @Override
  public void insert(Changes changes, EObject row, int index) {
    changes.add(owner, list, row, index);
  }

  @Override
  public boolean owns(Problem problem) {
    return problem.element() == owner && problem.feature().filter(list::equals).isPresent();
  }
}
