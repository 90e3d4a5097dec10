package org.leeway.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.leeway.model.Links;
import org.leeway.model.base.Model;
import org.leeway.model.internal.Trees;
import org.leeway.model.internal.rules.Findings;
import org.leeway.model.internal.rules.Rules;

/**
 * Checks models by the rules of their metamodels. Distribution families, step types, settings and
 * the names within formulas depend on what is installed, and are checked by the engine.
 */
public final class ModelValidator {
  private ModelValidator() {}

  /**
   * The problems in a model's file and in every file that it links to, file by file and in the
   * order of their elements. Linked files are loaded if need be.
   */
  public static List<Problem> validate(Model model) {
    Findings findings = new Findings();
    Map<EObject, Integer> order = new HashMap<>();
    for (Model root : Links.roots(model)) {
      Trees.all(root).forEach(object -> order.put(object, order.size()));
      Rules.check(root, findings);
    }
    List<Problem> problems = new ArrayList<>(findings.problems());
    problems.sort(Comparator.comparing(problem -> order.getOrDefault(problem.element(), 0)));
    return List.copyOf(problems);
  }
}
