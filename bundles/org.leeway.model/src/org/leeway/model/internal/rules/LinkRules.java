package org.leeway.model.internal.rules;

import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.internal.Trees;
import org.leeway.model.internal.Words;
import org.leeway.model.internal.file.LinkText;
import org.leeway.units.Suggestions;

/** Names the links that lead nowhere, and says why. */
final class LinkRules {
  private static final String CURE = "Point the link at something else, or remove it.";

  private final Findings findings;

  LinkRules(Findings findings) {
    this.findings = findings;
  }

  /** Whether a link leads to something that exists, so that other rules may look at it. */
  static boolean isSound(EObject owner, @Nullable EObject target) {
    return target != null
        && !target.eIsProxy()
        && (target.eResource() != null
            || EcoreUtil.getRootContainer(target) == EcoreUtil.getRootContainer(owner));
  }

  void check(EObject object) {
    for (EReference link : Trees.linkFeatures(object)) {
      for (EObject target : Trees.values(object, link, true)) {
        if (!isSound(object, target)) {
          findings.error(object, link, explain(object.eResource(), link, target));
        }
      }
    }
  }

  private static String explain(@Nullable Resource from, EReference link, EObject target) {
    if (!target.eIsProxy()) {
      return "The link leads to " + Words.label(target) + ", which has been deleted. " + CURE;
    }
    URI uri = EcoreUtil.getURI(target);
    if (from == null) {
      return "The link " + Words.quote(uri.toString()) + " leads nowhere. " + CURE;
    }
    String start = "The link " + Words.quote(LinkText.of(target, from));
    Resource file = fileOf(uri.trimFragment(), from);
    if (file == null || file.getContents().isEmpty()) {
      return start
          + " leads to a file that cannot be opened. "
          + (file == null || file.getErrors().isEmpty()
              ? CURE
              : file.getErrors().get(0).getMessage());
    }
    EObject found = file.getEObject(uri.fragment());
    if (found != null) {
      return start
          + " leads to "
          + Words.withArticle(found.eClass())
          + " instead of "
          + Words.withArticle(link.getEReferenceType())
          + ". "
          + CURE;
    }
    List<String> ids =
        Trees.all(file.getContents().get(0)).stream()
            .filter(each -> link.getEReferenceType().isInstance(each))
            .map(each -> String.valueOf(EcoreUtil.getID(each)))
            .toList();
    return start
        + " is dangling: no element has that id. It may have been deleted, perhaps in a merge. "
        + Suggestions.closest(uri.fragment(), ids)
            .map(id -> "A similar id is " + Words.quote(id) + ". ")
            .orElse("")
        + CURE;
  }

  private static @Nullable Resource fileOf(URI uri, Resource from) {
    if (uri.equals(from.getURI())) {
      return from;
    }
    return from.getResourceSet() == null ? null : from.getResourceSet().getResource(uri, false);
  }
}
