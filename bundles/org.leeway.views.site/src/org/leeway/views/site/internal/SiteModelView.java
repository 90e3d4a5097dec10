package org.leeway.views.site.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.leeway.presentation.Cell;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The laws of a site model, and what its fit chose among. */
@Component
public final class SiteModelView implements ResultView {
  static final String TYPE = "org.leeway.site-model";

  @Override
  public String label() {
    return "Site model";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(TYPE);
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    KeyFigures figures =
        KeyFigures.of("")
            .with("A state lasts", NumberText.of(data.number("state_duration"), Unit.parse("h")));
    if (data.has("record_length")) {
      figures =
          figures
              .with(
                  "Record",
                  NumberText.of(Unit.parse("year").fromSi(data.number("record_length")), 3)
                      + " years")
              .with("Complete states", String.valueOf(data.count("states")));
    }
    if (data.has("wind_factor") && data.number("wind_factor") != 1) {
      figures = figures.with("Factor on the wind", NumberText.of(data.number("wind_factor"), 5));
    }
    boolean several = data.objects("sectors").size() > 1;
    Table.Builder laws =
        Table.builder("Laws", "Variable", "Sector", "Share of the time", "Distribution")
            .note("Later steps take wind_speed as the ten-minute mean at the hub.");
    for (Data sector : data.objects("sectors")) {
      for (String name : sector.object("laws").keys()) {
        laws.row(
            Cell.text(name),
            several ? Cell.text(sector.text("name")) : Cell.EMPTY,
            several ? Cell.probability(sector.number("probability")) : Cell.EMPTY,
            Cell.text(sector.object("laws").text(name)));
      }
    }
    List<Section> sections = new ArrayList<>(List.of(figures, laws.build().withoutEmptyColumns()));
    if (!data.objects("choices").isEmpty()) {
      Table.Builder choices =
          Table.builder(
                  "What the fit chose", "For", "Sector", "Candidate", "Criterion", "Score", "Used")
              .note("A lower score is better.");
      data.objects("choices")
          .forEach(
              each ->
                  choices.row(
                      Cell.text(each.text("subject")),
                      Cell.text(several ? each.text("sector") : ""),
                      Cell.text(each.text("candidate")),
                      Cell.text(each.text("criterion")),
                      Cell.number(each.number("score")),
                      Cell.text(each.flag("taken") ? "yes" : "no")));
      sections.add(choices.build().withoutEmptyColumns());
    }
    return sections;
  }
}
