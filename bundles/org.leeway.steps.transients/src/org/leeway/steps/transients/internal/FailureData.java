package org.leeway.steps.transients.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.leeway.probability.RandomVariable;
import org.leeway.site.SiteModel;
import org.leeway.step.data.Data;
import org.leeway.transients.internal.LoadLearning;
import org.leeway.transients.internal.LoadLearning.Case;
import org.leeway.transients.internal.LoadLearning.Round;
import org.leeway.transients.internal.LoadLearning.Share;

/** The cases, the history and the typical failure of the Transient failure step, as data. */
final class FailureData {
  private FailureData() {}

  /** Event 0 has no grid loss, and event 1 has one. */
  static Data of(
      SiteModel site,
      List<List<Case>> events,
      RandomVariable resistance,
      LoadLearning.Result found) {
    List<Data> cases = new ArrayList<>();
    List<Data> typical = new ArrayList<>();
    for (int event = 0; event < events.size(); event++) {
      for (int sector = 0; sector < site.sectors().size(); sector++) {
        double weight = events.get(event).get(sector).weight();
        Share share = found.cases().get(event).get(sector);
        cases.add(
            Data.builder()
                .put("sector", site.sectors().get(sector).name())
                .put("grid_loss", event == 1)
                .put("weight", weight)
                .put("pf", share.value() / weight)
                .put("pf_lower", share.lower() / weight)
                .put("pf_upper", Math.min(1, share.upper() / weight))
                .put("share", share.value() / found.total().value())
                .build());
      }
      double[] means = found.typical().get(event);
      List<RandomVariable> variables = events.get(event).get(0).joint().variables();
      for (int i = 0; i < means.length; i++) {
        boolean load = i == variables.size();
        if (Double.isFinite(means[i])) {
          typical.add(
              Data.builder()
                  .put("grid_loss", event == 1)
                  .put("name", load ? "load" : variables.get(i).name())
                  .put("unit", (load ? resistance : variables.get(i)).unit().symbol())
                  .put("mean", means[i])
                  .build());
        }
      }
    }
    Function<ToDoubleFunction<Round>, double[]> column =
        value -> found.history().stream().mapToDouble(value).toArray();
    return Data.builder()
        .put(
            "operating_share",
            events.stream().flatMap(List::stream).mapToDouble(Case::weight).sum())
        .put("effective_runs", found.effectiveRuns())
        .put("lost_runs", found.lost())
        .put("pf_surrogate", found.history().get(found.history().size() - 1).surrogate())
        .putObjects("cases", cases)
        .putObjects("typical", typical)
        .put(
            "history",
            Data.builder()
                .put("runs", column.apply(Round::runs))
                .put("surrogate", column.apply(Round::surrogate))
                .put("pf", column.apply(round -> round.counted().value()))
                .put("lower", column.apply(round -> round.counted().lower()))
                .put("upper", column.apply(round -> round.counted().upper()))
                .build())
        .build();
  }
}
