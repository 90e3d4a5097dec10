package org.leeway.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.leeway.engine.StepCatalog;
import org.leeway.git.InstalledSteps;
import org.leeway.merge.Choice;
import org.leeway.model.base.Conflict;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.io.ModelFiles;
import org.leeway.step.data.Data;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code leeway settle}. */
@Command(
    name = "settle",
    description = {
      "List or settle the conflicts that a merge left in a model.",
      "Exits with 1 while any are left."
    })
final class SettleCommand implements Callable<Integer> {
  private final LeewayCommand root;

  @Parameters(index = "0", paramLabel = "FILE", description = StudyArgument.HELP)
  Path given = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "NUMBER",
      description = "The conflicts to settle, as they are listed. Default: all.")
  List<Integer> numbers = new ArrayList<>();

  @Option(names = "--ours", description = "Take what our branch had.")
  boolean ours;

  @Option(names = "--theirs", description = "Take what their branch had.")
  boolean theirs;

  @Option(names = "--current", description = "Keep what the file has now, with your edits.")
  boolean current;

  SettleCommand(LeewayCommand root) {
    this.root = root;
  }

  @Override
  public Integer call() {
    long choices = Stream.of(ours, theirs, current).filter(chosen -> chosen).count();
    if (choices > 1 || (choices == 0 && !numbers.isEmpty())) {
      throw BadInput.of("", "Give one of --ours, --theirs and --current.");
    }
    Path file = StudyArgument.file(given);
    try {
      Model model = ModelFiles.load(file);
      List<Conflict> chosen = chosen(model.getConflicts());
      List<BadInput.Entry> errors = List.of();
      if (choices == 1 && !chosen.isEmpty()) {
        InstalledSteps steps = new InstalledSteps(Services.get(StepCatalog.class));
        settle(chosen, ours ? Choice.OURS : theirs ? Choice.THEIRS : Choice.CURRENT, steps);
        ModelFiles.save(model.eResource());
        errors = steps.errors(model).stream().map(BadInput.Entry::of).toList();
      }
      report(file, model.getConflicts(), errors);
      return model.getConflicts().isEmpty() ? LeewayCommand.DONE : LeewayCommand.NO_ANSWER;
    } catch (ModelFileException fault) {
      throw BadInput.of(fault);
    }
  }

  private List<Conflict> chosen(List<Conflict> all) {
    for (int number : numbers) {
      if (number < 1 || number > all.size()) {
        throw BadInput.of(
            "", "There is no conflict " + number + ". \"leeway settle FILE\" lists them.");
      }
    }
    return numbers.isEmpty()
        ? List.copyOf(all)
        : numbers.stream().distinct().map(number -> all.get(number - 1)).toList();
  }

  private void settle(List<Conflict> conflicts, Choice choice, InstalledSteps steps) {
    for (Conflict conflict : conflicts) {
      if (choice.canSettle(conflict)) {
        choice.settle(conflict, steps);
      } else {
        root.terminal
            .err()
            .println(
                "warning: "
                    + conflict.getName()
                    + ": No side can simply be taken. Edit the model as it should be, then use"
                    + " --current.");
      }
    }
  }

  private void report(Path file, List<Conflict> left, List<BadInput.Entry> errors) {
    errors.forEach(error -> root.terminal.err().println(error.text()));
    if (root.json) {
      Data answer =
          ConflictList.data(left)
              .putObjects("problems", errors.stream().map(BadInput.Entry::data).toList())
              .build();
      root.terminal.out().println(answer.toJson());
    } else if (left.isEmpty()) {
      root.terminal.out().println(file + " has no conflicts left. Commit it to end the merge.");
    } else {
      ConflictList.print(root.terminal, file, left);
    }
  }
}
