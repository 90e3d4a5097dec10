package org.leeway.probability;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.probability.internal.joint.ConditionalLaws;
import org.leeway.probability.internal.joint.Correlation;
import org.leeway.probability.internal.joint.Declaration;
import org.leeway.probability.internal.joint.Node;
import org.leeway.probability.internal.joint.Resolver;
import org.leeway.probability.internal.joint.Transform;
import org.leeway.units.Dimension;
import org.leeway.units.Suggestions;
import org.leeway.units.Unit;

/**
 * The joint law of a study's variables x, with its map from independent standard normal u.
 * Immutable and thread-safe.
 *
 * <p>Both x (in SI) and u have one place for each variable, constants too, in the order of
 * declaration. Blocks are {@code x[variable][point]}. Where the arguments of a conditional variable
 * define no law, it and its descendants are NaN, and {@link #explain} tells why.
 */
public final class JointDistribution {
  private final Builder recipe;
  private final Transform transform;
  private final boolean[] discrete;
  private final List<RandomVariable> variables;
  private final List<String> names;
  private final List<String> warnings;

  private JointDistribution(
      Builder recipe, Transform transform, boolean[] discrete, List<String> warnings) {
    this.recipe = recipe;
    this.transform = transform;
    this.discrete = discrete;
    this.warnings = warnings;
    variables =
        IntStream.range(0, discrete.length)
            .mapToObj(i -> new RandomVariable(transform.nodes().get(i), discrete[i]))
            .toList();
    names = variables.stream().map(RandomVariable::name).toList();
  }

  /** Starts a joint distribution whose variables take their laws from these families. */
  public static Builder builder(Families families) {
    return new Builder(families);
  }

  /** The number of variables, which is the length of both u and x. */
  public int dimension() {
    return discrete.length;
  }

  /** The variables in the order of declaration. */
  public List<RandomVariable> variables() {
    return variables;
  }

  /** The names of the {@link #variables}. */
  public List<String> names() {
    return names;
  }

  /** The variable at a place. */
  public RandomVariable variable(int index) {
    return variables.get(index);
  }

  /** The variable of a name; see {@link #indexOf}. */
  public RandomVariable variable(String name) {
    return variables.get(indexOf(name));
  }

