package org.leeway.steps.transients.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.Scope;
import org.leeway.parallel.Progress;
import org.leeway.ports.BatchLimitState;
import org.leeway.ports.Column;
import org.leeway.ports.FormulaScopes;
import org.leeway.ports.FormulaTerms;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomVariable;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.simulation.LoadSource;
import org.leeway.simulation.RunRequest;
import org.leeway.simulation.Runs;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.units.Dimension;

/** A formula of the variables and of the reduced values of one run at each point. */
final class SimulatedFormula implements BatchLimitState {

  static final SettingSpec<Long> RUN_SEED =
      SettingSpec.integer(
              "run-seed",
              "Seed of the runs",
              "All runs have this one seed, so the probability is that given their wind and waves.")
          .withDefault("1");

  private final JointDistribution joint;
  private final LoadSource source;
  private final Map<String, Double> fixed;
  private final Optional<RandomVariable> resistance;
  private final long seed;
  private final List<String> responses;
  private final CompiledFormula compiled;
  private final Function<List<Column>, CompiledFormula> withUnits;

  /**
   * Compiles the formula of a step's settings.
   *
   * @param fixed conditions that are the same in all runs
   * @param resistance what the formula is compared with, if it is a load and not a margin
   */
  SimulatedFormula(
      StepSetup setup,
      SettingSpec<Formula> setting,
      JointDistribution joint,
      LoadSource source,
      Map<String, Double> fixed,
      Optional<RandomVariable> resistance) {
    this.resistance = resistance;
    Place place = Place.of(setting);
    this.joint = joint;
    this.source = source;
    this.fixed = Map.copyOf(fixed);
    seed = setup.get(RUN_SEED);
    Formula formula = setup.get(setting);
    Set<String> known = new HashSet<>(joint.names());
    known.addAll(setup.parameterNames());
    known.add("pi");
    FormulaTerms.toData(setup).forEach(term -> known.add(term.text("name")));
    responses =
        Stream.concat(Stream.of(formula), FormulaTerms.formulas(setup).stream())
            .flatMap(each -> each.names().stream())
            .filter(name -> !known.contains(name))
            .distinct()
            .sorted()
            .toList();
    withUnits =
        columns -> {
          Scope.Builder scope = ReliabilityProblem.scopeOf(joint);
          IntStream.range(0, responses.size())
              .forEach(
                  k ->
                      scope.input(
                          responses.get(k),
                          columns.isEmpty() ? null : columns.get(k).unit().dimension()));
          return FormulaTerms.compile(
              setup,
              formula,
              place,
              FormulaTerms.addTo(FormulaScopes.addParameters(scope, setup), setup));
        };
    compiled = withUnits.apply(List.of());
    if (formula.isCondition() || responses.stream().noneMatch(compiled.usedInputs()::contains)) {
      throw new StepException(
          "Write a number, not a comparison, that uses a reduced value of the runs, such as stress_max.",
          place);
    }
    if (resistance.filter(each -> compiled.usedInputs().contains(each.name())).isPresent()) {
      throw new StepException("The load must not use the resistance. Write the load alone.", place);
    }
    FormulaTerms.warn(setup, compiled, place);
    List<String> idle =
        Conditions.idle(
            joint,
            source,
            Stream.concat(
                    compiled.usedInputs().stream(), resistance.stream().map(RandomVariable::name))
                .toList());
    if (!idle.isEmpty()) {
      setup.warn(
          "Neither the formula nor the load source takes "
              + String.join(", ", idle)
              + ". Name each variable as the condition that it sets, or remove it.",
          Place.STEP);
    }
  }

  List<String> responses() {
    return responses;
  }

  @Override
  public double[] values(StepContext context, List<double[]> points, Consumer<String> warnings) {
    List<RunRequest> requests =
        points.stream()
            .map(
                x -> {
                  Map<String, Double> values = Conditions.of(joint.names(), x);
                  values.putAll(fixed);
                  return Conditions.request(source, values, seed);
                })
            .toList();
    Runs runs = Runs.execute(context, source, requests, quiet(context.progress()));
    runs.warnings().forEach(warnings);
    IntStream.range(0, runs.size())
        .filter(k -> !runs.isSound(k))
        .findFirst()
        .ifPresent(k -> warnings.accept("A run failed: " + runs.reason(k)));
    double[] g = new double[points.size()];
    if (runs.columns().isEmpty()) {
      Arrays.fill(g, Double.NaN);
      return g;
    }
    List<Column> columns = responses.stream().map(name -> runs.column(name, Place.STEP)).toList();
    CompiledFormula checked = withUnits.apply(columns);
    checked.warnings().forEach(doubt -> warnings.accept("In the formula: " + doubt.reason()));
    Optional<Dimension> dimension = checked.dimension();
    if (resistance.isPresent()
        && dimension.isPresent()
        && !dimension.get().equals(resistance.get().unit().dimension())) {
      throw new StepException(
          "The load and the resistance "
              + resistance.get().name()
              + " are not of the same dimension. Check the units of both.");
    }
    for (int k = 0; k < g.length; k++) {
      int run = k;
      double[] inputs =
          DoubleStream.concat(
                  Arrays.stream(points.get(k)),
                  columns.stream().mapToDouble(column -> column.get(run)))
              .toArray();
      g[k] = runs.isSound(k) ? compiled.value(inputs) : Double.NaN;
    }
    return g;
  }

  /** Passes on a stop but no reports, for work that is one of a step's many parts. */
  static Progress quiet(Progress whole) {

    return new Progress() {
      @Override
      public void report(double fraction) {
        // The step reports the share of the whole itself.
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }
}
