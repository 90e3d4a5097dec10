import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.leeway.formula.Formula;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.rare.Auto;
import org.leeway.rare.CrossEntropy;
import org.leeway.rare.DirectionalSampling;
import org.leeway.rare.ImportanceSampling;
import org.leeway.rare.RareResult;
import org.leeway.rare.SubsetSimulation;
import org.leeway.reliability.FormSettings;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.SamplingSettings;
import org.leeway.reliability.Status;

/**
 * Prints the tables of docs/rare-events.md: one method on a file of problems with known answers,
 * over seeds 1 to N, on one thread. Arguments: FILE METHOD COV N [pattern of names].
 */
public final class RareEvents {
  private static final long MAX_SAMPLES = 100_000_000;

  private final String method;
  private final double cov;
  private final int seeds;
  private int standing;
  private int covered;

  private RareEvents(String method, double cov, int seeds) {
    this.method = method;
    this.cov = cov;
    this.seeds = seeds;
  }

  /** Prints a row for each problem. */
  public static void main(String[] arguments) throws IOException {
    RareEvents table =
        new RareEvents(
            arguments[1], Double.parseDouble(arguments[2]), Integer.parseInt(arguments[3]));
    System.out.println(
        "| Problem | Pf | Method | `ok` | Worst error | Covered | Median calls | Most calls | CPU seconds |");
    System.out.println("|" + " --- |".repeat(9));
    for (JsonElement each :
        JsonParser.parseString(Files.readString(Path.of(arguments[0]))).getAsJsonArray()) {
      if (arguments.length < 5
          || each.getAsJsonObject().get("name").getAsString().matches(arguments[4])) {
        table.row(each.getAsJsonObject());
      }
    }
    System.out.println(
        "\nThe interval covers the truth in "
            + table.covered
            + " of "
            + table.standing
            + " answers that stand.");
  }

  private void row(JsonObject given) {
    ReliabilityProblem problem = problem(given);
    double truth = given.get("pf").getAsDouble();
    Set<String> methods = new TreeSet<>();
    long[] calls = new long[seeds];
    int ok = 0;
    int hits = 0;
    double worst = 0;
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    for (int seed = 1; seed <= seeds; seed++) {
      RareResult result =
          solve(problem, SamplingSettings.untilCov(cov, MAX_SAMPLES).withSeed(seed));
      methods.add(result.method());
      calls[seed - 1] = result.calls();
      if (result.status() == Status.OK) {
        double error = result.pf().orElseThrow() / truth - 1;
        worst = Math.abs(error) > Math.abs(worst) ? error : worst;
        hits += result.estimate().orElseThrow().interval().orElseThrow().contains(truth) ? 1 : 0;
        ok++;
      }
    }
    double seconds =
        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9 / seeds;
    Arrays.sort(calls);
    standing += ok;
    covered += hits;
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2e | %s | %d | %+.1f %% | %d | %,d | %,d | %.2f |%n",
        given.get("name").getAsString(),
        truth,
        String.join(", ", methods),
        ok,
        100 * worst,
        hits,
        calls[seeds / 2],
        calls[seeds - 1],
        seconds);
  }

  private RareResult solve(ReliabilityProblem problem, SamplingSettings settings) {
    return switch (method) {
      case "auto" -> Auto.solve(problem, settings, Workers.SERIAL, Progress.NONE);
      case "is" ->
          ImportanceSampling.solve(
              problem, FormSettings.defaults(), settings, Workers.SERIAL, Progress.NONE);
      case "cross-entropy" -> CrossEntropy.solve(problem, settings, Workers.SERIAL, Progress.NONE);
      case "subset" -> SubsetSimulation.solve(problem, settings, Workers.SERIAL, Progress.NONE);
      case "directional" ->
          DirectionalSampling.solve(problem, settings, Workers.SERIAL, Progress.NONE);
      default -> throw new IllegalArgumentException("There is no method " + method + ".");
    };
  }

  private static ReliabilityProblem problem(JsonObject given) {
    JointDistribution.Builder joint = JointDistribution.builder(Families.builtIn());
    given
        .getAsJsonObject("variables")
        .asMap()
        .forEach((name, law) -> joint.variable(name, DistributionSpec.parse(law.getAsString())));
    if (given.has("correlations")) {
      for (JsonElement row : given.getAsJsonArray("correlations")) {
        List<JsonElement> pair = row.getAsJsonArray().asList();
        joint.correlation(
            pair.get(0).getAsString(), pair.get(1).getAsString(), pair.get(2).getAsDouble());
      }
    }
    return ReliabilityProblem.of(
        joint.build(), Formula.parse(given.get("limit_state").getAsString()));
  }
}
