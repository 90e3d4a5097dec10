package org.leeway.presentation;

import java.util.List;
import java.util.Set;
import org.leeway.step.StepResult;

/**
 * One way to show results of some types. Register an implementation as an OSGi service, and its
 * sections appear in the workbench's Result view and in every report.
 *
 * <p>One instance serves all results, on any thread, so keep no state in it. A view that throws
 * spoils its own sections only.
 */
public interface ResultView {
  /** The rank of a view that does not choose one. Leeway's own views lie between 0 and this. */
  int USUAL_RANK = 100;

  /** The name for people, such as "Importance factors". */
  String label();

  /** The {@link StepResult#type() types} of the results that this view shows. */
  Set<String> resultTypes();

  /** Where the view stands among those of a result: the lowest rank comes first. */
  default int rank() {
    return USUAL_RANK;
  }

  /**
   * What to show of a result; nothing if it lacks the data. The result may have been read from a
   * file, and its answer may not stand. Its status and warnings are shown above all views.
   */
  List<Section> sections(StepResult result);
}
