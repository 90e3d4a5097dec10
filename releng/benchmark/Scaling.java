import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs studies at a usual size and at ten times that, and prints how CPU time and memory grow. Each
 * is a whole {@code leeway run} under a 512 MB heap, with its stored results and its report.
 *
 * <p>In the checkout: {@code java releng/benchmark/Scaling.java LAUNCHER [JOB[=SIZE] ...]}
 */
public final class Scaling {
  private interface Writer {
    String study(int size, Path folder) throws IOException;
  }

  private record Job(String name, int usual, Writer writer) {}

  private record Cost(double seconds, int megabytes) {}

  private static final List<Job> JOBS =
      List.of(
          new Job("variables", 100, (size, folder) -> variables(size)),
          new Job("samples", 10_000_000, (size, folder) -> samples(size)),
          new Job("runs", 500, Scaling::runs),
          new Job("files", 500, Scaling::files),
          new Job("rows", 100_000, Scaling::rows),
          new Job("steps", 50, (size, folder) -> steps(size)),
          new Job("parameters", 100, (size, folder) -> parameters(size)),
          new Job("sweep", 500, (size, folder) -> sweep(size)));

  private static final String HEAD =
      """
      <workflow:Study formatVersion="1" xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" id="study" name="Scaling"
          xmlns:uncertainty="urn:leeway:uncertainty" xmlns:workflow="urn:leeway:workflow">
      """;

  /** A small young generation is collected often, so the log follows what is kept. */
  private static final String OPTIONS = "-Xmx512m -Xmn32m -XX:+UseSerialGC -Xlog:gc:file=gc.log";

  private static final Pattern AFTER_COLLECTION = Pattern.compile("->(\\d+)M");
  private static final Pattern TIME = Pattern.compile("(\\d+)m([\\d.]+)s");

  private Scaling() {}

  public static void main(String[] arguments) throws Exception {
    Path launcher = Path.of(arguments[0]).toAbsolutePath();
    List<String> chosen = List.of(arguments).subList(1, arguments.length);
    Writer least = (size, folder) -> variables(1);
    // The first start fills the framework's cache.
    measure(launcher, least, 1);
    Cost base = measure(launcher, least, 1);
    print("A study of one variable: %.1f s, %d MB", base.seconds, base.megabytes);
    print(
        "job              size  CPU s    MB | x10: CPU s    MB | ratios: whole, less that study, MB");
    for (String choice : chosen.isEmpty() ? JOBS.stream().map(Job::name).toList() : chosen) {
      String[] parts = choice.split("=");
      Job job = JOBS.stream().filter(each -> each.name.equals(parts[0])).findFirst().orElseThrow();
      int size = parts.length > 1 ? Integer.parseInt(parts[1]) : job.usual;
      Cost usual = measure(launcher, job.writer, size);
      Cost large = measure(launcher, job.writer, 10 * size);
      double own = usual.seconds - base.seconds;
      print(
          "%-11s %9d %6.1f %5d | %10.1f %5d | %13.1f %16s %4.1f",
          job.name,
          size,
          usual.seconds,
          usual.megabytes,
          large.seconds,
          large.megabytes,
          large.seconds / usual.seconds,
          own < 0.1 * base.seconds
              ? "(in the noise)"
              : String.format(Locale.ROOT, "%.1f", (large.seconds - base.seconds) / own),
          (double) large.megabytes / usual.megabytes);
    }
  }

