package org.leeway.model.internal.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.leeway.model.base.BasePackage;
import org.leeway.model.environment.EnvironmentPackage;
import org.leeway.model.turbine.TurbinePackage;
import org.leeway.model.uncertainty.UncertaintyPackage;
import org.leeway.model.workflow.WorkflowPackage;

/** What the classes and features of the metamodels are called in files. */
final class XmiNames {
  static final String XMI = "http://www.omg.org/XMI";
  static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
  static final String LINK_ATTRIBUTE = "href";

  static final List<String> NAMESPACES =
      List.of(
          EnvironmentPackage.eNS_URI,
          TurbinePackage.eNS_URI,
          UncertaintyPackage.eNS_URI,
          WorkflowPackage.eNS_URI);

  private XmiNames() {}

  /** The metamodel of a namespace. One that no file uses is never initialised. */
  static Optional<EPackage> metamodel(String namespace) {
    return switch (namespace) {
      case EnvironmentPackage.eNS_URI -> Optional.of(EnvironmentPackage.eINSTANCE);
      case TurbinePackage.eNS_URI -> Optional.of(TurbinePackage.eINSTANCE);
      case UncertaintyPackage.eNS_URI -> Optional.of(UncertaintyPackage.eINSTANCE);
      case WorkflowPackage.eNS_URI -> Optional.of(WorkflowPackage.eINSTANCE);
      default -> Optional.empty();
    };
  }

  /** Whether a file may hold instances of a class. Element and Model only stand in for links. */
  static boolean isStored(EClass type) {
    return !type.isAbstract() && !type.isSuperTypeOf(BasePackage.Literals.MODEL);
  }

  static String of(EClass type) {
    return type.getEPackage().getNsPrefix() + ":" + type.getName();
  }

  /** A feature's name, in the singular if it is a list. */
  static String of(EStructuralFeature feature) {
    EAnnotation xml = feature.getEAnnotation(ExtendedMetaData.ANNOTATION_URI);
    return xml == null ? feature.getName() : xml.getDetails().get("name");
  }

  /** The features that files hold, in the order in which they are written. */
  static List<EStructuralFeature> features(EClass type) {
    List<EStructuralFeature> features = new ArrayList<>(type.getEAllStructuralFeatures());
    features.removeIf(EStructuralFeature::isTransient);
    return features;
  }

  /** The classes that may stand where a type is expected. */
  static List<String> choices(EClass expected) {
    List<String> choices = new ArrayList<>();
    for (String namespace : NAMESPACES) {
      for (Object classifier : metamodel(namespace).orElseThrow().getEClassifiers()) {
        if (classifier instanceof EClass type && isStored(type) && expected.isSuperTypeOf(type)) {
          choices.add(of(type));
        }
      }
    }
    return choices;
  }
}
