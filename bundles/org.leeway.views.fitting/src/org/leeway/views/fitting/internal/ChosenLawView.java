package org.leeway.views.fitting.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.leeway.presentation.Cell;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The law that a step passes on, with the text that defines it. */
@Component
public final class ChosenLawView implements ResultView {
  @Override
  public String label() {
    return "Distribution";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(Shown.ENTROPY, Shown.FIT, Shown.KERNELS);
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Shown shown = Shown.of(result);
    Data data = result.data();
    KeyFigures figures =
        KeyFigures.of("")
            .with("Family", data.text("family"))
            .with("Mean", shown.text("mean"))
            .with("SD", shown.text("sd"))
            .with("CoV", shown.cov());
    if (data.has("sample")) {
      figures = figures.with("Values", String.valueOf(data.object("sample").count("size")));
    }
    List<Section> sections = new ArrayList<>();
    sections.add(
        data.has("bandwidth") ? figures.with("Bandwidth", shown.text("bandwidth")) : figures);
    String text = data.text("distribution");
    sections.add(
        text.isEmpty()
            ? Paragraph.of(
                "",
                "No family has this law, so it cannot be typed. To use it, wire this step's variables on.")
            : Paragraph.ofCode("To type for " + shown.name() + " in an uncertainty model", text));
    if (data.has("known")) {
      sections.add(known(data));
    }
    return sections;
  }

  private static Table known(Data data) {
    Table.Builder table = Table.builder("What is known", "Fact", "Value", "Unit");
    for (Data fact : data.objects("known")) {
      Unit unit = Unit.parse(fact.text("unit"));
      table.row(
          Cell.text(fact.text("fact")),
          Cell.number(unit.fromSi(fact.number("value"))),
          Cell.text(unit.symbol()));
    }
    String finite = data.text("finite_logarithms");
    return table
        .note(
            finite.equals("none")
                ? ""
                : "Also that the logarithm of the distance from a bound has a finite "
                    + finite
                    + ".")
        .build()
        .withoutEmptyColumns();
  }
}
