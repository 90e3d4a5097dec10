package org.leeway.steps.effects.internal;

import java.util.List;
import org.leeway.simulation.Reduction;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.stress.StressMap;
import org.leeway.units.Dimension;
import org.osgi.service.component.annotations.Component;

/** Stresses around a circular section, from its six loads. */
@Component
public final class TubeStressStep implements StepType {
  private static final SettingSpec<Double> DIAMETER =
      SettingSpec.number("diameter", "Diameter", "The outer diameter.")
          .withUnit("m")
          .within(Range.above(0));
  private static final SettingSpec<Double> THICKNESS =
      SettingSpec.number("thickness", "Thickness", "The wall's.")
          .withUnit("mm")
          .within(Range.above(0));
  private static final SettingSpec<Long> POINTS =
      SettingSpec.integer("points", "Points", "How many, from the x axis towards y.")
          .within(Range.closed(4, 3600))
          .withDefault("72");
  private static final List<SettingSpec<String>> LOADS =
      List.of(
          load("fx", "Shear force Fx"),
          load("fy", "Shear force Fy"),
          load("fz", "Axial force Fz"),
          load("mx", "Bending moment Mx"),
          load("my", "Bending moment My"),
          load("mz", "Torque Mz"));
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.tube-stress", "Tube stress")
          .category(Reductions.CATEGORY)
          .help(
              "Gives each run's largest von Mises stress around a circular tube by beam theory,"
                  + " with its place, its time and the loads that act then.")
          .instant()
          .settings(Stresses.NAME, DIAMETER, THICKNESS, POINTS)
          .settings(LOADS.toArray(SettingSpec<?>[]::new))
          .outputs(Reduction.OUTPUT, Stresses.OUTPUT)
          .build();

  private static SettingSpec<String> load(String name, String label) {
    return SettingSpec.text(name, label, "Its channel; the load is 0 if left blank.").optional();
  }

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    double diameter = context.get(DIAMETER);
    double thickness = context.get(THICKNESS);
    if (2 * thickness >= diameter) {
      throw new StepException("The wall must be thinner than the radius.", Place.of(THICKNESS));
    }
    Dimension force = Dimension.FORCE;
    Dimension moment = Dimension.MOMENT;
    Stresses stresses =
        new Stresses(
            StressMap.ofTube(diameter, thickness, context.get(POINTS).intValue()),
            LOADS.stream().map(load -> context.find(load).orElse("").strip()).toList(),
            List.of(force, force, force, moment, moment, moment));
    if (stresses.given().isEmpty()) {
      throw new StepException("Name the channel of at least one load.", Place.of(LOADS.get(4)));
    }
    return stresses
        .result(
            context,
            ("around a tube of " + NumberText.of(diameter) + " m by ")
                + (NumberText.of(1000 * thickness) + " mm"))
        .build();
  }
}
