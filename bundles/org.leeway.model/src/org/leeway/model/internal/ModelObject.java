package org.leeway.model.internal;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The superclass of all generated classes. */
public abstract class ModelObject extends MinimalEObjectImpl.Container {
  /**
   * Leaves a link unresolved when it leads to the wrong kind of element. The generated getter would
   * otherwise throw a {@link ClassCastException}.
   */
  @Override
  @NonNullByDefault({})
  public EObject eResolveProxy(InternalEObject proxy) {
    EObject resolved = super.eResolveProxy(proxy);
    return proxy.eClass().isInstance(resolved) ? resolved : proxy;
  }
}
