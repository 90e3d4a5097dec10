package org.leeway.steps.simulation.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.leeway.model.base.Model;
import org.leeway.model.environment.Environment;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.simulation.Condition;
import org.leeway.simulation.LoadSource;
import org.leeway.simulation.ProgramSimulator;
import org.leeway.simulation.PropertyVariation;
import org.leeway.simulation.Reduction;
import org.leeway.simulation.RunReducer;
import org.leeway.simulation.Simulation;
import org.leeway.simulation.SimulationException;
import org.leeway.simulation.Simulator;
import org.leeway.simulation.SimulatorType;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Joins a simulator, what it simulates and the reductions into a source of runs. */
@Component
public final class LoadSourceStep implements StepType {
  private static final String CHOICE = "simulator";
  private static final String DECK = "deck";

  /** What a blank choice means, without and with a deck. Installing another changes neither. */
  private static final String USUAL = "built-in";

  private static final String USUAL_FOR_DECKS = "openfast";
  private static final SettingSpec<Turbine> TURBINE =
      SettingSpec.element(
              "turbine", "Turbine", "For a simulator that takes no deck.", Turbine.class)
          .optional();
  private static final SettingSpec<Environment> ENVIRONMENT =
      SettingSpec.element(
              "environment",
              "Site",
              "Its wind and wave models, and its water depth.",
              Environment.class)
          .optional();
  private static final SettingSpec<UncertaintyModel> UNCERTAINTY =
      SettingSpec.element(
              "uncertainty",
              "Varying properties",
              "Each of its variables that points at the turbine or site becomes a condition.",
              UncertaintyModel.class)
          .optional();
  private static final SettingSpec<String> KEY =
      SettingSpec.text("key", "Key", "Its name in the deck.");
  private static final SettingSpec<String> VALUE =
      SettingSpec.text(
          "value", "Value", "A text; {{column [unit]}} in it stands for a run's value.");
  private static final SettingSpec<List<SettingValues>> KEYS =
      SettingSpec.table(
          "keys",
          "Keys of the deck",
          "Any further values to change in the deck's copies.",
          KEY,
          VALUE);

  private final Simulators<SimulatorType> simulators;
  private final SettingSpec<String> choice;
  private final SettingSpec<List<Path>> deck;
  private final StepDescription description;

  @Activate
  public LoadSourceStep(
      @Reference(
              name = "simulators",
              cardinality = ReferenceCardinality.MULTIPLE,
              policyOption = ReferencePolicyOption.GREEDY)
          List<Simulator> inside,
      @Reference(
              name = "programs",
              cardinality = ReferenceCardinality.MULTIPLE,
              policyOption = ReferencePolicyOption.GREEDY)
          List<ProgramSimulator> programs) {
    simulators =
        new Simulators<>(Stream.<SimulatorType>concat(inside.stream(), programs.stream()).toList());
    choice =
        simulators
            .choice("If blank, " + USUAL_FOR_DECKS + " with a deck and " + USUAL + " without.")
            .optional();
    deck =
        SettingSpec.files(
                DECK, "Deck", "The main file of a deck, such as main.fst.", this::deckFiles)
            .optional();
    description =
        StepDescription.builder("org.leeway.load-source", "Load source")
            .category(SourceSettings.CATEGORY)
            .help(
                "Says what simulates a turbine, and what is kept of each run. It runs nothing"
                    + " itself: a Campaign or an adaptive method asks it for runs, and all share"
                    + " those that are stored. Naming a deck switches it to OpenFAST.")
            .instant()
            .inputs(Reduction.INPUT)
            .settings(
                choice,
                TURBINE,
                ENVIRONMENT,
                deck,
                SourceSettings.DURATION,
                SourceSettings.START_UP)
            .settings(
                ConditionTable.FIXED,
                KEYS,
                UNCERTAINTY,
                SourceSettings.TIME_OUT,
                SourceSettings.RETRIES)
            .outputs(LoadSource.OUTPUT)
            .build();
  }

  @Override
  public StepDescription description() {
    return description;
  }

  @Override
  public String externalVersions(Data settings) {
    return simulators.versionOf(nameOf(settings.text(CHOICE), !settings.text(DECK).isBlank()));
  }

  private static String nameOf(String chosen, boolean hasDeck) {
    return chosen.isBlank()
        ? hasDeck ? USUAL_FOR_DECKS : USUAL
        : chosen.strip().toLowerCase(Locale.ROOT);
  }

