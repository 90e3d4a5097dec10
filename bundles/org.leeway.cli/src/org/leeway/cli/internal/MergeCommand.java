package org.leeway.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.leeway.engine.StepCatalog;
import org.leeway.git.InstalledSteps;
import org.leeway.merge.Merge;
import org.leeway.merge.Version;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.validation.Problem;
import org.leeway.step.data.Data;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code leeway merge}. */
@Command(
    name = "merge",
    description = {
      "Merge two versions of a model or a layout, as git's merge driver.",
      "Writes OURS, and exits with 1 if it then holds conflicts."
    })
final class MergeCommand implements Callable<Integer> {
  private final LeewayCommand root;

  @Parameters(
      index = "0",
      paramLabel = "BASE",
      description = "What both started from; may be empty.")
  Path base = Path.of("");

  @Parameters(index = "1", paramLabel = "OURS", description = "Our version, and then the result.")
  Path ours = Path.of("");

  @Parameters(index = "2", paramLabel = "THEIRS", description = "Their version.")
  Path theirs = Path.of("");

  @Option(
      names = "--path",
      paramLabel = "FILE",
      description = "Where the file belongs, if OURS is a temporary copy.")
  String path = "";

  MergeCommand(LeewayCommand root) {
    this.root = root;
  }

  @Override
  public Integer call() {
    Path file = path.isEmpty() ? ours : Path.of(path);
    InstalledSteps steps = new InstalledSteps(Services.get(StepCatalog.class));
    try {
      Version our = read(ours, "ours");
      Version their = read(theirs, "theirs");
      Merge merge = Merge.of(read(base, "base"), our, their, steps);
      List<Problem> errors = steps.newErrors(merge.result(), our, their, file);
      merge.result().writeTo(ours);
      report(file, merge, errors.stream().map(BadInput.Entry::of).toList());
      return merge.conflicts().isEmpty() ? LeewayCommand.DONE : LeewayCommand.NO_ANSWER;
    } catch (ModelFileException fault) {
      throw new BadInput(
          List.of(
              BadInput.of(fault).entries.get(0),
              BadInput.Entry.ofOption(
                  true,
                  "",
                  OptionalInt.empty(),
                  file + " was not merged: it holds our version, and none of their edits.")));
    }
  }

  private Version read(Path file, String side) throws ModelFileException {
    return Version.read(path.isEmpty() ? file.toString() : path + " (" + side + ")", file);
  }

  private void report(Path file, Merge merge, List<BadInput.Entry> errors) {
    PrintWriter err = root.terminal.err();
    merge.notes().forEach(note -> err.println(file + ": note: " + note));
    errors.forEach(error -> err.println(error.text()));
    if (!errors.isEmpty()) {
      err.println(file + ": neither side had these errors. Mend them before the study can run.");
    }
    if (root.json) {
      Data answer =
          ConflictList.data(merge.conflicts())
              .putTexts("notes", merge.notes())
              .putObjects("problems", errors.stream().map(BadInput.Entry::data).toList())
              .build();
      root.terminal.out().println(answer.toJson());
    } else if (merge.conflicts().isEmpty()) {
      root.terminal.out().println(file + ": merged.");
    } else {
      ConflictList.print(root.terminal, file, merge.conflicts());
    }
  }
}
