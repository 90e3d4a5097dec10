package org.leeway.presentation;

import java.util.List;
import org.leeway.presentation.internal.Composition;
import org.leeway.step.StepResult;

/** The views that results can be shown in. The installed ones are an OSGi service of this type. */
public interface ResultViews {
  /** Exactly these views. */
  static ResultViews of(ResultView... views) {
    List<ResultView> all = List.of(views);
    return () -> all;
  }

  /** Every view, in no order. */
  List<ResultView> all();

  /**
   * All that there is to show of a result: its status if the answer does not stand, its warnings,
   * and then the sections of each view of its type. A view that throws gives a notice instead. If
   * no view shows the result, its figures and data are listed as they are.
   */
  default List<Section> sections(StepResult result) {
    return Composition.sections(all(), result);
  }
}
