import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.leeway.formula.Formula;
import org.leeway.parallel.Progress;
import org.leeway.parallel.WorkerPool;
import org.leeway.parallel.Workers;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.reliability.Form;
import org.leeway.reliability.FormSettings;
import org.leeway.reliability.MonteCarlo;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.SamplingSettings;
import org.leeway.step.data.Data;

/** Arguments: a Python interpreter and the peers' script, whose workloads this one mirrors. */
public final class SolversBenchmark {
  private static final List<String> LAWS =
      List.of(
          "normal(mean=1,cov=0.1)",
          "normal(mean=1,cov=0.1)",
          "lognormal(mean=1.1,cov=0.15)",
          "gumbel(mean=1.05,cov=0.1)",
          "normal(mean=0.9,cov=0.15)",
          "normal(mean=1,cov=0.1)",
          "normal(mean=1,cov=0.15)",
          "normal(mean=0.9,cov=0.15)",
          "gumbel(mean=1.05,cov=0.1)",
          "normal(mean=0.9,cov=0.1)",
          "normal(mean=1,cov=0.1)",
          "normal(mean=0.9,cov=0.1)");
  private static final String MARGIN = "2.73375*x1*x2*x3 - (0.5*x4*x5*x6*x7 + x8*x9*x10*x11*x12)";
  private static final long SAMPLES = 30_000_000;
  private static final long WARM_UP_NANOS = 3_000_000_000L;

  /** Of the whole process, as for the peers, so that the collector and compiler count too. */
  private static final LongSupplier CPU =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)::getProcessCpuTime;

  private record Rate(double perSecond, double answer) {}

  private final ReliabilityProblem monopile;

  private SolversBenchmark() {
    JointDistribution.Builder variables = JointDistribution.builder(Families.builtIn());
    for (int index = 0; index < LAWS.size(); index++) {
      variables.variable("x" + (index + 1), DistributionSpec.parse(LAWS.get(index)));
    }
    monopile = ReliabilityProblem.of(variables.build(), Formula.parse(MARGIN));
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Process python =
        new ProcessBuilder(args[0], args[1], "--only", "monte_carlo", "form")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String report = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (python.waitFor() != 0) {
      System.exit(1);
    }
    new SolversBenchmark().compareWith(Data.fromJson(report));
  }

  private void compareWith(Data peers) {
    Data versions = peers.object("versions");
    print(
        "OpenTURNS %s, NumPy %s, Java %s",
        versions.text("openturns"), versions.text("numpy"), Runtime.version());
    print(
        "%n%-26s %10s %10s %6s  %-10s %s",
        "One thread, per second", "Leeway", "Peer", "Ratio", "Answer", "Peer");
    Rate sampling = best(1, () -> sample(SAMPLES, Workers.SERIAL));
    row(
        "Monte Carlo samples",
        new Rate(SAMPLES * sampling.perSecond, sampling.answer),
        peers.object("monte_carlo"),
        "samples_per_s");

    FormSettings settings = FormSettings.defaults();
    Data form = peers.object("form");
    DoubleSupplier search =
        () -> Form.search(monopile, settings, Progress.NONE).beta().orElseThrow();
    row("FORM searches", best(50_000, search), form, "solves_per_s");
    // What a user gets: further starts, checks and sensitivities, beside OpenTURNS' whole class.
    DoubleSupplier whole = () -> Form.solve(monopile, settings, Progress.NONE).beta().orElseThrow();
    Data formClass =
        Data.builder().put("openturns_form_class", form.object("openturns_form_class")).build();
    row("FORM with all checks", best(1000, whole), formClass, "solves_per_s");

    try (WorkerPool pool = new WorkerPool(Runtime.getRuntime().availableProcessors())) {
      long start = System.nanoTime();
      double pf = sample(1_000_000_000, pool);
      double seconds = (System.nanoTime() - start) / 1e9;
      print(
          "%n1e9 samples in a %d MB heap on %d threads: Pf %.4e in %.1f s, %.2f times one thread",
          Runtime.getRuntime().maxMemory() >> 20,
          pool.threads(),
          pf,
          seconds,
          1e9 / seconds / (SAMPLES * sampling.perSecond));
    }
  }

  private double sample(long count, Workers workers) {
    return MonteCarlo.solve(monopile, SamplingSettings.exactly(count), workers, Progress.NONE)
        .pf()
        .orElseThrow();
  }

  /** The best of three timings after a warm-up, as the peers' script takes it. */
  private static Rate best(int repeats, DoubleSupplier work) {
    double answer = 0;
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
      answer = work.getAsDouble();
    }
    long fastest = Long.MAX_VALUE;
    for (int timing = 0; timing < 3; timing++) {
      long start = CPU.getAsLong();
      for (int repeat = 0; repeat < repeats; repeat++) {
        answer = work.getAsDouble();
      }
      fastest = Math.min(fastest, CPU.getAsLong() - start);
    }
    return new Rate(repeats * 1e9 / fastest, answer);
  }

  private static void row(String workload, Rate ours, Data peers, String key) {
    String fastest =
        peers.keys().stream()
            .max(Comparator.comparingDouble(name -> peers.object(name).number(key)))
            .orElseThrow();
    double theirs = peers.object(fastest).number(key);
    print(
        "%-26s %10.3g %10.3g %6.1f  %-10.5g %s",
        workload, ours.perSecond, theirs, ours.perSecond / theirs, ours.answer, fastest);
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
