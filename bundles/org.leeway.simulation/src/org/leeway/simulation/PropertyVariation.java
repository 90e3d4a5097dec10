package org.leeway.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.model.Quantities;
import org.leeway.model.QuantitySpec;
import org.leeway.model.Snapshot;
import org.leeway.model.Snapshots;
import org.leeway.model.base.Model;
import org.leeway.model.uncertainty.Effect;
import org.leeway.model.uncertainty.PropertyTarget;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.Variable;
import org.leeway.step.NumberText;
import org.leeway.step.StepException;

/**
 * The variables of an uncertainty model that point at properties of a turbine or site, and the
 * copies that their values make. Any thread may use it.
 */
public final class PropertyVariation {
  /** Varies nothing. */
  public static final PropertyVariation NONE = new PropertyVariation(List.of());

  private record Change(String variable, EObject element, EAttribute property, boolean factor) {
    QuantitySpec spec() {
      return QuantitySpec.of(property).orElseThrow();
    }
  }

  private final List<Change> changes;

  private PropertyVariation(List<Change> changes) {
    this.changes = changes;
  }

  /** Reads the targets of a valid model. */
  public static PropertyVariation of(UncertaintyModel model) {
    List<Change> changes = new ArrayList<>();
    for (Variable variable : model.getVariables()) {
      for (PropertyTarget target : variable.getTargets()) {
        EObject element = target.getElement();
        changes.add(
            new Change(
                variable.getName(),
                element,
                (EAttribute) element.eClass().getEStructuralFeature(target.getProperty()),
                target.getEffect() == Effect.FACTOR));
      }
    }
    // A factor multiplies the value that another variable has put in place.
    changes.sort(Comparator.comparing(Change::factor));
    return new PropertyVariation(List.copyOf(changes));
  }

  /** An optional condition, named as the variable is, for each that changes one of the models. */
  public List<Condition> conditions(List<? extends Model> models) {
    Map<String, Condition> byName = new LinkedHashMap<>();
    for (Change change : changes) {
      if (models.stream().anyMatch(model -> EcoreUtil.isAncestor(model, change.element))) {
        String unit = change.factor ? "" : change.spec().unit().symbol();
        String text = (change.factor ? "factor on " : "") + change.property.getName();
        byName.putIfAbsent(change.variable, Condition.of(change.variable, unit, text).optional());
      }
    }
    return List.copyOf(byName.values());
  }

  /**
   * A copy of a turbine or site with the variables' values, or the model itself if none applies.
   *
   * @param values in SI units, by the variables' names; other names are passed over
   * @throws StepException if a property leaves its range
   */
  public <M extends Model> M apply(M model, Map<String, Double> values) {
    List<Change> wanted =
        changes.stream()
            .filter(change -> values.containsKey(change.variable))
            .filter(change -> EcoreUtil.isAncestor(model, change.element))
            .toList();
    if (wanted.isEmpty()) {
      return model;
    }
    Snapshot<M> copy;
    // EMF makes a list when it is first read, which two threads must not do at once.
    synchronized (PropertyVariation.class) {
      copy = Snapshots.copy(model);
    }
    for (Change change : wanted) {
      set(
          copy.copyOf(change.element).orElseThrow(),
          change,
          Objects.requireNonNull(values.get(change.variable)));
    }
    return copy.model();
  }

  private static void set(EObject element, Change change, double value) {
    String property = change.property.getName();
    double si = value;
    if (change.factor) {
      si *=
          Quantities.findSi(element, change.property)
              .orElseThrow(
                  () ->
                      new StepException(
                          change.variable
                              + " multiplies "
                              + property
                              + ", which has no value. Give it one."));
    }
    QuantitySpec spec = change.spec();
    if (!spec.allows(si)) {
      throw new StepException(
          (change.variable + " makes " + property + " " + NumberText.of(si, spec.unit()))
              + (", but it must be " + spec.range() + ". Truncate the variable."));
    }
    element.eSet(change.property, (spec.unit().fromSi(si) + " " + spec.unit().symbol()).strip());
  }
}
