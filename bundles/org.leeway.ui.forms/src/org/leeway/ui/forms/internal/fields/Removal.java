package org.leeway.ui.forms.internal.fields;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EStructuralFeature.Setting;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.leeway.model.uncertainty.Correlation;

/** Removes elements so that no link dangles and no value silently falls back on another. */
public final class Removal {
  private Removal() {}

  /**
   * Removes objects with their correlations. A link that is needed is cleared, which validation
   * then reports; one that is optional stops the removal.
   */
  public static void remove(Changes changes, Collection<? extends EObject> objects) {
    List<EObject> doomed = new ArrayList<>();
    EcoreUtil.<EObject>getAllContents(objects).forEachRemaining(doomed::add);
    Map<EObject, Collection<Setting>> uses =
        EcoreUtil.UsageCrossReferencer.findAll(
            new HashSet<>(doomed), changes.domain().getResourceSet());
    uses.forEach(
        (target, links) -> {
          for (Setting link : links) {
            if (!EcoreUtil.isAncestor(objects, link.getEObject())) {
              release(changes, link.getEObject(), link.getEStructuralFeature(), target);
            }
          }
        });
    objects.forEach(changes::remove);
  }

  private static void release(
      Changes changes, EObject user, EStructuralFeature link, EObject target) {
    if (user instanceof Correlation) {
      if (user.eContainer() != null) {
        changes.remove(user);
      }
    } else if (link.isMany()) {
      changes.run(new RemoveCommand(changes.domain(), user, link, target));
    } else if (link.isRequired()) {
      changes.set(user, link, null);
    } else {
      throw inUse(target, user);
    }
  }

  /** Refuses to remove something that another element links to. */
  public static Refusal inUse(EObject target, EObject user) {
    return new Refusal(
        Labels.quote(Labels.of(target))
            + " is used by "
            + Labels.quote(Labels.path(user))
            + ". Choose something else there first.");
  }
}
