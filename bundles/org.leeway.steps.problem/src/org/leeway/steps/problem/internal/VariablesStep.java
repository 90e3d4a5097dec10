package org.leeway.steps.problem.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.Variable;
import org.leeway.ports.Ports;
import org.leeway.ports.VariableResults;
import org.leeway.probability.DistributionFamily;
import org.leeway.probability.JointDistribution;
import org.leeway.step.InstalledFamilies;
import org.leeway.step.Output;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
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

/** Gives the joint distribution of an uncertainty model. */
@Component
public final class VariablesStep implements StepType {
  private static final SettingSpec<UncertaintyModel> MODEL =
      SettingSpec.element(
          "model",
          "Uncertainty model",
          "The variables and their correlations, in this study or in a linked file.",
          UncertaintyModel.class);
  private static final Output<JointDistribution> VARIABLES =
      Output.of("variables", Ports.VARIABLES, "The joint distribution.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.variables", "Variables")
          .category("Problem")
          .help(
              "The random variables of an uncertainty model. Correlated ones are joined by the"
                  + " Nataf model; one whose arguments name others is conditional on them"
                  + " (Rosenblatt).")
          .instant()
          .settings(MODEL)
          .outputs(VARIABLES)
          .build();

  private final List<DistributionFamily> installed = new CopyOnWriteArrayList<>();

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addFamily(DistributionFamily family) {
    installed.add(family);
  }

  void removeFamily(DistributionFamily family) {
    installed.remove(family);
  }

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public String externalVersions() {
    return String.join(
        ", ", installed.stream().map(family -> Versions.of(family.getClass())).sorted().toList());
  }

  @Override
  public StepResult run(StepContext context) {
    UncertaintyModel model = context.get(MODEL);
    if (model.getVariables().isEmpty()) {
      throw new StepException(
          "\"" + model.getName() + "\" has no variables yet. Add at least one.", Place.of(MODEL));
    }
    InstalledFamilies families = InstalledFamilies.of(installed);
    for (Variable variable : model.getVariables()) {
      Optional<String> fault = families.fault(variable.getFamily());
      fault.ifPresent(text -> context.warn(text, Place.of(variable, "family")));
      if (fault.isPresent() && families.families().find(variable.getFamily()).isEmpty()) {
        // No error of the study, so its other steps still run.
        return StepResult.none(Status.FAILED, fault.get());
      }
    }
    JointReader reader = new JointReader(model, context);
    JointDistribution joint = reader.read(families.families());
    joint.warnings().forEach(doubt -> context.warn(doubt, Place.STEP));

    List<Data> correlations = new ArrayList<>();
    model
        .getCorrelations()
        .forEach(
            pair ->
                correlations.add(
                    Data.builder()
                        .put("first", pair.getFirst().getName())
                        .put("second", pair.getSecond().getName())
                        .put("coefficient", reader.coefficient(pair))
                        .build()));
    return StepResult.builder(VariableResults.TYPE)
        .headline(joint.dimension() + (joint.dimension() == 1 ? " variable" : " variables"))
        .data(
            Data.builder()
                .putAll(VariableResults.data(joint))
                .putObjects("correlations", correlations)
                .build())
        .output(VARIABLES, joint)
        .build();
  }
}
