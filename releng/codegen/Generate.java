import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates the Java classes of every {@code model/*.genmodel} of a bundle, without OSGi. */
public final class Generate {
  private Generate() {}

  /** Takes the bundle's folder. */
  public static void main(String[] args) throws IOException {
    File bundle = new File(args[0]).getCanonicalFile();
    EcorePlugin.getPlatformResourceMap().put(bundle.getName(), URI.createFileURI(bundle + "/"));
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eINSTANCE.getNsURI(), GenModelGeneratorAdapterFactory.DESCRIPTOR);

    // The committed .genmodel files hold only options. Reconciling fills in their classes, which
    // must be done for all before one that uses another is generated.
    List<GenModel> models = load(bundle);
    models.forEach(GenModel::reconcile);
    for (GenModel model : models) {
      check(model.diagnose());
      model.setCanGenerate(true);
      Generator generator = new Generator();
      generator.setInput(model);
      check(
          generator.generate(
              model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    }
  }

  private static List<GenModel> load(File bundle) {
    ResourceSet set = new ResourceSetImpl();
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    List<GenModel> models = new ArrayList<>();
    for (String name : new File(bundle, "model").list((dir, file) -> file.endsWith(".genmodel"))) {
      URI uri = URI.createPlatformResourceURI(bundle.getName() + "/model/" + name, true);
      models.add((GenModel) set.getResource(uri, true).getContents().get(0));
    }
    // A model that others use comes before them.
    models.sort((a, b) -> a.getUsedGenPackages().size() - b.getUsedGenPackages().size());
    return models;
  }

  private static void check(Diagnostic diagnostic) {
    if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(diagnostic.toString());
    }
  }
}
