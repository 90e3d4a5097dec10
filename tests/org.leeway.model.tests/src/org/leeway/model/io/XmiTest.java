package org.leeway.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.leeway.model.Samples.STUDY;
import static org.leeway.model.Samples.written;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.EMFPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.Samples;
import org.leeway.model.environment.EnvironmentPackage;
import org.leeway.model.turbine.TurbinePackage;
import org.leeway.model.uncertainty.UncertaintyPackage;
import org.leeway.model.workflow.WorkflowPackage;

/** The files must stay XMI that EMF's own reader understands. */
class XmiTest {
  private Samples samples;

  @BeforeEach
  void copySamples(@TempDir Path folder) throws IOException {
    samples = new Samples(folder);
  }

  @Test
  void emfReadsTheSameModels() throws IOException {
    ResourceSet set = new ResourceSetImpl();
    for (EPackage metamodel :
        List.of(
            EnvironmentPackage.eINSTANCE,
            TurbinePackage.eINSTANCE,
            UncertaintyPackage.eINSTANCE,
            WorkflowPackage.eINSTANCE)) {
      set.getPackageRegistry().put(metamodel.getNsURI(), metamodel);
    }
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put(ModelFiles.EXTENSION, new XMIResourceFactoryImpl());
    set.getLoadOptions().put(XMLResource.OPTION_EXTENDED_META_DATA, true);
    set.getLoadOptions().put(XMLResource.OPTION_RECORD_UNKNOWN_FEATURE, true);
    for (String name : Samples.names()) {
      Path file = samples.path(name);
      EObject theirs =
          set.getResource(URI.createFileURI(file.toString()), true).getContents().get(0);
      assertTrue(EcoreUtil.equals(ModelFiles.load(file), theirs), name);
    }
  }

  @Test
  void anyResourceSetInThePlatformUsesOurReader() throws IOException {
    assumeTrue(EMFPlugin.IS_ECLIPSE_RUNNING, "plugin.xml is only read in OSGi");
    URI uri = URI.createFileURI(samples.path(STUDY).toString());
    assertEquals(
        samples.text(STUDY),
        written(new ResourceSetImpl().getResource(uri, true).getContents().get(0)));
  }
}
