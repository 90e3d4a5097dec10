package org.leeway.views.fitting.internal;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.leeway.presentation.Cell;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** The fitted families, from the lowest AIC. */
@Component
public final class RankingView implements ResultView {
  @Override
  public String label() {
    return "Ranking";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(Shown.FIT);
  }

  @Override
  public int rank() {
    return 20;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Shown shown = Shown.of(result);
    Data data = result.data();
    Table.Builder ranking =
        Table.builder(
            label(),
            "Family",
            "AIC",
            "ΔAIC",
            "KS distance",
            "p",
            "Test",
            shown.heading("0.1 % quantile"),
            shown.heading("99.9 % quantile"));
    Table.Builder laws = Table.builder("Fitted laws", "Family", "Distribution");
    for (Data fit : data.objects("fits")) {
      String family = fit.text("family");
      double p = fit.number("p");
      ranking.row(
          Cell.text(family.equals(data.text("chosen")) ? family + " (used)" : family),
          tenths(fit.number("aic")),
          tenths(fit.number("delta_aic")),
          Cell.number(fit.number("ks"), NumberText.of(fit.number("ks"), 3)),
          Cell.number(p, NumberText.of(p, 2)),
          Cell.text(
              Double.isNaN(p)
                  ? ""
                  : p <= data.number("significance") ? "rejected" : "not rejected"),
          shown.cell(fit, "low_quantile"),
          shown.cell(fit, "high_quantile"));
      laws.textRow(family, fit.text("distribution"));
    }
    data.objects("unfitted")
        .forEach(each -> laws.textRow(each.text("family"), "Not fitted. " + each.text("reason")));
    return List.of(ranking.note(note(data)).build().withoutEmptyColumns(), laws.build());
  }

  private static Cell tenths(double value) {
    return Cell.number(value, String.format(Locale.ROOT, "%.1f", value));
  }

  private static String note(Data data) {
    boolean tested = data.objects("fits").stream().anyMatch(fit -> !Double.isNaN(fit.number("p")));
    return "The data hardly tell apart families within 2 of the lowest AIC, yet their tails may differ. "
        + (tested
            ? ("Each p comes from "
                    + data.count("replicates")
                    + " samples that were drawn from the law")
                + (" and fitted anew; the test rejects at "
                    + NumberText.of(data.number("significance"))
                    + ".")
            : "There is no test for weighted values, or without replicates.");
  }
}
