package org.leeway.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.leeway.engine.Plan;
import org.leeway.engine.StepCatalog;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.io.ModelFiles;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The study that a command works on, with the values that override its own. */
final class StudyArgument {
  static final String HELP = "A .leeway file, or a folder that holds study.leeway.";

  @Parameters(paramLabel = "STUDY", description = HELP)
  Path study = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "Override a parameter, as in 't=27 mm', or a setting, as in 'FORM.tolerance=1e-6'.")
  List<String> overrides = new ArrayList<>();

  /** The file that a path stands for: the study's if it is a folder. */
  static Path file(Path path) {
    return Files.isDirectory(path) ? path.resolve(ModelFiles.STUDY_FILE) : path;
  }

  /** The checked study; throws {@link BadInput} if it has errors. */
  Plan plan() {
    Map<String, String> values = new LinkedHashMap<>();
    for (String text : overrides) {
      Assignment override = Assignment.parse("--set", text, "c=0.2");
      values.put(override.name(), override.value());
    }
    try {
      Plan plan = Plan.of(ModelFiles.loadStudy(study), Services.get(StepCatalog.class), values);
      if (!plan.isRunnable()) {
        throw new BadInput(plan.problems().stream().map(BadInput.Entry::of).toList());
      }
      return plan;
    } catch (ModelFileException fault) {
      throw BadInput.of(fault);
    }
  }
}
