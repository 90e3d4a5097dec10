package org.leeway.steps.checks.internal;

import java.util.stream.Collectors;
import org.leeway.ports.NamedFunction;
import org.leeway.ports.Ports;
import org.leeway.step.Output;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Gives formulas one resistance or margin to call. */
@Component
public final class DesignCheckStep implements StepType {
  private static final String ID = "org.leeway.design-check";
  private static final SettingSpec<String> CHECK =
      SettingSpec.choice(
              "check",
              "Function",
              "Formulas call it by this name.",
              Checks.ALL.stream().map(Check::name).toList())
          .withDefault("");
  private static final Output<NamedFunction> FUNCTION =
      Output.of("function", Ports.FUNCTION, "For a limit state or another formula to call.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Design check")
          .category("Load effects")
          .help(
              "Gives a limit state a resistance or margin to call, with an exact gradient and no"
                  + " safety factor: "
                  + Checks.ALL.stream().map(Check::signature).collect(Collectors.joining(", "))
                  + ".")
          .instant()
          .settings(CHECK)
          .outputs(FUNCTION)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    String name = context.get(CHECK);
    Check check =
        Checks.ALL.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    return StepResult.builder(ID)
        .headline(check.signature())
        .data(
            Data.builder()
                .put("signature", check.signature())
                .put("meaning", check.meaning())
                .put("domain", check.domain())
                .putTexts("terms", check.lines())
                .build())
        .output(FUNCTION, check.function())
        .build();
  }
}
