package org.leeway.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.model.base.Model;
import org.leeway.model.internal.Trees;

/** Follows links between models, loading the files that they lead to. */
public final class Links {
  private Links() {}

  /**
   * The root of the model's file, then the root of every file that it links to, directly or through
   * others, each once. Links that lead nowhere are skipped.
   */
  public static List<Model> roots(Model model) {
    List<Model> roots = new ArrayList<>();
    roots.add(EcoreUtil.getRootContainer(model) instanceof Model root ? root : model);
    for (int next = 0; next < roots.size(); next++) {
      for (EObject target : targets(roots.get(next))) {
        if (!target.eIsProxy()
            && target.eResource() != null
            && EcoreUtil.getRootContainer(target) instanceof Model root
            && !roots.contains(root)) {
          roots.add(root);
        }
      }
    }
    return List.copyOf(roots);
  }

  /**
   * The models of a kind that a model is, holds or links into, directly or through others, each
   * once: for example all the uncertainty models of a study, wherever they live.
   */
  public static <M extends Model> List<M> models(Model model, Class<M> kind) {
    List<EObject> trees = new ArrayList<>(List.of(model));
    Set<EObject> seen = new LinkedHashSet<>(Trees.all(model));
    for (int next = 0; next < trees.size(); next++) {
      for (EObject target : targets(trees.get(next))) {
        EObject owner = target.eIsProxy() || target.eResource() == null ? null : target;
        while (owner != null && !(owner instanceof Model)) {
          owner = owner.eContainer();
        }
        if (owner != null && !seen.contains(owner)) {
          seen.addAll(Trees.all(owner));
          trees.add(owner);
        }
      }
    }
    return seen.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private static List<EObject> targets(EObject tree) {
    List<EObject> targets = new ArrayList<>();
    for (EObject object : Trees.all(tree)) {
      for (EReference link : Trees.linkFeatures(object)) {
        targets.addAll(Trees.values(object, link, true));
      }
    }
    return targets;
  }
}
