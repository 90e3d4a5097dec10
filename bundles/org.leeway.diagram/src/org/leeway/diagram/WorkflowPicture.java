package org.leeway.diagram;

import java.util.Optional;
import org.leeway.diagram.internal.layout.Layout;
import org.leeway.diagram.internal.layout.LayoutFile;
import org.leeway.diagram.internal.scene.Arranger;
import org.leeway.diagram.internal.scene.Badge;
import org.leeway.diagram.internal.scene.Diagram;
import org.leeway.diagram.internal.scene.SvgSurface;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepCatalog;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;

/** Draws a study's workflow as the editor does, with no display. */
public final class WorkflowPicture {
  private WorkflowPicture() {}

  /**
   * One {@code svg} element, fit both for a file and for use within an HTML page: it has no ids,
   * styles, scripts or links. Steps lie where the study's layout file puts them; any that it does
   * not place are arranged.
   *
   * @param run a run of the study as it is now, whose results the steps then show
   */
  public static String svg(Study study, StepCatalog catalog, Optional<RunResult> run) {
    Layout stored =
        ModelFiles.pathOf(study).map(file -> LayoutFile.beside(file).layout()).orElse(Layout.EMPTY);
    Diagram diagram = Diagram.of(study, catalog, Arranger.complete(study, stored));
    return SvgSurface.draw(diagram, step -> badge(step, catalog, run));
  }

  private static Badge badge(Step step, StepCatalog catalog, Optional<RunResult> run) {
    if (catalog.find(String.valueOf(step.getType())).isEmpty()) {
      return Badge.invalid("Its plug-in is not installed.");
    }
    return run.flatMap(result -> result.step(String.valueOf(step.getId())))
        .map(record -> Badge.of(record.result()))
        .orElse(Badge.READY);
  }
}
