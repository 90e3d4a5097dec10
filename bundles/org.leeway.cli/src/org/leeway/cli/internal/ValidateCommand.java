package org.leeway.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import org.leeway.engine.Plan;
import org.leeway.step.data.Data;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code leeway validate}. */
@Command(name = "validate", description = "Check a study without running it.")
final class ValidateCommand implements Callable<Integer> {
  private final LeewayCommand root;

  @Mixin final StudyArgument study = new StudyArgument();

  ValidateCommand(LeewayCommand root) {
    this.root = root;
  }

  @Override
  public Integer call() {
    Plan plan = study.plan();
    List<BadInput.Entry> warnings = plan.problems().stream().map(BadInput.Entry::of).toList();
    warnings.forEach(warning -> root.terminal.err().println(warning.text()));
    Data answer =
        Data.builder()
            .put("status", "ok")
            .putObjects("problems", warnings.stream().map(BadInput.Entry::data).toList())
            .build();
    String summary =
        "\""
            + plan.study().getName()
            + "\" is ready to run"
            + (warnings.isEmpty() ? "." : ", but see the warnings.");
    root.terminal.out().println(root.json ? answer.toJson() : summary);
    return LeewayCommand.DONE;
  }
}