  private List<Path> deckFiles(Path folder, String text) {
    for (String name : simulators.names()) {
      try {
        List<Path> files =
            simulators.get(name) instanceof ProgramSimulator program
                ? program.deckFiles(folder, text)
                : List.of();
        if (!files.isEmpty()) {
          return files;
        }
      } catch (SimulationException refusal) {
        throw new StepException(refusal.getMessage());
      }
    }
    throw new StepException(
        "No installed simulator takes \""
            + text
            + "\" as a deck. For OpenFAST, name the .fst file.");
  }

  @Override
  public StepResult run(StepContext context) {
    String name = nameOf(context.find(choice).orElse(""), context.find(deck).isPresent());
    if (!simulators.names().contains(name)) {
      throw new StepException(
          "The simulator \"" + name + "\" is not installed. Choose another.", Place.of(choice));
    }
    SimulatorType simulator = simulators.get(name);
    RunReducer reducer = RunReducer.of(context.inputs(Reduction.INPUT));
    Simulation base = base(context, simulator, reducer);
    PropertyVariation variation =
        context.find(UNCERTAINTY).map(PropertyVariation::of).orElse(PropertyVariation.NONE);
    TemplateFields fields = new TemplateFields(conditions(simulator, variation, base));
    Map<String, Template> keys = keys(context, simulator, fields);
    List<Condition> conditions = ConditionTable.withFixedValues(context, fields.conditions());
    SimulatorTasks tasks = new SimulatorTasks(simulator, base, variation, keys, reducer, context);
    tasks.check(conditions);
    return SourceSettings.result(context, name, conditions, reducer, tasks::task)
        .caveat(simulator.caveat())
        .build();
  }

  private Simulation base(StepSetup setup, SimulatorType simulator, RunReducer reducer) {
    Simulation base =
        Simulation.of(setup.get(SourceSettings.DURATION))
            .withStartUp(setup.get(SourceSettings.START_UP))
            .withChannels(
                reducer.channels().stream().filter(each -> !each.equals(Simulator.TIME)).toList());
    base = setup.find(ENVIRONMENT).map(base::withEnvironment).orElse(base);
    if (simulator instanceof ProgramSimulator) {
      if (setup.find(TURBINE).isPresent()) {
        setup.warn(
            "The deck says what is simulated: no property of the turbine reaches "
                + simulator.name()
                + ".",
            Place.of(TURBINE));
      }
      return base.withDeck(
          setup
              .find(deck)
              .orElseThrow(
                  () ->
                      new StepException(
                          simulator.name() + " needs a deck. Name its main file.",
                          Place.of(deck))));
    }
    if (setup.find(deck).isPresent()) {
      setup.warn(simulator.name() + " does not read the deck.", Place.of(deck));
    }
    return setup.find(TURBINE).map(base::withTurbine).orElse(base);
  }

  private static List<Condition> conditions(
      SimulatorType simulator, PropertyVariation variation, Simulation base) {
    List<Condition> all = new ArrayList<>(simulator.conditions());
    List<Model> models =
        Stream.<Model>concat(base.findTurbine().stream(), base.findEnvironment().stream()).toList();
    for (Condition property : variation.conditions(models)) {
      if (all.stream().anyMatch(taken -> taken.column().equals(property.column()))) {
        throw new StepException(
            property.name() + " is a condition of the simulator too. Rename the variable.",
            Place.of(UNCERTAINTY));
      }
      all.add(property);
    }
    return all;
  }

  private static Map<String, Template> keys(
      StepSetup setup, SimulatorType simulator, TemplateFields fields) {
    List<SettingValues> rows = setup.get(KEYS);
    if (!rows.isEmpty() && !(simulator instanceof ProgramSimulator)) {
      setup.warn(simulator.name() + " has no deck, so these keys change nothing.", Place.of(KEYS));
      return Map.of();
    }
    Map<String, Template> keys = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      String key = rows.get(row).get(KEY).strip();
      if (keys.put(
              key, fields.add(rows.get(row).get(VALUE).strip(), key, Place.of(KEYS, row, VALUE)))
          != null) {
        throw new StepException(key + " is given twice. Remove one.", Place.of(KEYS, row, KEY));
      }
    }
    return keys;
  }
}
