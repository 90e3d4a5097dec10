import com.sun.management.OperatingSystemMXBean;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.leeway.model.io.Library;
import org.leeway.parallel.Progress;
import org.leeway.simulation.Simulation;
import org.leeway.simulation.Simulator;
import org.leeway.steps.coupled.internal.BuiltInSimulator;

/**
 * Times 660 s of the OC3 spar at 12 m/s in the built-in simulator and in OpenFAST, wind and waves
 * included. Ours is the CPU time of the whole process, so garbage collection counts. OpenFAST is
 * taken from the conda prefix LEEWAY_OPENFAST, or else from PATH.
 */
public final class SimulatorBenchmark {
  private static final Path DECK = Path.of("../shared/openfast/decks/oc3-spar");
  private static final int WARM_UP = 30;
  private static final int RUNS = 40;
  private static final Simulator SIMULATOR = new BuiltInSimulator();
  private static final OperatingSystemMXBean SYSTEM =
      (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();

  /** Seconds for each run. */
  private record Cost(double cpu, double wall) {}

  private SimulatorBenchmark() {}

  public static void main(String[] unused) throws Exception {
    Simulation spar = simulation("oc3-spar");
    print("The first run, with preparation and compilation: %.2f CPU s", time(spar, 1, 1).cpu);
    time(spar, WARM_UP, 1);
    Cost one = time(spar, RUNS, 1);
    print("oc3-spar, 660 s: %.4f CPU s a run, %.1f runs a second", one.cpu, 1 / one.wall);
    int cores = Runtime.getRuntime().availableProcessors();
    for (int threads = 2; threads < 2 * cores; threads *= 2) {
      int used = Math.min(threads, cores);
      Cost many = time(spar, RUNS * used, used);
      print(
          "  %d threads: %.4f CPU s a run, %.1f runs a second, %.2f times one thread",
          used, many.cpu, 1 / many.wall, one.wall / many.wall);
    }
    for (String name : List.of("oc3-monopile", "iea15-semi")) {
      Simulation other = simulation(name);
      time(other, WARM_UP, 1);
      print("%s, 660 s: %.4f CPU s a run", name, time(other, RUNS, 1).cpu);
    }
    Optional<Path> prefix = openFastPrefix();
    if (prefix.isEmpty() || !Files.isDirectory(DECK)) {
      print("No ratio: it needs %s, and LEEWAY_OPENFAST set to a conda prefix.", DECK);
      return;
    }
    double peer = timeOpenFast(prefix.get());
    print("OpenFAST with TurbSim: %.1f CPU s, %.0f times as long", peer, peer / one.cpu);
  }

  private static Simulation simulation(String name) {
    return Simulation.of(Library.turbine(name), Library.site(name), 600)
        .withStartUp(60)
        .withConditions(Map.of("wind-speed", 12.0, "wave-height", 3.0, "peak-period", 9.0));
  }

  /** Each run has its own seed, and keeps all channels. */
  private static Cost time(Simulation simulation, int runs, int threads) throws Exception {
    List<Callable<Integer>> tasks =
        LongStream.range(0, runs)
            .<Callable<Integer>>mapToObj(
                seed -> () -> SIMULATOR.simulate(simulation.withSeed(seed), Progress.NONE).rows())
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      long cpu = SYSTEM.getProcessCpuTime();
      long wall = System.nanoTime();
      for (Future<Integer> run : pool.invokeAll(tasks)) {
        run.get();
      }
      return new Cost(
          (SYSTEM.getProcessCpuTime() - cpu) / 1e9 / runs, (System.nanoTime() - wall) / 1e9 / runs);
    } finally {
      pool.shutdown();
    }
  }

  private static Optional<Path> openFastPrefix() {
    Stream<Path> named =
        Stream.ofNullable(System.getenv("LEEWAY_OPENFAST"))
            .flatMap(text -> Stream.of(Path.of(text), Path.of(text, "..", "..")));
    Stream<Path> searched =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, ".."));
    return Stream.concat(named, searched)
        .map(prefix -> prefix.toAbsolutePath().normalize())
        .filter(prefix -> Files.isExecutable(prefix.resolve("bin/openfast")))
        .findFirst();
  }

  /** Runs a copy of the deck, and takes the CPU time from the shell that waited for it. */
  private static double timeOpenFast(Path prefix) throws IOException, InterruptedException {
    Path copy = Files.createTempDirectory("leeway-benchmark");
    try {
      String script =
          "cp -R \"$1\"/. . && chmod -R u+w . && ln -s \"$2\"/lib/libdiscon.so ."
              + " && \"$2\"/bin/turbsim wind.inp >log && \"$2\"/bin/openfast main.fst >log && times";
      Process shell =
          new ProcessBuilder(
                  "sh", "-c", script, "sh", DECK.toAbsolutePath().toString(), prefix.toString())
              .directory(copy.toFile())
              .redirectErrorStream(true)
              .start();
      String output = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (shell.waitFor() != 0) {
        throw new IOException("OpenFAST failed: " + output);
      }
      Matcher time = Pattern.compile("(\\d+)m([\\d.,]+)s").matcher(output);
      double seconds = 0;
      while (time.find()) {
        seconds += 60 * Long.parseLong(time.group(1));
        seconds += Double.parseDouble(time.group(2).replace(',', '.'));
      }
      return seconds;
    } finally {
      try (Stream<Path> files = Files.walk(copy)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
