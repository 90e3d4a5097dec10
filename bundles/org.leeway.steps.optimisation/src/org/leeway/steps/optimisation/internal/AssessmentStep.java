package org.leeway.steps.optimisation.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.ports.FormulaTerms;
import org.leeway.ports.Ports;
import org.leeway.reliability.Verdict;
import org.leeway.step.Figure;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Gathers the objective and the constraints of one design. */
@Component
public final class AssessmentStep implements StepType {
  private static final String TYPE = "org.leeway.design-assessment";
  private static final SettingSpec<Formula> OBJECTIVE =
      SettingSpec.formula(
              "objective",
              "Objective",
              "What to make least: a formula of the parameters, or of a turbine's mass, mass_tower,"
                  + " mass_pile and mass_transition_piece. If blank, the turbine's mass.")
          .optional();
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(TYPE, "Design assessment")
          .category("Design")
          .help(
              "Judges one design: its mass or cost, its failure probabilities against their targets,"
                  + " the distance of its frequencies from 1P and 3P, its D/t, and limits on any"
                  + " formulas, such as buckling checks along the structure.")
          .inputs(
              ProbabilityTargets.ESTIMATES,
              DesignFormulas.DESIGN,
              DesignFormulas.VARIABLES,
              Ports.FUNCTIONS_INPUT)
          .settings(
              OBJECTIVE,
              ProbabilityTargets.TARGETS,
              TurbineLimits.SEPARATION,
              TurbineLimits.SLENDERNESS)
          .settings(Limits.CONSTRAINTS, FormulaTerms.SETTING)
          .outputs(Assessment.OUTPUT)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    ProbabilityTargets.check(setup);
    TurbineLimits.check(setup);
    Set<String> names = new HashSet<>();
    for (String name :
        Stream.concat(ProbabilityTargets.names(setup).stream(), Limits.names(setup).stream())
            .toList()) {
      if (!names.add(name)) {
        throw new StepException("Two constraints are named " + name + ". Rename one.");
      }
    }
    List<Formula> all = new ArrayList<>(FormulaTerms.formulas(setup));
    all.addAll(Limits.formulas(setup));
    setup.find(OBJECTIVE).ifPresent(all::add);
    DesignFormulas.ahead(setup, all)
        .ifPresent(
            formulas -> {
              objective(setup, formulas);
              Limits.read(setup, formulas);
            });
  }

  @Override
  public StepResult run(StepContext context) {
    DesignFormulas formulas = DesignFormulas.of(context);
    List<Requirement> requirements = new ArrayList<>(ProbabilityTargets.of(context));
    formulas.design().ifPresent(design -> requirements.addAll(TurbineLimits.of(context, design)));
    Limits.read(context, formulas)
        .forEach(limit -> requirements.add(limit.apply(formulas.design())));
    Optional<CompiledFormula> objective = objective(context, formulas);
    double value =
        objective
            .map(formula -> formula.value(new double[formula.inputs().size()]))
            .orElse(Double.NaN);
    if (objective.isPresent() && !Double.isFinite(value)) {
      throw new StepException(
          "The objective is no finite number for this design.", Place.of(OBJECTIVE));
    }
    Dimension dimension = objective.flatMap(CompiledFormula::dimension).orElse(Dimension.NONE);
    String unit = dimension.equals(Dimension.MASS) ? "t" : Unit.si(dimension).symbol();
    Data.Builder data =
        Data.builder()
            .put("objective", value)
            .put("objective_formula", objective.map(formula -> formula.formula().text()).orElse(""))
            .put("unit", unit)
            .put("feasible", requirements.stream().allMatch(each -> each.verdict() == Verdict.MET))
            .put(
                "least_margin",
                requirements.stream().mapToDouble(Requirement::margin).min().orElse(Double.NaN))
            .putObjects("constraints", requirements.stream().map(Requirement::toData).toList());
    formulas.design().ifPresent(design -> data.put("turbine", design.toData()));
    return StepResult.builder(TYPE)
        .headline(headline(requirements))
        .data(data.build())
        .figures(
            new Figure("objective", "Objective", unit, false),
            Figure.of("least_margin", "Least margin"))
        .output(Assessment.OUTPUT, new Assessment(value, List.copyOf(requirements)))
        .build();
  }

  private static Optional<CompiledFormula> objective(StepSetup setup, DesignFormulas formulas) {
    Optional<CompiledFormula> objective =
        setup
            .find(OBJECTIVE)
            .or(() -> formulas.design().map(any -> Formula.parse("mass")))
            .map(formula -> formulas.compile(formula, Place.of(OBJECTIVE)));
    if (objective.filter(formula -> !formula.usedInputs().isEmpty()).isPresent()) {
      throw new StepException(
          "The objective is one number, so it cannot use a section's names.", Place.of(OBJECTIVE));
    }
    return objective;
  }

  private static String headline(List<Requirement> requirements) {
    for (Verdict verdict : List.of(Verdict.NOT_MET, Verdict.UNDECIDED)) {
      List<String> names =
          requirements.stream()
              .filter(each -> each.verdict() == verdict)
              .map(Requirement::name)
              .toList();
      if (!names.isEmpty()) {
        return (verdict == Verdict.NOT_MET ? "Fails: " : "Undecided: ") + String.join(", ", names);
      }
    }
    return requirements.isEmpty() ? "No constraints" : "Meets every constraint";
  }
}