  private static Cost measure(Path launcher, Writer writer, int size) throws Exception {
    Path folder = Files.createTempDirectory("leeway-scaling");
    Files.writeString(
        folder.resolve("study.leeway"), HEAD + writer.study(size, folder) + "</workflow:Study>");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", "\"$0\" run . >log 2>&1 && times", launcher.toString());
    builder.environment().merge("LEEWAY_OPTS", OPTIONS, (own, ours) -> ours + " " + own);
    Process process = builder.directory(folder.toFile()).start();
    String times = new String(process.getInputStream().readAllBytes());
    if (process.waitFor() != 0) {
      print("The run of size %d failed: see %s", size, folder.resolve("log"));
      return new Cost(Double.NaN, 0);
    }
    double seconds =
        TIME.matcher(times)
            .results()
            .mapToDouble(t -> 60 * Integer.parseInt(t.group(1)) + Double.parseDouble(t.group(2)))
            .sum();
    int megabytes =
        AFTER_COLLECTION
            .matcher(Files.readString(folder.resolve("gc.log")))
            .results()
            .mapToInt(after -> Integer.parseInt(after.group(1)))
            .max()
            .orElse(0);
    try (Stream<Path> all = Files.walk(folder)) {
      all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    }
    return new Cost(seconds, megabytes);
  }

  private static String variables(int count) {
    String sum = repeat(count, i -> " - X" + i);
    return problem(count, 3 * Math.sqrt(count) + sum)
        + solver("form", "form", "")
        + solver("mc", "monte-carlo", setting("samples", 100_000));
  }

  private static String samples(int count) {
    return problem(2, "4 - X0 - X1") + solver("mc", "monte-carlo", setting("samples", count));
  }

  private static String steps(int count) {
    return problem(2, "4 - X0 - X1")
        + repeat(
            count,
            i -> solver("mc" + i, "monte-carlo", setting("samples", 10_000) + setting("seed", i)));
  }

  /** Each is computed from the one before it. */
  private static String parameters(int count) {
    return repeat(count, i -> parameter("p" + i, i == 0 ? "4" : "p" + (i - 1) + " + 1e-4"))
        + problem(2, "p" + (count - 1) + " - X0 - X1")
        + solver("form", "form", "");
  }

  private static String sweep(int count) {
    String settings = setting("parameter", "p") + setting("values", "1 to " + count + " step 1");
    return parameter("p", "1")
        + problem(2, "4 + p / 1e4 - X0 - X1")
        + solver("form", "form", "")
        + step("sweep", "sweep", settings + input("sweep", "result", "any"))
        + wire("form", "sweep", "result");
  }

  private static String rows(int count, Path folder) throws IOException {
    Random random = new Random(1);
    Files.writeString(
        folder.resolve("table.csv"),
        "U [m/s],Hs [m],Tp [s]\n"
            + repeat(
                count,
                i ->
                    random.nextInt(3000) / 100.0
                        + ","
                        + random.nextInt(900) / 100.0
                        + ","
                        + (3 + random.nextInt(1500)) / 100.0
                        + "\n"));
    return table();
  }

  /** Short and steady, so that the handling of a run is not lost beside its simulation. */
  private static String runs(int count, Path folder) throws IOException {
    Files.writeString(
        folder.resolve("table.csv"),
        "wind_speed [m/s],turbulence_intensity\n"
            + repeat(count, i -> 5 + 15.0 * i / count + ",0\n"));
    String library = folder.relativize(Path.of("examples/library").toAbsolutePath()) + "/";
    String settings =
        link("turbine", library, "oc3-monopile")
            + link("environment", library, "oc3-monopile-site")
            + setting("duration", "1 s")
            + setting("start-up", "0 s");
    return table()
        + extremes()
        + step(
            "source",
            "load-source",
            settings
                + input("source", "reductions", "reduction")
                + output("source", "source", "load-source"))
        + step(
            "runs",
            "campaign",
            input("runs", "source", "load-source") + input("runs", "table", "table"))
        + wire("extremes", "source", "reductions")
        + wire("source", "runs", "source")
        + wire("table", "runs", "table");
  }

  private static String files(int count, Path folder) throws IOException {
    Path runs = Files.createDirectory(folder.resolve("runs"));
    for (int run = 0; run < count; run++) {
      Files.writeString(
          runs.resolve(run + ".csv"), "Time [s],TwrBsMyt [kN]\n0,0\n300," + run + ".5\n600,1\n");
    }
    String settings = setting("files", "runs/*.csv") + setting("start-up", "0 s");
    return extremes()
        + step("files", "output-files", settings + input("files", "reductions", "reduction"))
        + wire("extremes", "files", "reductions");
  }

  private static String table() {
    return step(
        "table", "table-file", setting("file", "table.csv") + output("table", "table", "table"));
  }

  private static String extremes() {
    return step(
        "extremes",
        "extremes",
        setting("channels", "TwrBsMyt") + output("extremes", "reduction", "reduction"));
  }

  private static String problem(int count, String formula) {
    String law = "family='normal'><argument name='mean' value='0'/><argument name='sd' value='1'/>";
    return "<model xsi:type='uncertainty:UncertaintyModel' id='model' name='Model'>"
        + repeat(count, i -> "<variable name='X" + i + "' " + law + "</variable>\n")
        + "</model>"
        + step(
            "x",
            "variables",
            "<setting name='model' element='model'/>" + output("x", "variables", "variables"))
        + step(
            "g",
            "limit-state",
            setting("formula", formula)
                + input("g", "variables", "variables")
                + output("g", "problem", "problem"))
        + wire("x", "g", "variables");
  }

  private static String solver(String id, String type, String settings) {
    return step(
            id,
            type,
            settings + input(id, "problem", "problem") + output(id, "estimate", "estimate"))
        + wire("g", id, "problem");
  }

  private static String step(String id, String type, String content) {
    return text("<step id='%s' name='%1$s' type='org.leeway.%s'>%s</step>\n", id, type, content);
  }

  private static String parameter(String name, String value) {
    return text("<parameter name='%s' value='%s'/>\n", name, value);
  }

  private static String setting(String name, Object value) {
    return text("<setting name='%s' value='%s'/>", name, value);
  }

  private static String link(String name, String folder, String id) {
    return text(
        "<setting name='%s'><element href='%s%s.leeway#%3$s'/></setting>", name, folder, id);
  }

  private static String input(String step, String name, String type) {
    return text("<input id='%s.%s' name='%2$s' type='org.leeway.%s'/>", step, name, type);
  }

  private static String output(String step, String name, String type) {
    return text("<output id='%s.out' name='%s' type='org.leeway.%s'/>", step, name, type);
  }

  private static String wire(String from, String to, String port) {
    return text("<wire source='%s.out' target='%s.%s'/>\n", from, to, port);
  }

  private static String repeat(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  private static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  private static void print(String format, Object... values) {
    System.out.println(text(format, values));
  }
}