  /**
   * The place of a variable.
   *
   * @throws ProbabilityException if there is none of that name
   */
  public int indexOf(String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new ProbabilityException(
          "There is no variable '"
              + name
              + "'."
              + Suggestions.closest(name, names)
                  .map(meant -> " Did you mean '" + meant + "'?")
                  .orElse(""));
    }
    return index;
  }

  /** Doubts about the units in the arguments' formulas, each a sentence for users. */
  public List<String> warnings() {
    return warnings;
  }

  /** Whether no variable is correlated or conditional, so that x[i] depends on u[i] alone. */
  public boolean isIndependent() {
    return transform.isIndependent();
  }

  /** The correlation in normal space that was fitted to the given one; 0 if none was given. */
  public double gaussianCorrelation(String first, String second) {
    return transform.gaussianCorrelation(indexOf(first), indexOf(second));
  }

  /** Writes the x that belongs to u. The two may be one array. */
  public void toPhysical(double[] u, double[] x) {
    transform.toPhysical(u, x);
  }

  /** Writes the x that belongs to each of {@code count} points u. The two may be one block. */
  public void toPhysical(double[][] u, double[][] x, int count) {
    transform.toPhysical(u, x, count);
  }

  /** Writes the u that belongs to x: 0 for a constant, and not finite outside the support. */
  public void toStandard(double[] x, double[] u) {
    transform.toStandard(x, u);
  }

  /**
   * Turns the gradient of a function by x into its gradient by u. The two may be one array.
   *
   * @param x what {@link #toPhysical} gives for u
   */
  public void pullBack(double[] u, double[] x, double[] gradientByX, double[] gradientByU) {
    transform.pullBack(u, x, gradientByX, gradientByU);
  }

  /** The matrix whose element {@code [i][j]} is dx[i]/du[j]. */
  public double[][] jacobian(double[] u) {
    double[] x = new double[dimension()];
    toPhysical(u, x);
    double[][] rows = new double[x.length][x.length];
    for (int i = 0; i < x.length; i++) {
      rows[i][i] = 1;
      pullBack(u, x, rows[i], rows[i]);
    }
    return rows;
  }

  /**
   * Writes the derivative of every x, at fixed u, by one argument as the user gave it, with the
   * other arguments and the Pearson correlations held. For an argument that is a formula of
   * variables, it is the derivative by a constant added to the formula. At a design point,
   * d&beta;/d(argument) is the product of this with dg/dx, divided by the length of dg/du.
   *
   * @throws ProbabilityException if the variable was not given that argument
   */
  public void argumentDerivative(String variable, String argument, double[] u, double[] out) {
    int index = indexOf(variable);
    transform.argumentDerivative(index, transform.nodes().get(index).placeOf(argument), u, out);
  }

  /**
   * This distribution with another SI value for one of the {@link RandomVariable#arguments}. The
   * Pearson correlations are kept.
   *
   * @throws ProbabilityException if there is no such argument, or the value defines no law
   */
  public JointDistribution withArgument(String variable, String argument, double value) {
    int index = indexOf(variable);
    Node node = transform.nodes().get(index);
    int place = node.placeOf(argument);
    if (node.terms().get(place).varies()) {
      throw new ProbabilityException(
              argument + " is a formula of other variables, so it has no one value to change.")
          .inVariable(variable)
          .inArgument(argument);
    }
    Transform changed = transform.withOffset(index, place, value);
    boolean conditional = node.marginal().isEmpty();
    return new JointDistribution(
        recipe, changed, conditional ? ConditionalLaws.findDiscrete(changed) : discrete, warnings);
  }

  /**
   * This distribution with a variable added at the end, or put in the place of one of that name. It
   * then takes over that one's correlations, children and characteristic fractile.
   *
   * @throws ProbabilityException as {@link Builder#build} does
   */
  public JointDistribution withLaw(String name, DistributionSpec spec, Unit unit) {
    return with(new Declaration(name, spec, unit, fractileOf(name)));
  }

  /**
   * The same for a law in SI that no family gives, such as a kernel density.
   *
   * @param label stands for the family's name where the variable is shown
   */
  public JointDistribution withLaw(String name, Distribution law, String label, Unit unit) {
    DistributionSpec spec = new DistributionSpec(label, Map.of());
    return with(
        new Declaration(name, spec, unit, fractileOf(name), Optional.of(new GivenLaw(label, law))));
  }

  private OptionalDouble fractileOf(String name) {
    return names.contains(name) ? variable(name).characteristicFractile() : OptionalDouble.empty();
  }

  private JointDistribution with(Declaration added) {
    Builder changed = recipe.copy();
    if (names.contains(added.name())) {
      changed.declarations.set(indexOf(added.name()), added);
    } else {
      changed.declarations.add(added);
    }
    return carryArguments(changed.build(), added.name());
  }

  /**
   * The variables of this distribution, and after them those of another that is independent of it.
   *
   * @throws ProbabilityException if both have a variable of one name
   */
  public JointDistribution and(JointDistribution other) {
    Builder both = recipe.copy();
    for (Declaration added : other.recipe.declarations) {
      if (names.contains(added.name())) {
        throw new ProbabilityException("Two variables have this name. Rename one.")
            .inVariable(added.name());
      }
      DistributionFamily family =
          added.ownFamily().orElseGet(() -> other.recipe.families.get(added.spec().family()));
      both.declarations.add(
          new Declaration(
              added.name(), added.spec(), added.unit(), added.fractile(), Optional.of(family)));
    }
    for (Resolver.Parameter added : other.recipe.parameters) {
      // A parameter that one side does not use has no value there.
      both.parameters.removeIf(own -> own.name().equals(added.name()) && Double.isNaN(own.si()));
      if (both.parameters.stream().noneMatch(own -> own.name().equals(added.name()))) {
        both.parameters.add(added);
      }
    }
    both.correlations.addAll(other.recipe.correlations);
    return other.carryArguments(carryArguments(both.build(), ""), "");
  }

  /** The declarations know nothing of withArgument, so a rebuilt distribution must be told. */
  private JointDistribution carryArguments(JointDistribution rebuilt, String replaced) {
    JointDistribution joint = rebuilt;
    for (RandomVariable kept : variables) {
      for (Map.Entry<String, Double> argument : kept.arguments().entrySet()) {
        if (!kept.name().equals(replaced)
            && !argument
                .getValue()
                .equals(joint.variable(kept.name()).arguments().get(argument.getKey()))) {
          joint = joint.withArgument(kept.name(), argument.getKey(), argument.getValue());
        }
      }
    }
    return joint;
  }

  /**
   * This distribution with one more variable at the end, of a built-in family and independent of
   * the others.
   *
   * @throws ProbabilityException if the name is taken, or the arguments define no law
   */
  public JointDistribution withVariable(String name, DistributionSpec spec) {
    if (names.contains(name)) {
      throw new ProbabilityException("Two variables have this name. Rename one.").inVariable(name);
    }
    return withLaw(name, spec, Unit.ONE);
  }

  /** The logarithm of the joint density, in which discrete variables count by their mass. */
  public double logDensity(double[] x) {
    return transform.logDensity(x);
  }

  /**
   * Fills the first {@code count} points of a block with independent samples. They are settled by
   * the stream and the count; a smaller count does not give the start of a larger one.
   */
  public void sample(RandomStream stream, double[][] x, int count) {
    transform.sample(stream, x, count);
  }

  /**
   * The law of a variable, given the values that its parents have in x.
   *
   * @throws ProbabilityException if its arguments define none there
   */
  public Distribution lawAt(String variable, double[] x) {
    return ConditionalLaws.lawAt(transform, indexOf(variable), x);
  }

  /** Why a conditional variable is NaN at the point x; empty if each has a law there. */
  public Optional<ProbabilityException> explain(double[] x) {
    return ConditionalLaws.firstFault(transform, x);
  }

  /** Collects declarations in any order. All checks are made by {@link #build}. */
  public static final class Builder {
    private final Families families;
    private final List<Resolver.Parameter> parameters = new ArrayList<>();
    private final List<Declaration> declarations = new ArrayList<>();
    private final List<Correlation> correlations = new ArrayList<>();

    private Builder(Families families) {
      this.families = families;
    }

    /** Adds a study parameter that arguments may name. A null dimension is an unknown one. */
    public Builder constant(String name, double si, @Nullable Dimension dimension) {
      parameters.add(
          new Resolver.Parameter(
              name, si, dimension == null ? Optional.empty() : Optional.of(dimension)));
      return this;
    }

    /** Adds the next variable, which takes its unit from its arguments. */
    public Builder variable(String name, DistributionSpec spec) {
      return variable(name, spec, Unit.ONE);
    }

    /** Adds the next variable with its display unit; {@link Unit#ONE} leaves that open. */
    public Builder variable(String name, DistributionSpec spec, Unit unit) {
      declarations.add(new Declaration(name, spec, unit, OptionalDouble.empty()));
      return this;
    }

    /**
     * Adds the next variable with its display unit and the fractile of its characteristic value.
     */
    public Builder variable(String name, DistributionSpec spec, Unit unit, double fractile) {
      declarations.add(new Declaration(name, spec, unit, OptionalDouble.of(fractile)));
      return this;
    }

    /** Sets the Pearson correlation of two continuous variables that are not conditional. */
    public Builder correlation(String first, String second, double rho) {
      correlations.add(new Correlation(first, second, rho));
      return this;
    }

    /**
     * Checks the declarations and fits the correlations.
     *
     * @throws ProbabilityException for the first fault
     */
    public JointDistribution build() {
      Resolver resolver = new Resolver(families, parameters, declarations);
      Transform transform = resolver.resolve(correlations);
      return new JointDistribution(
          copy(), transform, ConditionalLaws.findDiscrete(transform), resolver.warnings());
    }

    private Builder copy() {
      Builder copy = new Builder(families);
      copy.parameters.addAll(parameters);
      copy.declarations.addAll(declarations);
      copy.correlations.addAll(correlations);
      return copy;
    }
  }
}
