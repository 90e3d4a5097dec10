package org.leeway.openfast.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Finds OpenFAST, TurbSim and the ROSCO controller on this machine. */
public final class Installation {
  /** What a deck's name starts with if it is one of those that the rosco package ships. */
  public static final String SHIPPED = "rosco:";

  static final boolean WINDOWS = File.separatorChar == '\\';

  private static final int PATIENCE_IN_SECONDS = 20;
  private static final int DECK_DEPTH = 6;
  private static final Pattern VERSION =
      Pattern.compile("(?:OpenFAST-v|TurbSim-v|ROSCO-v?)(\\d[\\w.+-]*)");

  /** By file, size and time, since every check of a study asks. */
  private static final Map<String, String> SUMS = new ConcurrentHashMap<>();

  /** What a run may need. */
  public enum Program {
    OPENFAST("OpenFAST", "openfast", "openfast.exe", "openfast_x64.exe"),
    TURBSIM("TurbSim", "turbsim", "turbsim.exe", "TurbSim_x64.exe"),
    CONTROLLER("ROSCO", "libdiscon.so", "libdiscon.dylib", "libdiscon.dll");

    private final String label;
    private final List<String> files;

    Program(String label, String... files) {
      this.label = label;
      this.files = List.of(files);
    }

    /** Its makers' name for it. */
    public String label() {
      return label;
    }

    /** The environment variable that names its file, or the folder that it is installed in. */
    public String variable() {
      return "LEEWAY_" + name();
    }

    /** How to get it. */
    public String cure() {
      return (this == CONTROLLER
              ? "Add it to OpenFAST's environment with \"micromamba install -n openfast"
                  + " -c conda-forge --no-deps rosco=2.10.5\""
              : "Install it with \"micromamba create -n openfast -c conda-forge openfast=4.2.1\""
                  + " and activate that environment")
          + (", or set " + variable() + " to its file.");
    }
  }

  private final Map<String, String> environment;

  private Installation(Map<String, String> environment) {
    this.environment = environment;
  }

  /** That of this process. */
  public static Installation system() {
    return new Installation(System.getenv());
  }

  /** That which these environment variables describe. */
  public static Installation of(Map<String, String> environment) {
    return new Installation(Map.copyOf(environment));
  }

  /**
   * Looks where its variable points, and if that is set nowhere else. Otherwise it looks beside
   * OpenFAST, on the PATH, and in the active conda environment.
   */
  public Optional<Path> find(Program program) {
    if (has(program.variable())) {
      return paths(program.variable())
          .flatMap(path -> Files.isRegularFile(path) ? Stream.of(path) : within(path, program))
          .filter(file -> program == Program.CONTROLLER || Files.isExecutable(file))
          .findFirst();
    }
    List<Path> folders = new ArrayList<>();
    if (program != Program.OPENFAST) {
      find(Program.OPENFAST).ifPresent(file -> folders.addAll(homes(file)));
    }
    paths("PATH").forEach(folders::add);
    paths("CONDA_PREFIX").forEach(folders::add);
    return folders.stream().flatMap(folder -> within(folder, program)).findFirst();
  }

  /** Whether an environment variable is set. */
  public boolean has(String variable) {
    return !environment.getOrDefault(variable, "").isBlank();
  }

