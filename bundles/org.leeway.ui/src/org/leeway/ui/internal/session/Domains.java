package org.leeway.ui.internal.session;

import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;

/** Makes editing domains. */
final class Domains {
  private Domains() {}

  /** A domain with an empty command stack, which EMF can find from any object in the files. */
  static EditingDomain over(ResourceSet resources) {
    EditingDomain domain =
        new AdapterFactoryEditingDomain(
            new ReflectiveItemProviderAdapterFactory(), new BasicCommandStack(), resources);
    resources.eAdapters().add(new AdapterFactoryEditingDomain.EditingDomainProvider(domain));
    return domain;
  }
}
