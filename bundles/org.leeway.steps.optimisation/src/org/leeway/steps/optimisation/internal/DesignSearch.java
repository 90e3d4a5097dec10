package org.leeway.steps.optimisation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.leeway.optimisation.Minimiser;
import org.leeway.optimisation.Optimum;
import org.leeway.optimisation.Optimum.Outcome;
import org.leeway.optimisation.Response;
import org.leeway.optimisation.SearchSettings;
import org.leeway.optimisation.Trial;
import org.leeway.ports.ParameterRanges;
import org.leeway.step.Figure;
import org.leeway.step.NumberText;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/**
 * One run of the optimiser: rounds of searching and checking, and the result that tells of them.
 */
final class DesignSearch {
  /** A constraint whose margin is within this of 0 holds the optimum back. */
  private static final double BINDING = 1e-3;

  private final StepContext context;
  private final SearchSettings settings;
  private final ParameterRanges variables;
  private final Corrections corrections;
  private final List<Data> rounds = new ArrayList<>();
  private final StepResult.Builder result = StepResult.builder("org.leeway.design-optimisation");
  private int evaluations;

  DesignSearch(StepContext context, SearchSettings settings) {
    this.context = context;
    this.settings = settings;
    variables =
        ParameterRanges.read(context, OptimisationStep.VARIABLES, OptimisationStep.ASSESSMENT);
    corrections = new Corrections(variables.bounds());
  }

  StepResult run() {
    StepResult initial = assess(variables.initial());
    if (Assessment.in(initial).filter(first -> Double.isNaN(first.objective())).isPresent()) {
      throw new StepException("The assessment has nothing to make least. Give it an objective.");
    }
    result.data(Data.builder().put("initial", initial.data()).build());
    double[] start = variables.initial();
    for (int round = 0; ; round++) {
      Optimum optimum = search(start);
      if (optimum.outcome() != Outcome.CONVERGED) {
        return failure(optimum, initial);
      }
      start = optimum.last().design();
      StepResult best = assess(start);
      Optional<Confirmation> check = check(start, best);
      Map<String, Double> aims = check.isPresent() ? check.get().aims(round) : Map.of();
      if (aims.isEmpty() || round == context.get(OptimisationStep.CORRECTIONS)) {
        return success(optimum, initial, best, check);
      }
      if (round == 0) {
        // The workflow has checked the first design anyway, and it shows how the gaps vary.
        Assessment.in(initial)
            .map(first -> new Confirmation(first, checkOf(variables.initial())))
            .ifPresent(first -> corrections.learn(variables.initial(), first.gaps(), Map.of()));
      }
      corrections.learn(start, check.orElseThrow().gaps(), aims);
    }
  }

  private Optimum search(double[] start) {
    Optimum optimum =
        Minimiser.minimise(
            design ->
                Assessment.in(assess(design)).map(found -> found.response(corrections.at(design))),
            variables.bounds(),
            start,
            settings,
            context.workers(),
            context.progress());
    evaluations += optimum.evaluations();
    return optimum;
  }

  private Optional<Confirmation> check(double[] design, StepResult best) {
    if (!context.isWired(OptimisationStep.CHECK)) {
      return Optional.empty();
    }
    Confirmation check = new Confirmation(Assessment.in(best).orElseThrow(), checkOf(design));
    rounds.add(
        Data.builder()
            .put("design", variables.describe(design))
            .put("objective", check.searched().objective())
            .putTexts("missed", check.missed().stream().map(Requirement::name).toList())
            .putObjects("constraints", check.fresh().data().objects("constraints"))
            .build());
    return Optional.of(check);
  }

