import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * Sets a checkout up, the same way on every system; all that it makes goes into {@code .build}.
 *
 * <p>Arguments: the checkout, then {@code product}, or {@code maven} and Maven's arguments.
 */
public final class Bootstrap {
  private static final String MAVEN_VERSION = "3.9.16";
  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final String MVN = WINDOWS ? "mvn.cmd" : "mvn";
  private static final List<String> SOURCES =
      List.of("pom.xml", ".mvn", "bundles", "features", "releng", "examples");
  private static final Set<String> OUTPUT_FOLDERS = Set.of("target", "src-gen", ".leeway-cache");
  private static final int LOG_LINES_SHOWN = 25;

  private final Path root;
  private final Path build;

  private Bootstrap(Path root) throws IOException {
    this.root = root.toRealPath();
    build = Files.createDirectories(this.root.resolve(".build"));
  }

  public static void main(String[] args) throws InterruptedException {
    try {
      Bootstrap checkout = new Bootstrap(Path.of(args[0]));
      if (args[1].equals("maven")) {
        System.exit(checkout.maven(List.of(args).subList(2, args.length)).start().waitFor());
      }
      checkout.buildIfStale();
    } catch (IOException failure) {
      boolean inWords = failure.getClass() == IOException.class;
      System.err.println("leeway: " + (inWords ? failure.getMessage() : failure));
      System.exit(1);
    }
  }

  private void buildIfStale() throws IOException, InterruptedException {
    try (FileChannel lock =
        FileChannel.open(
            build.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null) {
        System.err.println("Waiting for another build of this checkout ...");
        lock.lock();
      }
      // Taken first, so that an edit made during the build still counts as newer.
      FileTime started = FileTime.from(Instant.now());
      String fingerprint = fingerprint();
      Path stamp = build.resolve("fingerprint");
      if (!Files.exists(build.resolve("product/leeway"))
          || !Files.exists(stamp)
          || !Files.readString(stamp).equals(fingerprint)) {
        Files.deleteIfExists(stamp);
        buildProduct();
        Files.writeString(stamp, fingerprint);
      }
      Files.setLastModifiedTime(stamp, started);
    }
  }

  private void buildProduct() throws IOException, InterruptedException {
    Path log = build.resolve("build.log");
    System.err.println("Building Leeway; the first build takes a few minutes. Log: " + log);
    ProcessBuilder maven = maven(List.of("-B", "-T2", "-Dproduct.only", "clean", "package"));
    maven.directory(root.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
    if (maven.start().waitFor() != 0) {
      try (Stream<String> lines = Files.lines(log, StandardCharsets.ISO_8859_1)) {
        lines
            .dropWhile(line -> !line.contains("BUILD FAILURE"))
            .limit(LOG_LINES_SHOWN)
            .forEach(System.err::println);
      }
      throw new IOException("the build failed; see " + log);
    }
    install(root.resolve("releng/org.leeway.product/target/products"));
  }

  /** Moves the product out of Maven's reach, keeping the plug-ins that the user dropped in. */
  private void install(Path products) throws IOException {
    Path built;
    try (Stream<Path> files = Files.walk(products)) {
      built = files.filter(file -> file.endsWith("leeway.cmd")).findFirst().orElseThrow();
    }
    Path product = build.resolve("product");
    if (Files.isDirectory(product.resolve("dropins"))) {
      delete(built.resolveSibling("dropins"));
      Files.move(product.resolve("dropins"), built.resolveSibling("dropins"));
    }
    delete(product);
    Files.move(built.getParent(), product);
  }

  private ProcessBuilder maven(List<String> arguments) throws IOException, InterruptedException {
    Path home = build.resolve("apache-maven-" + MAVEN_VERSION);
    if (!Files.isDirectory(home)) {
      fetchMaven(home);
    }
    List<String> command = new ArrayList<>(List.of(home.resolve("bin").resolve(MVN).toString()));
    command.addAll(arguments);
    return new ProcessBuilder(command).inheritIO();
  }

  /** Asks the user's own Maven, so that their mirror and proxy settings apply. */
  private void fetchMaven(Path home) throws IOException, InterruptedException {
    System.err.println("Fetching Maven " + MAVEN_VERSION + " ...");
    Path unpacked = Files.createTempDirectory(build, "maven");
    // Outside the checkout, since an older Maven cannot load our .mvn/extensions.xml.
    Path elsewhere = Files.createTempDirectory("leeway");
    ProcessBuilder fetch =
        new ProcessBuilder(
            MVN,
            "-B",
            "-q",
            "dependency:unpack",
            "-Dartifact=org.apache.maven:apache-maven:" + MAVEN_VERSION + ":tar.gz:bin",
            "-DoutputDirectory=" + unpacked);
    try {
      if (start(fetch.directory(elsewhere.toFile()).inheritIO()).waitFor() != 0) {
        throw new IOException(
            "Maven could not be fetched. Check the network and its settings.xml.");
      }
      Files.move(unpacked.resolve(home.getFileName()), home);
    } finally {
      delete(unpacked);
      delete(elsewhere);
    }
  }

  private static Process start(ProcessBuilder installedMaven) throws IOException {
    try {
      return installedMaven.start();
    } catch (IOException missing) {
      throw new IOException("building needs Maven 3. Install it and put mvn on the PATH.", missing);
    }
  }

  private String fingerprint() throws IOException {
    Set<Path> files = new TreeSet<>();
    SimpleFileVisitor<Path> collector =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean output =
                OUTPUT_FOLDERS.contains(folder.getFileName().toString())
                    || folder.startsWith(root.resolve("examples")) && folder.endsWith("results");
            return output ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String name = file.getFileName().toString();
            if (!name.startsWith(".") && !name.equals("pom.tycho")) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }
        };
    for (String source : SOURCES) {
      Files.walkFileTree(root.resolve(source), collector);
    }
    StringBuilder listing = new StringBuilder();
    for (Path file : files) {
      CRC32C checksum = new CRC32C();
      checksum.update(Files.readAllBytes(file));
      listing.append(checksum.getValue()).append(' ').append(root.relativize(file)).append('\n');
    }
    return listing.toString();
  }

  private static void delete(Path tree) throws IOException {
    if (Files.exists(tree)) {
      try (Stream<Path> files = Files.walk(tree)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