  /** A program of any other kind, such as sbatch. */
  public Optional<Path> onPath(String name) {
    return paths("PATH")
        .map(folder -> folder.resolve(name))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  /** Why a program was not found, and how to get it. */
  public String whyMissing(Program program) {
    String given = environment.getOrDefault(program.variable(), "");
    return given.isBlank()
        ? program.label + " was not found. " + program.cure()
        : (program.variable() + " is \"" + given + "\", where there is no " + program.label)
            + ". Correct it or unset it.";
  }

  Path require(Program program) {
    return find(program).orElseThrow(() -> new DeckException(whyMissing(program)));
  }

  /** The version that it states, for which a program is started; empty if there is none. */
  public Optional<String> version(Program program) {
    return find(program)
        .flatMap(
            file ->
                program == Program.CONTROLLER
                    ? Optional.of(new String(bytes(file), StandardCharsets.ISO_8859_1))
                    : answer(List.of(file.toString(), "-v")))
        .map(VERSION::matcher)
        .filter(Matcher::find)
        .map(found -> found.group(1));
  }

  /** A checksum of each, with the version of its conda package, if any. It starts nothing. */
  public String fingerprint() {
    List<String> parts = new ArrayList<>();
    for (Program program : Program.values()) {
      find(program)
          .ifPresent(file -> parts.add(program.label + " " + packaged(file, program) + sum(file)));
    }
    return String.join(", ", parts);
  }

  private static String packaged(Path file, Program program) {
    Pattern record =
        Pattern.compile((program == Program.CONTROLLER ? "rosco" : "openfast") + "-(\\d[^-]*)-.*");
    return homes(file).stream()
        .flatMap(home -> FileSearch.list(home.resolve("conda-meta")).stream())
        .map(each -> record.matcher(String.valueOf(each.getFileName())))
        .filter(Matcher::matches)
        .map(found -> found.group(1) + " ")
        .findFirst()
        .orElse("");
  }

  /**
   * The main file of a deck: a path from a folder, or {@link #SHIPPED} and a name.
   *
   * @throws DeckException if no shipped deck has that name
   */
  public Path deck(Path folder, String text) {
    if (!text.startsWith(SHIPPED)) {
      return folder.resolve(text);
    }
    List<Path> decks = shippedDecks();
    return decks.stream()
        .filter(deck -> shippedName(deck).equalsIgnoreCase(text.replaceFirst("\\.fst$", "")))
        .findFirst()
        .orElseThrow(
            () ->
                new DeckException(
                    ("There is no deck " + text + ". ")
                        + (decks.isEmpty()
                            ? "It comes with conda-forge's rosco package; see \"leeway doctor\"."
                            : "Choose from " + String.join(", ", shippedNames()) + ".")));
  }

  /** The decks that came with the controller, as a study names them. */
  public List<String> shippedNames() {
    return shippedDecks().stream().map(Installation::shippedName).toList();
  }

  private static String shippedName(Path deck) {
    return SHIPPED + String.valueOf(deck.getFileName()).replaceFirst("\\.fst$", "");
  }

  private List<Path> shippedDecks() {
    for (Path home : find(Program.CONTROLLER).map(Installation::homes).orElse(List.of())) {
      Path tests = home.resolve("etc/conda/test-files/rosco");
      if (Files.isDirectory(tests)) {
        try (Stream<Path> files = Files.walk(tests, DECK_DEPTH)) {
          return files.filter(file -> file.toString().endsWith(".fst")).sorted().toList();
        } catch (IOException fault) {
          throw new DeckException(tests + " cannot be read (" + fault + ").");
        }
      }
    }
    return List.of();
  }

  /** The folder of a file and the one above, also where a link to it leads. */
  private static List<Path> homes(Path file) {
    Path real = file;
    try {
      real = file.toRealPath();
    } catch (IOException gone) {
      // Its own folders remain.
    }
    return Stream.of(file, real)
        .map(FileSearch::folderOf)
        .flatMap(folder -> Stream.of(folder, FileSearch.folderOf(folder)))
        .toList();
  }

  private Stream<Path> paths(String variable) {
    List<Path> paths = new ArrayList<>();
    for (String text : environment.getOrDefault(variable, "").split(File.pathSeparator)) {
      try {
        // A relative entry of the PATH would let a study's folder supply the program.
        if (!text.isBlank() && (Path.of(text).isAbsolute() || !variable.equals("PATH"))) {
          paths.add(Path.of(text).toAbsolutePath());
        }
      } catch (InvalidPathException noPath) {
        // The other entries may serve.
      }
    }
    return paths.stream();
  }

  private static Stream<Path> within(Path folder, Program program) {
    return Stream.of("", "bin", "lib", "Library/bin")
        .flatMap(inner -> program.files.stream().map(folder.resolve(inner)::resolve))
        .filter(Files::isRegularFile)
        .filter(file -> program == Program.CONTROLLER || Files.isExecutable(file));
  }

  private static String sum(Path file) {
    return SUMS.computeIfAbsent(
        Deck.stamp(file),
        unused -> {
          CRC32 sum = new CRC32();
          sum.update(bytes(file));
          return "(" + Long.toHexString(sum.getValue()) + ")";
        });
  }

  /** None if it cannot be read, which starting it will tell of. */
  private static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException unreadable) {
      return new byte[0];
    }
  }

  /** What a quick command prints; empty if it does not start, fails or hangs. */
  public static Optional<String> answer(List<String> command) {
    try {
      Path printed = Files.createTempFile("leeway", ".txt");
      try {
        Process process =
            new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(printed.toFile())
                .start();
        try {
          process.getOutputStream().close();
          return process.waitFor(PATIENCE_IN_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0
              ? Optional.of(Files.readString(printed, StandardCharsets.ISO_8859_1))
              : Optional.empty();
        } finally {
          process.destroyForcibly();
        }
      } finally {
        Files.deleteIfExists(printed);
      }
    } catch (IOException notStarted) {
      return Optional.empty();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
