package org.leeway.steps.site.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.leeway.model.Quantities;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentPackage.Literals;
import org.leeway.model.environment.JointModel;
import org.leeway.ports.SitePorts;
import org.leeway.probability.DistributionFamily;
import org.leeway.probability.Families;
import org.leeway.site.Sector;
import org.leeway.site.SiteModel;
import org.leeway.step.InstalledFamilies;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.Versions;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Gives the joint model that an environment declares. */
@Component(service = StepType.class)
public final class SiteModelStep extends SiteStep {
  private static final SettingSpec<Environment> ENVIRONMENT =
      SettingSpec.element(
          "environment",
          "Environment",
          "A site with a joint model, or with one for each sector.",
          Environment.class);

  private final List<DistributionFamily> installed = new CopyOnWriteArrayList<>();

  /** Describes the step. */
  public SiteModelStep() {
    super(
        StepDescription.builder("org.leeway.site-model", "Site model")
            .category(CATEGORY)
            .help(
                "The joint model of wind and waves that an environment declares, by sector if each of its sectors has one."
                    + " The variables take the names of their quantities, such as wind_speed, and the wind becomes a ten-minute mean at the hub.")
            .instant()
            .settings(ENVIRONMENT, HubWind.HUB_HEIGHT)
            .outputs(SitePorts.OUTPUT)
            .build());
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addFamily(DistributionFamily family) {
    installed.add(family);
  }

  void removeFamily(DistributionFamily family) {
    installed.remove(family);
  }

  @Override
  public String externalVersions() {
    return installed.stream()
        .map(family -> Versions.of(family.getClass()))
        .sorted()
        .collect(Collectors.joining(", "));
  }

  @Override
  StepResult compute(StepContext context) {
    Environment environment = context.get(ENVIRONMENT);
    HubWind wind = new HubWind(context, Optional.of(environment));
    Families families = InstalledFamilies.of(installed).families();
    List<Part> parts = parts(environment, context);
    double duration = HubWind.stateDuration(parts.get(0).model());
    List<Sector> sectors = new ArrayList<>();
    double windFactor = 1;
    for (Part part : parts) {
      if (Math.abs(HubWind.stateDuration(part.model()) / duration - 1) > 1e-9) {
        throw new StepException(
            "The states of all sectors must last equally long.",
            Place.of(part.model(), "stateDuration"));
      }
      DeclaredJoint joint = new DeclaredJoint(part.model(), context, families, wind);
      sectors.add(new Sector(part.name(), part.probability(), joint.build()));
      windFactor =
          sectors.size() == 1 || windFactor == joint.windFactor() ? joint.windFactor() : Double.NaN;
    }
    SiteModel site = SiteModel.of(sectors, duration);
    return StepResult.builder(SiteData.MODEL_TYPE)
        .headline(SiteData.headline(site))
        .data(Data.builder().putAll(SiteData.model(site)).put("wind_factor", windFactor).build())
        .output(SitePorts.OUTPUT, site)
        .build();
  }

  private record Part(String name, double probability, JointModel model) {}

  private static List<Part> parts(Environment environment, StepContext context) {
    List<Part> parts = new ArrayList<>();
    environment
        .getSectors()
        .forEach(
            sector ->
                Optional.ofNullable(sector.getJointModel())
                    .ifPresent(
                        model ->
                            parts.add(
                                new Part(
                                    sector.getName(),
                                    Quantities.si(sector, Literals.SECTOR__PROBABILITY),
                                    model))));
    if (!parts.isEmpty() && parts.size() == environment.getSectors().size()) {
      return parts;
    }
    JointModel whole =
        Optional.ofNullable(environment.getJointModel())
            .orElseThrow(
                () ->
                    new StepException(
                        "\""
                            + environment.getName()
                            + "\" has no joint model. Add one, or one to each sector, or use Fit site model on its record.",
                        Place.of(ENVIRONMENT)));
    if (!parts.isEmpty()) {
      context.warn(
          "Only some sectors have a joint model, so that for all directions is used.",
          Place.of(ENVIRONMENT));
    }
    return List.of(new Part(SiteModel.ALL_DIRECTIONS, 1, whole));
  }
}
