import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.leeway.chaos.ChaosFit;
import org.leeway.chaos.Marginal;
import org.leeway.chaos.SparseChaos;
import org.leeway.design.DesignSpace;
import org.leeway.design.Hypercube;
import org.leeway.formula.Formula;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.sensitivity.Response;
import org.leeway.sensitivity.Sobol;
import org.leeway.sensitivity.SobolIndices;
import org.leeway.sensitivity.Uncertain;

/**
 * Prints Leeway's side of the tables in docs/designs.md and docs/sensitivity.md, on one thread. The
 * argument is a folder, into which it writes the rows that sensitivity_peer.py then fits.
 */
public final class Sensitivity {
  private static final int FITS = 5;
  private static final int TEST_ROWS = 20_000;

  /** A model whose first-order indices, followed by its total ones, are known in closed form. */
  private record Model(String name, String formula, List<String> laws, double[] indices) {
    ReliabilityProblem problem() {
      JointDistribution.Builder joint = JointDistribution.builder(Families.builtIn());
      for (int i = 0; i < laws.size(); i++) {
        joint.variable("x" + i, DistributionSpec.parse(laws.get(i)));
      }
      return ReliabilityProblem.of(joint.build(), Formula.parse(formula));
    }

    /** The values of the variables and then of the response, at a Latin hypercube. */
    double[][] rows(int count, long seed) {
      ReliabilityProblem problem = problem();
      double[][] unit = Hypercube.empty(laws.size(), seed).plus(count).points();
      double[][] x = DesignSpace.inDistribution(problem.distribution()).toPhysical(unit);
      double[][] all = Arrays.copyOf(x, x.length + 1);
      all[x.length] = new double[count];
      problem.limitState().evaluate(x, count, all[x.length]);
      return all;
    }
  }

  private static final Model ISHIGAMI =
      new Model(
          "ishigami",
          "sin(x0) + 7*sin(x1)^2 + 0.1*x2^4*sin(x0)",
          Collections.nCopies(3, "uniform(min=-pi,max=pi)"),
          new double[] {0.313905, 0.442411, 0, 0.557589, 0.442411, 0.243684});
  private static final Model G_FUNCTION = gFunction(0, 1, 4.5, 9, 99, 99, 99, 99);
  private static final Model LOGNORMALS =
      new Model(
          "lognormals",
          "x0^3*x1*x2^2/x3",
          Collections.nCopies(4, "lognormal(mean=1,cov=0.15)"),
          ofProduct(
              Arrays.stream(new double[] {9, 1, 4, 1})
                  .map(k -> Math.pow(1.0225, k) - 1)
                  .toArray()));

  private Sensitivity() {}

  private static Model gFunction(double... a) {
    return new Model(
        "g-function",
        IntStream.range(0, a.length)
            .mapToObj(i -> "(abs(4*x" + i + " - 2) + " + a[i] + ")/" + (1 + a[i]))
            .collect(Collectors.joining("*")),
        Collections.nCopies(a.length, "uniform(min=0,max=1)"),
        ofProduct(Arrays.stream(a).map(each -> 1 / (3 * (1 + each) * (1 + each))).toArray()));
  }

  /** The indices of a product of independent factors with these squared CoVs. */
  private static double[] ofProduct(double[] squares) {
    double all = Arrays.stream(squares).reduce(1, (product, each) -> product * (1 + each));
    double[] indices = new double[2 * squares.length];
    for (int i = 0; i < squares.length; i++) {
      indices[i] = squares[i] / (all - 1);
      indices[squares.length + i] = indices[i] * all / (1 + squares[i]);
    }
    return indices;
  }

