package org.leeway.git;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.leeway.engine.Plan;
import org.leeway.engine.SettingNames;
import org.leeway.engine.StepCatalog;
import org.leeway.formula.Formula;
import org.leeway.merge.SettingSyntax;
import org.leeway.merge.Version;
import org.leeway.model.base.Conflict;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.validation.ModelValidator;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Study;
import org.leeway.step.SettingKind;
import org.leeway.step.SettingSpec;

/** What the installed step types add to a merge: the syntax of their settings, and their checks. */
public final class InstalledSteps implements SettingSyntax {
  private final StepCatalog catalog;

  /** The step types of a catalog. */
  public InstalledSteps(StepCatalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public boolean knows(String stepType) {
    return catalog.find(stepType).isPresent();
  }

  @Override
  public Optional<List<Formula.Occurrence>> names(
      String stepType, List<String> setting, String text) {
    return kind(stepType, setting)
        .filter(SettingKind::holdsNames)
        .map(kind -> SettingNames.in(kind, text));
  }

  @Override
  public boolean namesStep(String stepType, List<String> setting) {
    return kind(stepType, setting).filter(SettingKind.SOURCE::equals).isPresent();
  }

  /** The errors that would stop a run of a model, but for its unsettled conflicts. */
  public List<Problem> errors(Model model) {
    List<Problem> problems =
        model instanceof Study study
            ? Plan.of(study, catalog).problems()
            : ModelValidator.validate(model);
    return problems.stream()
        .filter(problem -> problem.isError() && !(problem.element() instanceof Conflict))
        .toList();
  }

  /**
   * The errors of a merged file that neither side had.
   *
   * @param file where the file belongs, which is where its links start
   */
  public List<Problem> newErrors(Version merged, Version ours, Version theirs, Path file)
      throws ModelFileException {
    if (merged.isLayout()) {
      return List.of();
    }
    List<Problem> errors = new ArrayList<>(errors(merged.loadAt(file)));
    for (Version side : errors.isEmpty() ? List.<Version>of() : List.of(ours, theirs)) {
      for (Problem old : errors(side.loadAt(file))) {
        errors.removeIf(e -> e.place().equals(old.place()) && e.message().equals(old.message()));
      }
    }
    return errors;
  }

  private Optional<SettingKind> kind(String stepType, List<String> setting) {
    List<SettingSpec<?>> specs =
        catalog.find(stepType).map(type -> type.description().settings()).orElse(List.of());
    Optional<SettingSpec<?>> found = Optional.empty();
    for (String name : setting) {
      found = specs.stream().filter(spec -> spec.name().equals(name)).findFirst();
      specs = found.isPresent() ? found.get().columns() : List.of();
    }
    return found.map(SettingSpec::kind);
  }
}
