package org.leeway.sirius.internal.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.model.Links;
import org.leeway.model.base.Element;
import org.leeway.model.base.NamedElement;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentPackage;
import org.leeway.model.turbine.Floater;
import org.leeway.model.turbine.MooringLine;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.turbine.TurbinePackage;
import org.leeway.model.workflow.Study;
import org.leeway.sirius.internal.session.Workbench;

/** The services of the turbine and site diagram. */
public final class StructureServices {
  private final ModelEdits changes;

  /** Called by Sirius. */
  public StructureServices() {
    this(new Workbench());
  }

  StructureServices(Surroundings surroundings) {
    changes = new ModelEdits(surroundings);
  }

  /** The turbines of a study, wherever they live. */
  public List<Turbine> turbines(Study study) {
    return Links.models(study, Turbine.class);
  }

  /** The sites of a study, wherever they live. */
  public List<Environment> sites(Study study) {
    return Links.models(study, Environment.class);
  }

  /** Those of the rotor, nacelle and tower that a turbine has, from the top down. */
  public List<Element> topside(Turbine turbine) {
    return Stream.<Element>of(turbine.getRotor(), turbine.getNacelle(), turbine.getTower())
        .filter(Objects::nonNull)
        .toList();
  }

  /** The mooring lines of a floating turbine. */
  public List<MooringLine> moorings(Turbine turbine) {
    return turbine.getFoundation() instanceof Floater floater
        ? List.copyOf(floater.getMooringLines())
        : List.of();
  }

  /** What holds a part in place: the next part down, or a floater's mooring lines. */
  public List<Element> supports(Element part) {
    if (part instanceof Floater floater) {
      return List.copyOf(floater.getMooringLines());
    }
    if (!(part.eContainer() instanceof Turbine turbine)) {
      return List.of();
    }
    List<Element> stack = new ArrayList<>(topside(turbine));
    if (turbine.getFoundation() != null) {
      stack.add(turbine.getFoundation());
    }
    return stack.stream().skip(stack.indexOf(part) + 1L).limit(1).toList();
  }

  /** A part with its main dimensions. */
  public String partLabel(Element part) {
    return Labels.withQuantities(part);
  }

  /** Whether an element has room for a part of a class of the turbine or environment metamodel. */
  public boolean canAdd(Element owner, String className) {
    return place(holder(owner, type(className)), type(className)).isPresent();
  }

  /** Adds an empty turbine, site or part. Its values are left for the user to give. */
  public void addPart(Element owner, String className) {
    EClass type = type(className);
    EObject holder = holder(owner, type);
    place(holder, type)
        .ifPresent(
            place -> {
              Element part = (Element) EcoreUtil.create(type);
              if (part instanceof NamedElement named) {
                String stem = part instanceof Environment ? "Site" : Labels.kind(type);
                named.setName(Labels.freeName(stem + " ", holder.eContents()));
              }
              changes.add(holder, place, part);
            });
  }

  /** A mooring line may be dropped anywhere in its turbine. */
  private static EObject holder(Element owner, EClass type) {
    return type == TurbinePackage.Literals.MOORING_LINE
            && owner instanceof Turbine turbine
            && turbine.getFoundation() instanceof Floater floater
        ? floater
        : owner;
  }

  private static Optional<EReference> place(EObject holder, EClass type) {
    return holder.eClass().getEAllContainments().stream()
        .filter(place -> place.getEReferenceType().isSuperTypeOf(type))
        .filter(place -> place.isMany() || !holder.eIsSet(place))
        .findFirst();
  }

  private static EClass type(String className) {
    return Stream.<EPackage>of(TurbinePackage.eINSTANCE, EnvironmentPackage.eINSTANCE)
        .map(metamodel -> metamodel.getEClassifier(className))
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("There is no class " + className));
  }
}
