package org.leeway.engine.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.engine.StepCatalog;
import org.leeway.step.StepType;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The step types that are registered as services, by category and label. */
@Component
public final class InstalledSteps implements StepCatalog {
  /** Leeway's own come first, so that no plug-in can take the place of a built-in step. */
  private static final Comparator<StepType> PRECEDENCE =
      Comparator.comparing(
              (StepType type) -> !DescribedType.providerOf(type).startsWith("org.leeway.steps."))
          .thenComparing(type -> type.getClass().getName());

  private final BundleContext context;
  private final Map<ServiceReference<StepType>, Optional<StepType>> types = new HashMap<>();
  private @Nullable SoundTypes sound;

  @Activate
  public InstalledSteps(BundleContext context) {
    this.context = context;
  }

  /** By reference, since the framework would pass over a type that cannot be made in silence. */
  @Reference(
      service = StepType.class,
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC)
  void addType(ServiceReference<StepType> reference) {
    Optional<StepType> type = Optional.ofNullable(context.getService(reference));
    synchronized (this) {
      types.put(reference, type);
      sound = null;
    }
  }

  void removeType(ServiceReference<StepType> reference) {
    synchronized (this) {
      types.remove(reference);
      sound = null;
    }
    context.ungetService(reference);
  }

  @Override
  public List<StepType> all() {
    return sound().all();
  }

  @Override
  public List<String> faults() {
    return sound().faults();
  }

  private synchronized SoundTypes sound() {
    SoundTypes known = sound;
    if (known == null) {
      List<StepType> made = new ArrayList<>();
      List<String> unmade = new ArrayList<>();
      types.forEach(
          (reference, type) -> type.ifPresentOrElse(made::add, () -> unmade.add(fault(reference))));
      made.sort(PRECEDENCE);
      known = SoundTypes.among(made).sorted(unmade.stream().sorted().toList());
      sound = known;
    }
    return known;
  }

  private static String fault(ServiceReference<StepType> reference) {
    Bundle bundle = reference.getBundle();
    Object name = reference.getProperty("component.name");
    return (name == null ? "A step type" : "The step type " + name)
        + (bundle == null ? "" : " of " + bundle.getSymbolicName() + " " + bundle.getVersion())
        + " is left out, since it broke down while starting. Report this to its makers.";
  }
}
