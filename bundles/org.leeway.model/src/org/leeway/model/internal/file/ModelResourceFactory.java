package org.leeway.model.internal.file;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Registered in plugin.xml, so that any EMF tool in the workbench reads model files as we do. */
@NonNullByDefault({})
public final class ModelResourceFactory implements Resource.Factory {
  @Override
  public Resource createResource(URI uri) {
    return new ModelResource(uri);
  }
}
