package org.leeway.views.longterm.internal;

import java.util.List;
import java.util.Set;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Level;
import org.leeway.presentation.Notice;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Holds the tail of a neural network against the runs. */
@Component
public final class NetworkView implements ResultView {
  @Override
  public String label() {
    return "Tail check";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(Shown.NEURAL);
  }

  @Override
  public int rank() {
    return 15;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    if (!data.has("tail_fits")) {
      return List.of();
    }
    Table.Builder table =
        Table.builder(
            "Runs above the network's fractiles",
            "Chance of exceeding",
            "Expected",
            "Observed",
            "Expected, held out",
            "Observed, held out");
    for (Data count : data.objects("tail")) {
      double expected = count.number("expected");
      table.row(
          Cell.number(count.number("chance")),
          Cell.number(expected, NumberText.of(expected, 3)),
          Cell.count(count.count("observed")),
          Cell.number(expected / 5, NumberText.of(expected / 5, 3)),
          Cell.count(count.count("held_out")));
    }
    String reach =
        ("The runs test it down to a chance of about "
                + NumberText.of(3.0 / data.count("calls"), 1)
                + ". ")
            + (Shown.percent(data.number("beyond_data"))
                + " of the answer comes from states beyond their range.");
    return List.of(
        data.flag("tail_fits")
            ? Notice.of(Level.NEUTRAL, "The runs do not refute the tail", reach)
            : Notice.of(Level.BAD, "The runs refute the tail", reach),
        table.note("Every fifth run was held out of the training.").build());
  }
}