  private StepResult success(
      Optimum optimum, StepResult initial, StepResult best, Optional<Confirmation> check) {
    double[] design = optimum.last().design();
    Assessment found = Assessment.in(best).orElseThrow();
    List<String> binding = new ArrayList<>();
    found.requirements().stream()
        .filter(each -> corrected(each, optimum) < BINDING)
        .forEach(each -> binding.add(each.name()));
    variables.onBounds(design).forEach(name -> binding.add("the range of " + name));
    double first = initial.data().number("objective");
    double saving = first > 0 ? 1 - found.objective() / first : Double.NaN;
    String unit = best.data().text("unit");
    Unit shown = Unit.parse(unit);
    result.figures(new Figure("objective", "Objective", unit, false));
    variables.report(design, result);
    result.data(
        Data.builder()
            .put("objective", found.objective())
            .put("saving", saving)
            .putTexts("binding", binding)
            .put("optimum", best.data())
            .put("check", check.map(done -> done.fresh().data()).orElse(Data.EMPTY))
            .putObjects("other_optima", optimum.others().stream().map(this::other).toList())
            .build());
    result.headline(
        (NumberText.of(shown.fromSi(found.objective()), 5) + " " + unit).strip()
            + (" at " + variables.describe(design))
            + (binding.isEmpty() ? "" : "; held by " + String.join(", ", binding)));
    best.warnings().forEach(result::warning);
    check.ifPresent(done -> done.warnings().forEach(result::warning));
    if (best.status() != Status.OK) {
      result.status(best.status(), best.message());
    } else if (check.isPresent()) {
      check.get().fault().ifPresent(fault -> result.status(Status.UNCONFIRMED, fault));
    } else if (found.requirements().stream().anyMatch(Requirement::isProbability)) {
      result.status(
          Status.UNCONFIRMED,
          "No fresh reliability run has checked the optimum. Wire a second Design assessment, fed by"
              + " another solver or by new simulations, to \"check\".");
    }
    return finish(optimum);
  }

  private StepResult failure(Optimum optimum, StepResult initial) {
    double[] none = new double[variables.names().size()];
    Arrays.fill(none, Double.NaN);
    result.figures(new Figure("objective", "Objective", initial.data().text("unit"), false));
    variables.report(none, result);
    if (optimum.outcome() == Outcome.UNDEFINED) {
      result.status(
          Status.NOT_CONVERGED, "No starting design could be assessed. " + initial.message());
      return finish(optimum);
    }
    StepResult last = assess(optimum.last().design());
    String end = variables.describe(optimum.last().design());
    String missed =
        Assessment.in(last).orElseThrow().requirements().stream()
            .filter(each -> corrected(each, optimum) < -Response.TOLERANCE)
            .map(Requirement::name)
            .collect(Collectors.joining(", "));
    String reason =
        switch (optimum.outcome()) {
          case INFEASIBLE ->
              ("No design was found that meets every constraint. The nearest, " + end + ", misses ")
                  + (missed + (rounds.isEmpty() ? "" : ", as corrected by the check"))
                  + ". Widen the ranges, or add starts.";
          case BLOCKED ->
              ("Designs beyond " + end + " cannot be assessed, so better ones may be missed.")
                  + " Run the study with such a design to see why, or narrow the ranges.";
          default ->
              ("The search did not settle; it ended at " + end + ". Allow more iterations, and")
                  + " assess by FORM or SORM, since sampled probabilities are not smooth.";
        };
    result.data(Data.builder().put("last", last.data()).build());
    result.status(Status.NOT_CONVERGED, reason);
    return finish(optimum);
  }

  private StepResult finish(Optimum optimum) {
    List<Response> path = optimum.path().stream().map(Trial::response).toList();
    Data.Builder tightened = Data.builder();
    if (!path.isEmpty()) {
      corrections
          .at(optimum.last().design())
          .forEach((name, by) -> tightened.put(name, by.doubleValue()));
    }
    Data history =
        Data.builder()
            .put("objective", path.stream().mapToDouble(Response::objective).toArray())
            .put("shortfall", path.stream().mapToDouble(Response::shortfall).toArray())
            .build();
    return result
        .data(
            Data.builder()
                .putObjects("checks", rounds)
                .put("corrections", tightened.build())
                .put("history", history)
                .put("evaluations", evaluations)
                .build())
        .build();
  }

  private Data other(Trial trial) {
    return Data.builder()
        .put("design", variables.describe(trial.design()))
        .put("objective", trial.response().objective())
        .build();
  }

  private StepResult checkOf(double[] design) {
    return context.evaluate(
        OptimisationStep.CHECK, Followers.join(context, variables.assign(design)));
  }

  /** A requirement's margin as the search saw it at the end of its path. */
  private double corrected(Requirement requirement, Optimum optimum) {
    return requirement.margin()
        - corrections.at(optimum.last().design()).getOrDefault(requirement.name(), 0.0);
  }

  private StepResult assess(double[] design) {
    return context.evaluate(OptimisationStep.ASSESSMENT, variables.assign(design));
  }
}
