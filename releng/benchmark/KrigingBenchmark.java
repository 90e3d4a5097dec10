import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.leeway.kriging.Accuracy;
import org.leeway.kriging.Kriging;
import org.leeway.kriging.KrigingSettings;
import org.leeway.kriging.TrainingSet;
import org.leeway.kriging.Trend;
import org.leeway.linear.Elementwise;
import org.leeway.step.data.Data;

/**
 * Times Kriging of the borehole function beside OpenTURNS and scikit-learn, on the very points that
 * they get. Arguments: a Python interpreter and the peers' script. Java needs the launchers' option
 * --add-exports=java.base/jdk.internal.module=ALL-UNNAMED, or it takes the scalar path.
 */
public final class KrigingBenchmark {
  private static final int SCORED = 10_000;
  private static final long WARM_UP_NANOS = 5_000_000_000L;

  /** Prints the points of the peers' workload, with the responses that their script computes. */
  private static final String SAMPLES =
      """
      import json, runpy, sys, numpy
      from scipy.stats import qmc
      borehole = runpy.run_path(sys.argv[1])['borehole']
      sets = {f'n{n}': qmc.LatinHypercube(8, rng=1).random(n) for n in (200, 1000)}
      sets['test'] = numpy.random.default_rng(2).random((50_000, 8))
      print(json.dumps({
          name: {'x': [{'values': c} for c in x.T.tolist()], 'y': borehole(x).tolist()}
          for name, x in sets.items()}))
      """;

  /** Of the whole process, as for the peers, so that the collector and compiler count too. */
  private static final LongSupplier CPU =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)::getProcessCpuTime;

  /** The peers' trend and kernel. The five starts and the test for a nugget are ours alone. */
  private static final KrigingSettings SETTINGS =
      KrigingSettings.defaults().withTrend(Trend.LINEAR);

  private final Data peers;
  private final TrainingSet small;
  private final TrainingSet large;
  private final double[][] points;
  private final double[] truth;

  private KrigingBenchmark(Data peers, Data samples) {
    this.peers = peers;
    small = read(samples.object("n200"));
    large = read(samples.object("n1000"));
    points = read(samples.object("test")).points();
    truth = Arrays.copyOf(samples.object("test").numbers("y"), SCORED);
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Data peers = python(args[0], args[1], "--only", "kriging").object("kriging");
    new KrigingBenchmark(peers, python(args[0], "-c", SAMPLES, args[1])).compare();
  }

  private void compare() {
    print(
        "%n%-26s %10s %10s %6s  %-10s %-10s %s",
        "Kriging, " + (Elementwise.isVectorised() ? "vectors" : "scalar"),
        "Leeway",
        "Peer",
        "Ratio",
        "1 - Q2",
        "Peer's",
        "Peer");
    // The peers time their large fit once. This one also pays for loading and compiling the code.
    double cold = seconds(() -> Kriging.fit(large, SETTINGS));
    Kriging ofLarge = Kriging.fit(large, SETTINGS);
    Kriging ofSmall = Kriging.fit(small, SETTINGS);
    fitRow("First fit, n = 1000 (s)", cold, ofLarge);
    fitRow("Fit, n = 1000 (s)", best(() -> Kriging.fit(large, SETTINGS)), ofLarge);
    fitRow("Fit, n = 200 (s)", best(() -> Kriging.fit(small, SETTINGS)), ofSmall);

    double[] out = new double[points[0].length];
    int repeats = 20;
    Runnable predict =
        () -> {
          for (int repeat = 0; repeat < repeats; repeat++) {
            ofSmall.mean(points, out.length, out);
          }
        };
    double rate = repeats * out.length / best(predict);
    String peer = fastest(ofSmall, "predictions_per_s", -1);
    double theirs = peers.object(peer).number("predictions_per_s");
    row("Predictions/s, n = 200", rate, theirs, rate / theirs, ofSmall, peer);
  }

  private void fitRow(String workload, double ours, Kriging model) {
    String peer = fastest(model, "fit_s", 1);
    double theirs = peers.object(peer).number("fit_s");
    row(workload, ours, theirs, theirs / ours, model, peer);
  }

  /** The peer with the least key times the sign, among those with as many points. */
  private String fastest(Kriging model, String key, int sign) {
    return peers.keys().stream()
        .filter(name -> name.endsWith("_n" + model.data().size()))
        .min(Comparator.comparingDouble(name -> sign * peers.object(name).number(key)))
        .orElseThrow();
  }

  private void row(
      String workload, double ours, double theirs, double ratio, Kriging model, String peer) {
    double[] predicted = new double[SCORED];
    model.mean(points, SCORED, predicted);
    double error = 1 - Accuracy.of(truth, predicted).r2();
    print(
        "%-26s %10.3g %10.3g %6.1f  %-10.3g %-10.3g %s",
        workload, ours, theirs, ratio, error, peers.object(peer).number("one_minus_q2"), peer);
  }

  /** The best of three timings after a warm-up, as the peers' script takes it. */
  private static double best(Runnable work) {
    for (long start = CPU.getAsLong(); CPU.getAsLong() - start < WARM_UP_NANOS; ) {
      work.run();
    }
    return Math.min(seconds(work), Math.min(seconds(work), seconds(work)));
  }

  private static double seconds(Runnable work) {
    long start = CPU.getAsLong();
    work.run();
    return (CPU.getAsLong() - start) / 1e9;
  }

  private static TrainingSet read(Data sample) {
    return TrainingSet.of(
        sample.objects("x").stream().map(x -> x.numbers("values")).toArray(double[][]::new),
        sample.numbers("y"));
  }

  private static Data python(String... command) throws IOException, InterruptedException {
    Process python =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String report = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (python.waitFor() != 0) {
      System.exit(1);
    }
    return Data.fromJson(report);
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
