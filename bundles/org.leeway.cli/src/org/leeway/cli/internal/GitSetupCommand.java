package org.leeway.cli.internal;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.leeway.git.GitException;
import org.leeway.git.GitSetup;
import org.leeway.step.data.Data;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code leeway git-setup}. */
@Command(
    name = "git-setup",
    description = {
      "Set a git repository up to compare and merge models by element.",
      "It also ignores results and caches. Run it once in each clone."
    })
final class GitSetupCommand implements Callable<Integer> {
  private final LeewayCommand root;

  @Parameters(
      paramLabel = "FOLDER",
      arity = "0..1",
      description =
          "A folder in the repository, or one to make a repository of. Default: this one.")
  Path folder = Path.of(".");

  @Option(
      names = "--launcher",
      paramLabel = "PROGRAM",
      description = "The Leeway that git is to call. Default: this one, by its full path.")
  String launcher = "";

  GitSetupCommand(LeewayCommand root) {
    this.root = root;
  }

  @Override
  public Integer call() {
    try {
      GitSetup setup = GitSetup.apply(folder, program());
      if (root.json) {
        Data answer =
            Data.builder()
                .put("status", "ok")
                .put("repository", setup.root().toString())
                .putTexts("changes", setup.changes())
                .build();
        root.terminal.out().println(answer.toJson());
      } else {
        setup.changes().forEach(root.terminal.out()::println);
        root.terminal.out().println(setup.root() + " is set up for Leeway.");
      }
      return LeewayCommand.DONE;
    } catch (GitException fault) {
      throw BadInput.of("", String.valueOf(fault.getMessage()));
    }
  }

  private String program() {
    if (launcher.isEmpty()) {
      return GitSetup.installedLauncher().map(Path::toString).orElse("leeway");
    }
    // Git starts its drivers in another folder, so only a bare name may stay as it is.
    Path path = Path.of(launcher);
    return path.getParent() == null ? launcher : path.toAbsolutePath().normalize().toString();
  }
}
