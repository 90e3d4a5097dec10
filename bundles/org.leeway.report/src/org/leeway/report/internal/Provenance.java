package org.leeway.report.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.leeway.engine.Plan;
import org.leeway.engine.RunResult;
import org.leeway.model.Links;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.data.Data;

/** The chapter that lets a reader trace and repeat the run. */
final class Provenance {
  private static final int KEY_DIGITS = 12;

  private Provenance() {}

  static void write(Page page, Plan plan, RunResult run, List<ShownStep> steps) {
    page.add(
        Table.builder("Software", "What", "Version")
            .textRow("Leeway", run.leewayVersion())
            .textRow("Java", Runtime.version() + ", " + System.getProperty("java.vendor"))
            .textRow("System", System.getProperty("os.name") + ", " + System.getProperty("os.arch"))
            .build());
    page.addIfFilled(files(plan, steps));
    Table.Builder methods = Table.builder("Methods", "Step type", "Version", "Provided by");
    steps.stream()
        .map(Provenance::method)
        .distinct()
        .forEach(row -> methods.textRow(row.toArray(String[]::new)));
    page.addIfFilled(methods);
    page.addIfFilled(computations(steps));
  }

  private static List<String> method(ShownStep step) {
    Data origin = step.record().provenance();
    String external = origin.text("external_versions");
    return List.of(
        origin.text("step_type"),
        Long.toString(origin.count("step_version")),
        origin.text("provider") + (external.isEmpty() ? "" : ", with " + external));
  }

  private static Table.Builder computations(List<ShownStep> steps) {
    Table.Builder table =
        Table.builder("Computations", "Step", "Computed at", "Seconds", "Reused", "Key")
            .note(
                "A key is a hash of all that the result depends on. "
                    + RunResult.FILE_NAME
                    + " has all its digits, and all those of every number.");
    for (ShownStep step : steps) {
      String key = step.record().key();
      double seconds = step.record().seconds();
      table.row(
          Cell.text(step.name()),
          Cell.text(step.record().provenance().text("computed_at")),
          Cell.number(seconds, NumberText.index(seconds)),
          Cell.text(step.record().isReused() ? "yes" : "no"),
          Cell.text(key.substring(0, Math.min(key.length(), KEY_DIGITS))));
    }
    return table;
  }

  private static Table.Builder files(Plan plan, List<ShownStep> steps) {
    Table.Builder table =
        Table.builder("Files", "File", "SHA-256")
            .note("A model's hash is that of the model that was run, as Leeway would save it.");
    Optional<Path> folder = ModelFiles.pathOf(plan.study()).map(Path::getParent);
    for (Model root : Links.roots(plan.study())) {
      Optional<Path> file = ModelFiles.pathOf(root);
      if (file.isPresent() && folder.isPresent()) {
        table.textRow(relative(folder.get(), file.get()), hash(root));
      }
    }
    steps.stream()
        .map(step -> step.record().provenance().object("files"))
        .flatMap(files -> files.keys().stream().map(path -> List.of(path, files.text(path))))
        .distinct()
        .forEach(row -> table.textRow(row.get(0), row.get(1)));
    return table;
  }

  private static String relative(Path folder, Path file) {
    boolean sameDrive = folder.getRoot().equals(file.getRoot());
    return (sameDrive ? folder.relativize(file) : file).toString().replace('\\', '/');
  }

  private static String hash(Model root) {
    try {
      byte[] content = ModelFiles.toBytes(root.eResource());
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (IOException | NoSuchAlgorithmException unwritable) {
      return "unknown: " + unwritable.getMessage();
    }
  }
}
