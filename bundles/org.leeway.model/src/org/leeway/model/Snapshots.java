package org.leeway.model;

import java.util.HashMap;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.leeway.model.base.Model;
import org.leeway.model.internal.Trees;
import org.leeway.model.internal.file.ModelResource;
import org.leeway.model.internal.file.Origin;

/** Copies models, so that a run can read them while the user edits. */
public final class Snapshots {
  private final ResourceSet files = new ClosedResourceSet();
  private final EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);

  private Snapshots() {}

  /**
   * Copies a model, the rest of its file and all files that it links to, with their unsaved edits.
   * The copies keep their paths and lines, share no object with the originals and never read the
   * disk; any number of threads may read them. Call this on the thread that edits the model.
   */
  public static <M extends Model> Snapshot<M> copy(M model) {
    Snapshots snapshots = new Snapshots();
    List<Model> roots = Links.roots(model);
    roots.forEach(snapshots::copyFile);
    for (Model root : roots) {
      Trees.all(root).forEach(snapshots::copyLinks);
    }
    snapshots.copyLoadErrors(model);
    return new Snapshot<>(model, new HashMap<>(snapshots.copier));
  }

  private void copyFile(Model root) {
    EObject copy = copier.copy(root);
    Resource file = root.eResource();
    if (file != null) {
      addFile(file.getURI()).getContents().add(copy);
    }
  }

  private void copyLinks(EObject original) {
    EObject copy = copier.get(original);
    Origin.find(original).ifPresent(origin -> origin.copyTo(copy));
    for (EReference link : Trees.linkFeatures(original)) {
      for (EObject target : Trees.values(original, link, false)) {
        EObject copied = copier.get(target);
        Trees.add(copy, link, copied != null ? copied : unresolved(original, target));
      }
    }
    // EMF creates a list when it is first read, which two threads must not do at once.
    for (EReference reference : copy.eClass().getEAllReferences()) {
      copy.eGet(reference, false);
    }
  }

  private static EObject unresolved(EObject owner, EObject target) {
    InternalEObject proxy = (InternalEObject) EcoreUtil.create(target.eClass());
    Resource file = owner.eResource();
    boolean deleted = !target.eIsProxy() && file != null;
    proxy.eSetProxyURI(
        deleted
            ? owner.eResource().getURI().appendFragment(String.valueOf(EcoreUtil.getID(target)))
            : EcoreUtil.getURI(target));
    return proxy;
  }

  /** Keeps the reasons why linked files could not be read, which validation quotes. */
  private void copyLoadErrors(Model model) {
    Resource own = model.eResource();
    if (own != null && own.getResourceSet() != null) {
      for (Resource file : own.getResourceSet().getResources()) {
        if (file.getContents().isEmpty() && !file.getErrors().isEmpty()) {
          addFile(file.getURI()).getErrors().addAll(file.getErrors());
        }
      }
    }
  }

  private Resource addFile(URI uri) {
    Resource file = new ModelResource(uri);
    files.getResources().add(file);
    return file;
  }

  /** Holds what it was given and loads nothing more. */
  @NonNullByDefault({})
  private static final class ClosedResourceSet extends ResourceSetImpl {
    @Override
    public Resource getResource(URI uri, boolean loadOnDemand) {
      return getResources().stream()
          .filter(file -> uri.equals(file.getURI()))
          .findFirst()
          .orElse(null);
    }
  }
}
