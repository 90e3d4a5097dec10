package org.leeway.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.leeway.engine.StudyFolders;
import org.leeway.git.internal.Faults;
import org.leeway.git.internal.Repositories;
import org.leeway.model.io.ModelFiles;

/** Makes git compare and merge Leeway's files by element, and ignore results and caches. */
public final class GitSetup {
  private static final String DRIVER = "leeway";
  private static final List<String> ATTRIBUTES =
      List.of(
          "*.leeway text eol=lf diff=leeway merge=leeway",
          "*.layout text eol=lf diff=leeway merge=leeway");

  private final Path root;
  private final List<String> changes = new ArrayList<>();

  private GitSetup(Path root) {
    this.root = root;
  }

  /** The launcher of the running product, if this runs in one. */
  public static Optional<Path> installedLauncher() {
    // Git runs its drivers in a POSIX shell on Windows too, so this is never leeway.cmd.
    String area = System.getProperty("osgi.install.area", "");
    return area.startsWith("file:")
        ? Optional.of(new File(area.substring("file:".length()), "leeway").toPath())
            .filter(Files::isRegularFile)
        : Optional.empty();
  }

  /**
   * Sets up the repository that holds a folder, or makes one of the folder. What the user has in
   * the files stays, and a second call changes nothing.
   *
   * @param launcher the program that git is to call: a path, or a name on the search path
   */
  public static GitSetup apply(Path folder, String launcher) throws GitException {
    if (!Files.isDirectory(folder)) {
      throw new GitException(folder + " is not a folder. Give the folder of your studies.");
    }
    Optional<Path> existing = Repositories.root(folder);
    GitSetup setup = new GitSetup(existing.orElse(folder.toAbsolutePath().normalize()));
    try {
      if (existing.isEmpty()) {
        Git.init().setDirectory(folder.toFile()).setInitialBranch("main").call().close();
        setup.changes.add("Made a git repository.");
      }
      setup.addLines(
          ".gitattributes", "# Leeway compares and merges these by element.", ATTRIBUTES);
      setup.addLines(".gitignore", "# Leeway can compute these again.", ignored());
      setup.configure(launcher);
      return setup;
    } catch (IOException | GitAPIException | JGitInternalException failure) {
      throw Faults.of("Setting up " + setup.root, failure);
    }
  }

  /** The top folder of the repository. */
  public Path root() {
    return root;
  }

  /** What was done, in sentences; none if all was in place. */
  public List<String> changes() {
    return List.copyOf(changes);
  }

  private static List<String> ignored() {
    Path study = Path.of(ModelFiles.STUDY_FILE);
    return List.of(
        StudyFolders.results(study) + "/", StudyFolders.cache(study) + "/", ".leeway-*.tmp");
  }

  private void addLines(String name, String heading, List<String> wanted) throws IOException {
    Path file = root.resolve(name);
    // This encoding reads any bytes, and what is added is ASCII.
    String old = Files.exists(file) ? Files.readString(file, ISO_8859_1) : "";
    Set<String> present =
        old.lines().map(line -> line.strip().replaceAll("\\s+", " ")).collect(Collectors.toSet());
    List<String> missing =
        wanted.stream().filter(l -> !present.contains(l) && !present.contains("!" + l)).toList();
    if (!missing.isEmpty()) {
      String end = old.contains("\r\n") ? "\r\n" : "\n";
      String gap = old.isEmpty() ? "" : old.endsWith("\n") ? end : end + end;
      Files.writeString(
          file,
          gap + (present.contains(heading) ? "" : heading + end) + String.join(end, missing) + end,
          ISO_8859_1,
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
      changes.add("Added " + missing.size() + " of Leeway's rules to " + name + ". Commit it.");
    }
  }

  private void configure(String launcher) throws IOException {
    String program = "'" + launcher.replace(File.separatorChar, '/').replace("'", "'\\''") + "'";
    // Git expands % in a merge driver's command, and quotes the path that it puts for %P.
    String merge = program.replace("%", "%%") + " merge --path=%P %O %A %B";
    try (Repository repository = Repositories.open(root)) {
      StoredConfig config = repository.getConfig();
      String before = config.toText();
      set(config, "merge", "name", "Leeway's merge by element");
      set(config, "merge", "driver", merge);
      set(config, "diff", "command", program + " diff --git --");
      if (!config.toText().equals(before)) {
        config.save();
        changes.add("Told git in this clone to compare and merge with " + launcher + ".");
      }
    }
  }

  private static void set(StoredConfig config, String section, String key, String value) {
    if (!value.equals(config.getString(section, DRIVER, key))) {
      config.setString(section, DRIVER, key, value);
    }
  }
}
