package org.leeway.steps.simulation.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leeway.series.ChannelTable;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesFiles;
import org.leeway.series.SeriesReader;
import org.leeway.simulation.Condition;
import org.leeway.simulation.LoadSource;
import org.leeway.simulation.Reduction;
import org.leeway.simulation.RunReducer;
import org.leeway.simulation.RunRequest;
import org.leeway.simulation.Simulator;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.Versions;
import org.leeway.step.data.Data;
import org.leeway.step.jobs.Permit;
import org.leeway.step.jobs.ProgramCall;
import org.leeway.step.jobs.Task;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Makes a user's program, with templates of its input files, a source of runs. */
@Component
public final class ExternalProgramStep implements StepType {
  private static final SettingSpec<String> TIME =
      SettingSpec.text("time", "Time channel", "Without a unit, its values are seconds.")
          .withDefault(Simulator.TIME);
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.external-program", "External program")
          .category(SourceSettings.CATEGORY)
          .help(
              "Makes any program that writes time series, such as HAWC2, a load source. Each run"
                  + " gets a folder with the templates filled in; then the program is started"
                  + " there, once you have allowed it, and its output is read and reduced.")
          .instant()
          .inputs(Reduction.INPUT)
          .settings(
              ProgramRecipe.PROGRAM,
              ProgramRecipe.SCRIPT,
              ProgramRecipe.ARGUMENTS,
              ProgramRecipe.TEMPLATES,
              ProgramRecipe.FOLDER,
              ProgramRecipe.OUTPUT,
              TIME)
          .settings(
              SourceSettings.DURATION,
              SourceSettings.START_UP,
              ConditionTable.FIXED,
              SourceSettings.TIME_OUT,
              SourceSettings.RETRIES)
          .outputs(LoadSource.OUTPUT)
          .build();

  private final List<SeriesReader> readers;

  @Activate
  public ExternalProgramStep(
      @Reference(
              name = "readers",
              cardinality = ReferenceCardinality.MULTIPLE,
              policyOption = ReferencePolicyOption.GREEDY)
          List<SeriesReader> readers) {
    this.readers = List.copyOf(readers);
  }

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  /** An installed program names no version, so its file's size and date stand for one. */
  @Override
  public String externalVersions(Data settings) {
    Optional<File> program =
        ProgramRecipe.locate(settings.text(ProgramRecipe.PROGRAM.name()).strip()).map(Path::toFile);
    return Stream.concat(
            program.stream()
                .map(
                    file ->
                        file.getName()
                            + " of "
                            + Instant.ofEpochMilli(file.lastModified())
                            + " ("
                            + file.length()
                            + " bytes)"),
            readers.stream().map(reader -> Versions.of(reader.getClass())).distinct().sorted())
        .collect(Collectors.joining(", "));
  }

  @Override
  public StepResult run(StepContext context) {
    TemplateFields fields = new TemplateFields(List.of());
    ProgramRecipe recipe = ProgramRecipe.read(context, fields);
    RunReducer reducer =
        RunReducer.of(context.inputs(Reduction.INPUT)).withTime(context.get(TIME).strip());
    List<Condition> conditions = ConditionTable.withFixedValues(context, fields.conditions());
    return SourceSettings.result(
            context,
            recipe.name(),
            conditions,
            reducer,
            request ->
                Task.ofProgram(request.toString(), new Run(recipe, request, reducer, context)))
        .build();
  }

  private final class Run extends SourceSettings.LimitedProgram {
    private final ProgramRecipe recipe;
    private final RunRequest request;
    private final RunReducer reducer;

    Run(ProgramRecipe recipe, RunRequest request, RunReducer reducer, SettingValues step) {
      super(step);
      this.recipe = recipe;
      this.request = request;
      this.reducer = reducer;
    }

    @Override
    public Permit permit() {
      return recipe.permit();
    }

    @Override
    public List<ProgramCall> prepare(Path folder) throws IOException {
      return List.of(recipe.write(folder, TemplateFields.values(request), request.seed()));
    }

    @Override
    public Data read(Path folder) {
      Path file = folder.resolve(recipe.output());
      if (!Files.isRegularFile(file)) {
        throw new StepException("It wrote no file " + recipe.output() + ".");
      }
      try {
        ChannelTable run = SeriesFiles.of(readers).read(file, reducer.channels());
        return reducer.reduce(
            run, SourceSettings.startUpOf(request), SourceSettings.durationOf(request));
      } catch (SeriesException fault) {
        throw new StepException(fault.getMessage().replace(file.toString(), recipe.output()));
      }
    }

    @Override
    public boolean keeps(String file) {
      return !recipe.copies().containsKey(file);
    }
  }
}
