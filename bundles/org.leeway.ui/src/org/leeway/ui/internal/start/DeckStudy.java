package org.leeway.ui.internal.start;

import java.io.IOException;
import java.util.List;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepElements;
import org.leeway.model.environment.Analysis;
import org.leeway.model.environment.CurrentCondition;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentFactory;
import org.leeway.model.environment.LoadCase;
import org.leeway.model.environment.OperatingGust;
import org.leeway.model.environment.SeaCondition;
import org.leeway.model.environment.Situation;
import org.leeway.model.environment.WindCondition;
import org.leeway.model.io.Library;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.openfast.internal.DeckSummary;
import org.leeway.step.NumberText;

/** Makes a study that runs load cases on an OpenFAST deck, and ranks their tower-base moments. */
final class DeckStudy {
  static final List<String> CASES =
      List.of("DLC 1.2", "DLC 1.3", "DLC 1.6a", "DLC 2.3", "DLC 6.1a");

  private static final double USUAL_RATED_WIND = 11;

  private final DeckSummary deck;
  private final StepCatalog catalog;
  private final Study study = WorkflowFactory.eINSTANCE.createStudy();

  private DeckStudy(DeckSummary deck, StepCatalog catalog) {
    this.deck = deck;
    this.catalog = catalog;
  }

  /** The deck's main file is given as the study is to name it. */
  static Study of(
      String name, String file, DeckSummary deck, List<String> cases, StepCatalog catalog)
      throws IOException {
    DeckStudy made = new DeckStudy(deck, catalog);
    made.study.setName(name);
    made.study.setDescription("Load cases of the OpenFAST deck \"" + deck.title() + "\".");
    made.addSteps(made.site(), file, cases);
    return made.study;
  }

  private void addSteps(Environment site, String file, List<String> cases) throws IOException {
    study.getModels().add(site);
    String hub = NumberText.of(deck.hubHeight(), 4) + " m";
    Step model = add("site-model", List.of(), "hub-height", hub);
    Step table = add("load-cases", List.of(model), "cases", String.join(", ", cases));
    set(table, "hub-height", hub, "rotor-diameter", NumberText.of(deck.rotorDiameter(), 4) + " m");
    Step extremes = add("extremes", List.of(), "channels", "TwrBsMyt, TwrBsMxt");
    Step equivalent = add("equivalent-loads", List.of(), "channels", "TwrBsMyt, TwrBsMxt");
    Step source = add("load-source", List.of(extremes, equivalent), "deck", file);
    Step ranking = add("extreme-table", List.of(add("campaign", List.of(source, table))));
    set(ranking, "column", "TwrBsMyt_max", "worst", "largest", "case", "case");
    set(ranking, "by", "bin, wind_speed", "factor", "load_factor", "direction", "wave_direction");
    for (Step step : List.of(model, table, source)) {
      step.getSettings().add(0, StepElements.link("environment", site));
    }
    var note = WorkflowFactory.eINSTANCE.createNote();
    note.setText(
        "A deck says nothing of its site's climate, so the wind and waves are those of the northern"
            + " North Sea. Put in your own on the site's page before you run.");
    study.getNotes().add(note);
  }

  private Step add(String type, List<Step> sources, String... settings) throws IOException {
    Step step = NewModel.step(catalog, "org.leeway." + type);
    set(step, settings);
    study.getSteps().add(step);
    for (Step source : sources) {
      var output = source.getOutputs().get(0);
      step.getInputs().stream()
          .filter(input -> input.getType().equals(output.getType()))
          .forEach(input -> study.getWires().add(StepElements.wire(output, input)));
    }
    return step;
  }

  private static void set(Step step, String... namesAndTexts) {
    for (int index = 0; index < namesAndTexts.length; index += 2) {
      step.getSettings().add(StepElements.setting(namesAndTexts[index], namesAndTexts[index + 1]));
    }
  }

  /** The library's deep-water site, with all five cases, cut down to what the deck can honour. */
  private Environment site() {
    Environment site = Library.site("oc3-spar");
    site.setId(null);
    site.setName("Site");
    site.setDescription("Assumed: the northern North Sea, at the deck's depth. Put in your own.");
    deck.waterDepth().ifPresent(depth -> site.setWaterDepth(NumberText.of(depth) + " m"));
    LoadCase fatigue = loadCase("DLC 1.2", "4 m/s", "24 m/s");
    fatigue.setAnalysis(Analysis.FATIGUE);
    site.getLoadCases().add(0, fatigue);
    site.getLoadCases().add(3, gridLoss(site));
    for (LoadCase each : site.getLoadCases()) {
      if (!deck.takesCurrent()) {
        each.setCurrentCondition(CurrentCondition.NONE);
      }
      if (!deck.takesWaveDirection()) {
        each.setLastMisalignment(null);
      }
      if (deck.waterDepth().isEmpty()) {
        each.setSeaCondition(SeaCondition.STILL);
      }
    }
    return site;
  }

  private LoadCase gridLoss(Environment site) {
    OperatingGust gust = EnvironmentFactory.eINSTANCE.createOperatingGust();
    gust.setName("EOG");
    gust.setTime("20 s");
    site.getGusts().add(gust);
    double rated = deck.ratedWindSpeed().orElse(USUAL_RATED_WIND);
    LoadCase loss =
        loadCase("DLC 2.3", NumberText.of(rated - 2) + " m/s", NumberText.of(rated + 2) + " m/s");
    loss.setDescription("Copy this case for the cut-out speed, and for other times of the loss.");
    loss.setSituation(Situation.GRID_LOSS);
    loss.setWindCondition(WindCondition.STEADY);
    loss.setCurrentCondition(CurrentCondition.NORMAL);
    loss.setGust(gust);
    // At the top of the gust.
    loss.setGridLossTime("25.25 s");
    loss.setDuration("90 s");
    return loss;
  }

  private static LoadCase loadCase(String name, String first, String last) {
    LoadCase made = EnvironmentFactory.eINSTANCE.createLoadCase();
    made.setName(name);
    made.setWindSpeed(first);
    made.setLastWindSpeed(last);
    return made;
  }
}
