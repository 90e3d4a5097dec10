import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.leeway.active.ActiveLearning;
import org.leeway.active.ActiveResult;
import org.leeway.active.ActiveSettings;
import org.leeway.active.Criterion;
import org.leeway.formula.Formula;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.Status;

/**
 * Prints the tables of docs/active-learning.md: a file of problems with known answers, over seeds 1
 * to N, on one thread. Arguments: FILE COV N [pattern of names [criterion [batch]]].
 */
public final class ActiveCalls {
  private ActiveCalls() {}

  /** Prints a row for each problem. */
  public static void main(String[] arguments) throws IOException {
    ActiveSettings settings = ActiveSettings.defaults().withCov(Double.parseDouble(arguments[1]));
    String names = arguments.length > 3 ? arguments[3] : ".*";
    if (arguments.length > 4) {
      settings = settings.withCriterion(Criterion.valueOf(arguments[4]));
    }
    if (arguments.length > 5) {
      settings = settings.withBatch(Integer.parseInt(arguments[5]));
    }
    System.out.println(
        "| Problem | Variables | Pf | `ok` | Worst error if `ok` | Bounds hold | Median calls"
            + " | Most calls | Within 5 % in 120 calls | CPU seconds |");
    System.out.println("|" + " --- |".repeat(10));
    for (JsonElement each :
        JsonParser.parseString(Files.readString(Path.of(arguments[0]))).getAsJsonArray()) {
      if (each.getAsJsonObject().get("name").getAsString().matches(names)) {
        printRow(each.getAsJsonObject(), settings, Integer.parseInt(arguments[2]));
      }
    }
  }

  private static void printRow(JsonObject given, ActiveSettings settings, int seeds) {
    JointDistribution.Builder joint = JointDistribution.builder(Families.builtIn());
    JsonObject laws = given.getAsJsonObject("variables");
    for (String name : laws.keySet()) {
      joint.variable(name, DistributionSpec.parse(laws.get(name).getAsString()));
    }
    if (given.has("correlations")) {
      given.getAsJsonArray("correlations").asList().stream()
          .map(JsonElement::getAsJsonArray)
          .forEach(
              row ->
                  joint.correlation(
                      row.get(0).getAsString(),
                      row.get(1).getAsString(),
                      row.get(2).getAsDouble()));
    }
    Formula g = Formula.parse(given.get("limit_state").getAsString());
    ReliabilityProblem problem = ReliabilityProblem.of(joint.build(), g);
    double truth = given.get("pf").getAsDouble();
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    List<ActiveResult> all =
        LongStream.rangeClosed(1, seeds)
            .mapToObj(settings::withSeed)
            .map(seeded -> ActiveLearning.solve(problem, seeded, Workers.SERIAL, Progress.NONE))
            .toList();
    long nanoseconds = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    List<ActiveResult> ok = all.stream().filter(each -> each.status() == Status.OK).toList();
    long[] calls = all.stream().mapToLong(ActiveResult::calls).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.1e | %d | %s | %d of %d | %d | %d | %d | %.1f |%n",
        given.get("name").getAsString(),
        laws.size(),
        truth,
        ok.size(),
        ok.stream()
            .map(each -> error(each, truth))
            .max(Double::compare)
            .map(worst -> String.format(Locale.ROOT, "%.1f %%", 100 * worst))
            .orElse(""),
        all.stream()
            .flatMap(each -> each.estimate().stream())
            .filter(estimate -> estimate.lower() <= truth && truth <= estimate.upper())
            .count(),
        all.stream().filter(each -> each.estimate().isPresent()).count(),
        calls[seeds / 2],
        calls[seeds - 1],
        ok.stream().filter(each -> error(each, truth) <= 0.05 && each.calls() <= 120).count(),
        nanoseconds / 1e9 / seeds);
  }

  private static double error(ActiveResult result, double truth) {
    return Math.abs(result.pf().orElseThrow() / truth - 1);
  }
}
