package org.leeway.ui.models.internal.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.model.QuantitySpec;
import org.leeway.model.base.BasePackage;
import org.leeway.model.validation.Problem;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.Fault;
import org.leeway.ui.forms.internal.fields.FeatureField;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.fields.Refusal;
import org.leeway.ui.forms.internal.tables.Column;
import org.leeway.ui.forms.internal.tables.ListRows;

/** A list of like parts, with a column for each of their values. */
final class PartRows extends ListRows {
  private final List<Column> columns = new ArrayList<>();
  private final EClass usual;

  PartRows(EObject owner, EReference list) {
    super(owner, list, Kinds.of(list).get(0));
    List<EClass> kinds = Kinds.of(list);
    usual = kinds.get(0);
    Map<EStructuralFeature, EClass> features = new LinkedHashMap<>();
    kinds.forEach(
        kind -> Kinds.values(kind).forEach(feature -> features.putIfAbsent(feature, kind)));
    EStructuralFeature description = BasePackage.Literals.NAMED_ELEMENT__DESCRIPTION;
    if (features.remove(description) != null) {
      features.put(description, usual);
    }
    features.forEach(
        (feature, kind) ->
            columns.add(Column.of(EcoreUtil.create(kind), width(feature), cells(feature, owner))));
    if (kinds.size() > 1) {
      int afterName = features.containsKey(BasePackage.Literals.NAMED_ELEMENT__NAME) ? 1 : 0;
      columns.add(
          afterName,
          new Column("Kind", "", 12, row -> new KindField(owner, list, Optional.of(row))));
    }
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public Optional<EObject> blank() {
    return Optional.of(Kinds.create(usual));
  }

  private static int width(EStructuralFeature feature) {
    boolean running =
        feature == BasePackage.Literals.NAMED_ELEMENT__DESCRIPTION
            || feature.getEType() == BasePackage.Literals.FILE_PATH;
    return running ? 18 : QuantitySpec.of(feature).isPresent() ? 7 : 9;
  }

  private static Function<EObject, Field> cells(EStructuralFeature feature, EObject home) {
    Function<EObject, Field> maker = FeatureField.maker(feature, home);
    return row ->
        row.eClass().getEAllStructuralFeatures().contains(feature)
            ? maker.apply(row)
            : new Lacking(
                Labels.title(feature),
                "The " + Labels.words(row.eClass()) + " has no " + Labels.words(feature) + ".");
  }

  /** A cell in a column that only other kinds of row have. */
  private record Lacking(String label, String help) implements Field {
    @Override
    public Style style() {
      return Style.READ_ONLY;
    }

    @Override
    public String text() {
      return "";
    }

    @Override
    public Optional<Fault> check(String text) {
      return Optional.of(Fault.error(help));
    }

    @Override
    public void write(Changes changes, String text) {
      throw new Refusal(help);
    }

    @Override
    public boolean owns(Problem problem) {
      return false;
    }
  }
}
