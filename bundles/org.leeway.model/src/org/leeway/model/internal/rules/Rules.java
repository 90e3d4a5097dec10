package org.leeway.model.internal.rules;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.leeway.model.Ids;
import org.leeway.model.base.BasePackage;
import org.leeway.model.base.Conflict;
import org.leeway.model.base.Element;
import org.leeway.model.base.Model;
import org.leeway.model.environment.Environment;
import org.leeway.model.internal.Trees;
import org.leeway.model.internal.Words;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Study;

/** Applies every rule to one file. */
public final class Rules {
  private static final String SETTLE =
      " Settle this merge conflict on the editor's Conflicts page, or with \"leeway settle\".";

  private Rules() {}

  /** Checks the root of a file and all that it contains. */
  public static void check(Model root, Findings findings) {
    Set<String> ids = new HashSet<>();
    FeatureRules features = new FeatureRules(findings);
    LinkRules links = new LinkRules(findings);
    for (EObject object : Trees.all(root)) {
      if (object instanceof Element element && element.getId() != null) {
        checkId(element, ids, findings);
      }
      features.check(object);
      links.check(object);
      if (object instanceof Study study) {
        new WorkflowRules(findings).check(study);
      } else if (object instanceof UncertaintyModel model) {
        new UncertaintyRules(findings).check(model);
      } else if (object instanceof Turbine turbine) {
        new TurbineRules(findings).check(turbine);
      } else if (object instanceof Environment site) {
        new EnvironmentRules(findings).check(site);
      } else if (object instanceof Conflict conflict) {
        findings.add(Problem.error(conflict, Objects.toString(conflict.getReason(), "") + SETTLE));
      }
    }
  }

  private static void checkId(Element element, Set<String> ids, Findings findings) {
    String id = element.getId();
    if (!Ids.isLegal(id) || !ids.add(id)) {
      findings.error(
          element,
          BasePackage.Literals.ELEMENT__ID,
          "The id "
              + Words.quote(id)
              + " is taken or not allowed. Choose another, of letters, digits and _ . -");
    }
  }
}