  /** Prints the three tables. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    System.out.println("| Rows | Variables | Plain | Maximin | Seconds |");
    for (int[] size : new int[][] {{20, 2}, {100, 5}, {200, 10}, {1000, 5}}) {
      maximin(size[0], size[1]);
    }
    System.out.println(
        "| Model | Samples | Calls | RMS error | Worst | Covered | Least | Seconds |");
    for (Model model : List.of(ISHIGAMI, G_FUNCTION, LOGNORMALS)) {
      for (int samples : new int[] {128, 1024, 16_384, 0}) {
        sobol(model, samples, 200);
      }
    }
    System.out.println(
        "| Model | Rows | True error | Cross-validation | Leave-one-out | Indices | Seconds |");
    for (Model model : List.of(ISHIGAMI, G_FUNCTION, LOGNORMALS)) {
      double[][] test = model.rows(TEST_ROWS, 0);
      write(folder.resolve(model.name() + "_test.csv"), test);
      for (int rows : model == G_FUNCTION ? new int[] {100, 400} : new int[] {50, 100, 200}) {
        chaos(model, rows, test, folder);
      }
    }
  }

  private static void maximin(int rows, int axes) {
    double[][] found = new double[3][FITS];
    for (int seed = 0; seed < FITS; seed++) {
      found[0][seed] = leastDistance(Hypercube.empty(axes, seed).plus(rows).points());
      double start = seconds();
      double[][] spread = Hypercube.empty(axes, seed).plusMaximin(rows, Progress.NONE).points();
      found[2][seed] = seconds() - start;
      found[1][seed] = leastDistance(spread);
    }
    print(rows + " | " + axes, medians(found));
  }

  private static double leastDistance(double[][] points) {
    double least = Double.POSITIVE_INFINITY;
    for (int a = 0; a < points[0].length; a++) {
      for (int b = 0; b < a; b++) {
        double sum = 0;
        for (double[] axis : points) {
          sum += (axis[a] - axis[b]) * (axis[a] - axis[b]);
        }
        least = Math.min(least, sum);
      }
    }
    return Math.sqrt(least);
  }

  /** With no samples given, it samples to the step's default tolerance. */
  private static void sobol(Model model, int samples, int seeds) {
    ReliabilityProblem problem = model.problem();
    Response response =
        Response.of(problem.distribution(), problem.limitState(), problem.usedVariables());
    int factors = model.laws().size();
    double[] covered = new double[2 * factors];
    double[] errors = new double[seeds * covered.length];
    double[] calls = new double[seeds];
    double start = seconds();
    for (int seed = 0; seed < seeds; seed++) {
      Sobol sobol = Sobol.of(response, seed, Workers.SERIAL, Progress.NONE);
      SobolIndices indices =
          samples > 0 ? sobol.sample(samples) : sobol.sampleUntil(0.005, 1 << 20);
      calls[seed] = indices.calls();
      for (int k = 0; k < covered.length; k++) {
        Uncertain index = k < factors ? indices.first(k) : indices.total(k - factors);
        double truth = model.indices()[k];
        covered[k] += index.lower() <= truth && truth <= index.upper() ? 100.0 / seeds : 0;
        errors[seed * covered.length + k] = Math.abs(index.value() - truth);
      }
    }
    print(
        model.name()
            + " | "
            + (samples > 0 ? samples : "default")
            + " | "
            + (long) StatUtils.percentile(calls, 50),
        Math.sqrt(StatUtils.sumSq(errors) / errors.length),
        StatUtils.max(errors),
        StatUtils.mean(covered),
        StatUtils.min(covered),
        (seconds() - start) / seeds);
  }

  private static void chaos(Model model, int rows, double[][] test, Path folder)
      throws IOException {
    int arity = model.laws().size();
    Marginal law = Marginal.of(model.problem().distribution().variable(0).marginal().orElseThrow());
    List<Marginal> laws = Collections.nCopies(arity, model == LOGNORMALS ? law.orLogarithm() : law);
    double[][] found = new double[5][FITS];
    for (int seed = 0; seed < FITS; seed++) {
      double[][] data = model.rows(rows, seed + 1);
      write(folder.resolve(model.name() + "_" + rows + "_" + seed + ".csv"), data);
      double start = seconds();
      ChaosFit fit =
          SparseChaos.fit(
              laws, Arrays.copyOf(data, arity), data[arity], 15, Workers.SERIAL, Progress.NONE);
      found[4][seed] = seconds() - start;
      double[] misses = new double[TEST_ROWS];
      fit.expansion().evaluate(test, TEST_ROWS, misses);
      Arrays.setAll(misses, row -> misses[row] - test[arity][row]);
      found[0][seed] = StatUtils.sumSq(misses) / TEST_ROWS / StatUtils.variance(test[arity]);
      found[1][seed] = fit.crossValidationError();
      found[2][seed] = fit.leaveOneOutError();
      for (int i = 0; i < arity; i++) {
        double first = Math.abs(fit.expansion().firstIndex(i) - model.indices()[i]);
        double total = Math.abs(fit.expansion().totalIndex(i) - model.indices()[arity + i]);
        found[3][seed] = Math.max(found[3][seed], Math.max(first, total));
      }
    }
    print(model.name() + " | " + rows, medians(found));
  }

  private static void write(Path file, double[][] columns) throws IOException {
    List<String> lines = new ArrayList<>();
    for (double[] column : columns) {
      lines.add(Arrays.stream(column).mapToObj(Double::toString).collect(Collectors.joining(",")));
    }
    Files.write(file, lines);
  }

  private static double[] medians(double[][] found) {
    return Arrays.stream(found).mapToDouble(values -> StatUtils.percentile(values, 50)).toArray();
  }

  private static double seconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  private static void print(String label, double... values) {
    System.out.print("| " + label + " |");
    Arrays.stream(values).forEach(value -> System.out.printf(Locale.ROOT, " %.3g |", value));
    System.out.println();
  }
}
