package org.leeway.edit.names;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.engine.SettingNames;
import org.leeway.engine.StepCatalog;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.model.Links;
import org.leeway.model.base.BasePackage;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.workflow.Parameter;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowPackage;
import org.leeway.step.SettingKind;
import org.leeway.step.SettingSpec;

/** Finds the texts in which a name can stand for a given parameter, variable or term. */
final class Uses {
  /** A text of the model, and the way in which it is read. */
  record Use(EObject owner, EAttribute attribute, SettingKind kind) {
    String text() {
      return Objects.toString(owner.eGet(attribute), "");
    }

    String renamed(String from, String to) {
      if (kind == SettingKind.FORMULA && !parses(text())) {
        // A formula that is half written must still mean the same once it is finished.
        String word = "(?<![\\p{L}\\p{N}_.])" + Pattern.quote(from) + "(?![\\p{L}\\p{N}_])";
        return text().replaceAll(word + "(?!\\s*\\(|[^\\[]*\\])", Matcher.quoteReplacement(to));
      }
      return SettingNames.renamed(kind, text(), from, to);
    }
  }

  private final StepCatalog catalog;
  private final List<Use> found = new ArrayList<>();

  private Uses(StepCatalog catalog) {
    this.catalog = catalog;
  }

  static List<Use> of(EObject named, StepCatalog catalog) {
    Uses uses = new Uses(catalog);
    if (named instanceof Parameter && named.eContainer() instanceof Study study) {
      Links.roots(study).forEach(uses::addExpressions);
      study.getSteps().forEach(step -> uses.addSettings(step, SettingKind::holdsNames));
    } else {
      if (named instanceof Variable && named.eContainer() != null) {
        uses.addExpressions(named.eContainer());
      }
      for (Step step : stepsThatSee(named)) {
        if (!isAmbiguous(named, step)) {
          uses.addSettings(step, SettingKind.FORMULA::equals);
        }
      }
    }
    return uses.found;
  }

  /** The steps whose formulas can use a parameter, variable or term. */
  static List<Step> stepsThatSee(EObject named) {
    return NameSpace.study(named).stream()
        .flatMap(study -> study.getSteps().stream())
        .filter(
            step ->
                named instanceof Variable
                    ? NameSpace.variables(step).contains(named)
                    : named instanceof Parameter || EcoreUtil.isAncestor(step, named))
        .toList();
  }

  /** A step that sees alternative models could mean the variable of either. */
  private static boolean isAmbiguous(EObject named, Step step) {
    return named instanceof Variable
        && NameSpace.variables(step).stream()
            .anyMatch(other -> other != named && NameSpace.name(named).equals(other.getName()));
  }

  private void addExpressions(EObject tree) {
    for (Iterator<EObject> parts = EcoreUtil.getAllContents(List.of(tree)); parts.hasNext(); ) {
      EObject part = parts.next();
      for (EAttribute attribute : part.eClass().getEAllAttributes()) {
        if (attribute.getEType() == BasePackage.Literals.EXPRESSION) {
          found.add(new Use(part, attribute, SettingKind.FORMULA));
        }
      }
    }
  }

  private void addSettings(Step step, Predicate<SettingKind> wanted) {
    addSettings(NameSpace.specs(step, catalog), step.getSettings(), wanted);
  }

  private void addSettings(
      List<SettingSpec<?>> specs, List<Setting> settings, Predicate<SettingKind> wanted) {
    for (SettingSpec<?> spec : specs) {
      for (Setting setting : NameSpace.named(settings, spec.name()).stream().toList()) {
        if (wanted.test(spec.kind())) {
          found.add(new Use(setting, WorkflowPackage.Literals.SETTING__VALUE, spec.kind()));
        }
        setting.getRows().forEach(row -> addSettings(spec.columns(), row.getCells(), wanted));
      }
    }
  }

  private static boolean parses(String text) {
    try {
      Formula.parse(text);
      return true;
    } catch (FormulaException fault) {
      return false;
    }
  }
}
