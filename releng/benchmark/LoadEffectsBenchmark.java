import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.leeway.fatigue.Rainflow;
import org.leeway.fatigue.Residue;
import org.leeway.step.data.Data;
import org.leeway.stress.StressMap;

/**
 * Times rainflow counting and von Mises maxima beside the peers, on the very numbers that they get,
 * in CPU time on one thread. Arguments: a Python interpreter and the peers' script. Java needs the
 * launchers' option --add-exports=java.base/jdk.internal.module=ALL-UNNAMED for its vector path.
 */
public final class LoadEffectsBenchmark {
  private static final int SIGNAL = 1_000_000;
  private static final int LOADS = 36;
  private static final int ELEMENTS = 5280;
  private static final int STEPS = 6000;
  private static final int ROUNDS = 5;
  private static final long ROUND_NANOS = 500_000_000L;

  /** Times NumPy on whole arrays and in blocks that fit the cache, and saves the inputs. */
  private static final String NUMPY =
      """
      import json, os, sys, time
      os.environ['OPENBLAS_NUM_THREADS'] = os.environ['OMP_NUM_THREADS'] = '1'
      import numpy as np
      random = np.random.default_rng(5)
      k, loads = random.standard_normal((3, 5280, 36)), random.standard_normal((36, 6000))
      signal = np.random.default_rng(4).standard_normal(1_000_000)
      np.concatenate([signal, k.ravel(), loads.ravel()]).astype('<f8').tofile(sys.argv[1])
      def peak(k):
          a, b, c = k[0] @ loads, k[1] @ loads, k[2] @ loads
          return np.sqrt((a * a - a * b + b * b + 3 * c * c).max())
      def timed(rows):
          start = time.process_time()
          value = max(peak(k[:, i:i + rows]) for i in range(0, 5280, rows))
          return time.process_time() - start, value
      plain, value = min(timed(5280) for _ in range(3))
      blocks, _ = min(timed(rows) for rows in (8, 16, 32, 64))
      print(json.dumps({'plain': plain, 'blocks': blocks, 'value': value}))
      """;

  /** Of the whole process, as for the peers, so that the collector and compiler count too. */
  private static final LongSupplier CPU =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)::getProcessCpuTime;

  private LoadEffectsBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Data peers =
        python(args[0], args[1], "--only", "rainflow_counting").object("rainflow_counting");
    Path file = Files.createTempFile("leeway-benchmark", ".bin");
    Data numpy;
    DoubleBuffer inputs;
    try {
      numpy = python(args[0], "-c", NUMPY, file.toString());
      inputs =
          ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    } finally {
      Files.delete(file);
    }
    System.out.printf(
        "%n%-28s %10s %10s %6s%n", "Load effects, CPU seconds", "Leeway", "Peer", "Ratio");
    double[] signal = take(inputs, 1, SIGNAL)[0];
    double counting =
        seconds(
            () -> Rainflow.count(signal, Residue.HALF).total(),
            peers.object("rainflow").number("cycles"));
    for (String peer : peers.keys()) {
      print("Rainflow, " + peer, counting, SIGNAL / peers.object(peer).number("points_per_s"));
    }
    StressMap map =
        StressMap.ofUnitLoads(
            take(inputs, ELEMENTS, LOADS),
            take(inputs, ELEMENTS, LOADS),
            take(inputs, ELEMENTS, LOADS));
    double[][] loads = take(inputs, LOADS, STEPS);
    double peak = seconds(() -> map.peak(loads).stress(), numpy.number("value"));
    print("Von Mises, plain NumPy", peak, numpy.number("plain"));
    print("Von Mises, NumPy in blocks", peak, numpy.number("blocks"));
  }

  /** The best mean of some rounds, each far longer than the clock's tick. */
  private static double seconds(DoubleSupplier work, double expected) {
    double best = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      long start = CPU.getAsLong();
      int calls = 0;
      while (calls < 3 || CPU.getAsLong() - start < ROUND_NANOS) {
        double answer = work.getAsDouble();
        if (!(Math.abs(answer - expected) <= 1e-12 * expected)) {
          throw new IllegalStateException("Leeway gives " + answer + ", the peer " + expected);
        }
        calls++;
      }
      best = Math.min(best, (CPU.getAsLong() - start) / 1e9 / calls);
    }
    return best;
  }

  private static double[][] take(DoubleBuffer inputs, int rows, int columns) {
    double[][] values = new double[rows][columns];
    for (double[] row : values) {
      inputs.get(row);
    }
    return values;
  }

  private static void print(String name, double own, double peer) {
    System.out.printf(Locale.ROOT, "%-28s %10.4f %10.4f %6.1f%n", name, own, peer, peer / own);
  }

  private static Data python(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command[0] + " failed");
    }
    return Data.fromJson(output);
  }
}
