package org.leeway.edit.names;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.engine.StepCatalog;
import org.leeway.model.Links;
import org.leeway.model.base.Model;
import org.leeway.model.base.NamedElement;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.workflow.Parameter;
import org.leeway.model.workflow.Row;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;
import org.leeway.step.SettingKind;
import org.leeway.step.SettingSpec;

/**
 * Says which parameters, variables and named terms a formula can use. Completion and renaming share
 * these rules.
 *
 * <p>A step's named terms are the rows of its table settings that have a text column {@value
 * #TERM_NAME} and a formula column {@value #TERM_FORMULA}.
 */
public final class NameSpace {
  /** The column that holds the name of a term. */
  public static final String TERM_NAME = "name";

  /** The column that holds the formula of a term. */
  public static final String TERM_FORMULA = "formula";

  private NameSpace() {}

  /** The study that holds an object, or else the loaded study that links to the object's file. */
  public static Optional<Study> study(EObject object) {
    EObject root = EcoreUtil.getRootContainer(object);
    if (root instanceof Study own) {
      return Optional.of(own);
    }
    Resource file = root.eResource();
    if (file == null || file.getResourceSet() == null) {
      return Optional.empty();
    }
    // Following links loads files, which changes the list of resources.
    for (Resource other : List.copyOf(file.getResourceSet().getResources())) {
      for (EObject content : other.getContents()) {
        if (content instanceof Study study && Links.roots(study).contains(root)) {
          return Optional.of(study);
        }
      }
    }
    return Optional.empty();
  }

  /** The parameters that the formulas of an object can use. */
  public static List<Parameter> parameters(EObject object) {
    return study(object).map(study -> List.copyOf(study.getParameters())).orElse(List.of());
  }

  /**
   * The variables that the formulas of a step can use: those of the models that it, or a step wired
   * into it, points at. While there is no such model, those of the whole study.
   */
  public static List<Variable> variables(Step step) {
    if (!(step.eContainer() instanceof Study study)) {
      return List.of();
    }
    Set<UncertaintyModel> models = new LinkedHashSet<>();
    for (Step source : upstream(study, step)) {
      for (Iterator<EObject> parts = source.eAllContents(); parts.hasNext(); ) {
        if (parts.next() instanceof Setting setting) {
          owner(setting.getElement())
              .ifPresent(owner -> models.addAll(Links.models(owner, UncertaintyModel.class)));
        }
      }
    }
    if (models.isEmpty()) {
      models.addAll(Links.models(study, UncertaintyModel.class));
    }
    return models.stream().flatMap(model -> model.getVariables().stream()).toList();
  }

  /** Whether the rows of a setting are named terms. */
  public static boolean holdsTerms(SettingSpec<?> table) {
    return hasColumn(table, TERM_NAME, SettingKind.TEXT)
        && hasColumn(table, TERM_FORMULA, SettingKind.FORMULA);
  }

  /** The named terms of a step; none if its plug-in is missing. */
  public static List<Row> terms(Step step, StepCatalog catalog) {
    List<Row> terms = new ArrayList<>();
    for (SettingSpec<?> spec : specs(step, catalog)) {
      if (holdsTerms(spec)) {
        named(step.getSettings(), spec.name()).ifPresent(table -> terms.addAll(table.getRows()));
      }
    }
    return terms;
  }

  /** The name of a parameter, variable or term; empty if it has none yet. */
  public static String name(EObject named) {
    if (named instanceof Row term) {
      return named(term.getCells(), TERM_NAME).map(Setting::getValue).orElse("").strip();
    }
    return named instanceof NamedElement element ? Objects.toString(element.getName(), "") : "";
  }

  static List<SettingSpec<?>> specs(Step step, StepCatalog catalog) {
    return catalog
        .find(Objects.toString(step.getType(), ""))
        .map(type -> type.description().settings())
        .orElse(List.of());
  }

  static Optional<Setting> named(List<Setting> settings, String name) {
    return settings.stream().filter(setting -> name.equals(setting.getName())).findFirst();
  }

  private static boolean hasColumn(SettingSpec<?> table, String name, SettingKind kind) {
    return table.columns().stream()
        .anyMatch(each -> each.name().equals(name) && each.kind() == kind);
  }

  private static Optional<Model> owner(@Nullable EObject element) {
    for (EObject at = element; at != null && !at.eIsProxy(); at = at.eContainer()) {
      if (at instanceof Model model && !(at instanceof Study)) {
        return Optional.of(model);
      }
    }
    return Optional.empty();
  }

  private static List<Step> upstream(Study study, Step step) {
    List<Step> reached = new ArrayList<>(List.of(step));
    for (int next = 0; next < reached.size(); next++) {
      for (Wire wire : study.getWires()) {
        if (wire.getTarget() != null
            && wire.getTarget().eContainer() == reached.get(next)
            && wire.getSource() != null
            && wire.getSource().eContainer() instanceof Step source
            && !reached.contains(source)) {
          reached.add(source);
        }
      }
    }
    return reached;
  }
}
