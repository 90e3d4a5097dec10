package org.leeway.report.internal;

import java.util.List;
import java.util.Optional;
import org.leeway.engine.StepRecord;
import org.leeway.presentation.Notice;
import org.leeway.presentation.Section;
import org.leeway.step.Status;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;

/**
 * A step of the run with all that the report says of it.
 *
 * @param type empty if its plug-in has been removed since the run
 */
record ShownStep(
    int number, StepRecord record, Optional<StepDescription> type, List<Section> sections) {
  String name() {
    return record.name();
  }

  StepResult result() {
    return record.result();
  }

  String anchor() {
    return "result-" + number;
  }

  String method() {
    return type.map(StepDescription::label).orElse(record.provenance().text("step_type"));
  }

  /**
   * The notices that views gave, such as a verdict. They follow the status, warnings and caveats.
   */
  List<Notice> findings() {
    return sections.stream()
        .skip(
            result().warnings().size()
                + result().caveats().size()
                + (result().status() == Status.OK ? 0 : 1))
        .filter(Notice.class::isInstance)
        .map(Notice.class::cast)
        .toList();
  }
}
