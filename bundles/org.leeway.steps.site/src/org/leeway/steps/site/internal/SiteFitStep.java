package org.leeway.steps.site.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leeway.model.Quantities;
import org.leeway.model.environment.EnvironmentPackage.Literals;
import org.leeway.ports.SitePorts;
import org.leeway.series.SeriesFiles;
import org.leeway.series.SeriesReader;
import org.leeway.site.Bearings;
import org.leeway.site.FitPlan;
import org.leeway.site.SiteModel;
import org.leeway.site.StateRecord;
import org.leeway.step.NumberText;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.Versions;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Fits a site model to a record. */
@Component(service = StepType.class)
public final class SiteFitStep extends SiteStep {
  private static final List<String> WEIGHTS = List.of("none", "linear", "quadratic", "cubic");
  private static final SettingSpec<String> MODEL =
      SettingSpec.choice(
          "model",
          "Model",
          "Conditional laws extrapolate. Kernel marginals with a vine copula follow the record more closely, but end where it ends; vine takes the C- or D-vine of least AIC.",
          List.of("conditional", "vine", "c-vine", "d-vine"));
  private static final SettingSpec<String> TAIL =
      SettingSpec.choice(
              "tail-weight",
              "Tail weight",
              "The power of a value by which the conditional model weights it; none is maximum likelihood.",
              WEIGHTS)
          .withDefault("quadratic");
  private static final SettingSpec<Long> SECTORS =
      SettingSpec.integer(
              "sectors",
              "Sectors",
              "So many equal sectors of wind direction, the first centred on north. If blank, those of the environment.")
          .within(Range.closed(1, 36))
          .optional();

  private final List<SeriesReader> readers = new CopyOnWriteArrayList<>();

  /** Describes the step. */
  public SiteFitStep() {
    super(
        StepDescription.builder("org.leeway.site-fit", "Fit site model")
            .category(CATEGORY)
            .help(
                "Fits a joint model of wind and waves to a record, by direction sector. Rows with a missing value are left out."
                    + " The steps that use it can bootstrap the record, and say when it is too short for their return period.")
            .inputs(RecordColumns.TABLE)
            .settings(
                RecordColumns.COLUMNS,
                RecordColumns.ENVIRONMENT,
                MODEL,
                TAIL,
                SECTORS,
                RecordColumns.DURATION,
                RecordColumns.HEIGHT,
                RecordColumns.AVERAGING,
                HubWind.HUB_HEIGHT)
            .outputs(SitePorts.OUTPUT)
            .build());
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addReader(SeriesReader reader) {
    readers.add(reader);
  }

  void removeReader(SeriesReader reader) {
    readers.remove(reader);
  }

  @Override
  public String externalVersions() {
    return readers.stream()
        .map(reader -> Versions.of(reader.getClass()))
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));
  }

  @Override
  public void check(StepSetup setup) {
    RecordColumns.check(setup);
  }

  @Override
  StepResult compute(StepContext context) {
    RecordColumns columns = new RecordColumns(context, SeriesFiles.of(readers));
    StateRecord record = columns.record(sectors(context, columns));
    FitPlan plan =
        switch (context.get(MODEL)) {
          case "vine" -> FitPlan.vine(Set.of(FitPlan.VineShape.values()));
          case "c-vine" -> FitPlan.vine(Set.of(FitPlan.VineShape.C));
          case "d-vine" -> FitPlan.vine(Set.of(FitPlan.VineShape.D));
          default ->
              FitPlan.conditional(
                  WEIGHTS.indexOf(context.get(TAIL)), columns.families, columns.parents);
        };
    FitPlan.Outcome outcome = plan.fit(record, context.workers());
    SiteModel site = outcome.model();
    FitData fit = new FitData(outcome, context.workers());
    StepResult.Builder result =
        StepResult.builder(SiteData.MODEL_TYPE)
            .headline(
                SiteData.headline(site)
                    + ", "
                    + NumberText.of(record.length() / SiteModel.YEAR, 3)
                    + " years")
            .data(
                Data.builder()
                    .putAll(SiteData.model(site))
                    .put("model", context.get(MODEL))
                    .put("states", record.size())
                    .put("wind_factor", columns.windFactor())
                    .putAll(fit.data())
                    .build())
            .output(SitePorts.OUTPUT, site);
    Stream.of(columns.warnings, record.notes(), site.doubts(0), fit.warnings())
        .flatMap(List::stream)
        .forEach(result::warning);
    return result.build();
  }

  private static List<Bearings> sectors(StepContext context, RecordColumns columns) {
    Optional<Long> count = context.find(SECTORS);
    if (count.isPresent()) {
      return count.get() == 1 ? List.of() : Bearings.equal(count.get().intValue());
    }
    List<Bearings> declared =
        context.find(RecordColumns.ENVIRONMENT).stream()
            .flatMap(site -> site.getSectors().stream())
            .map(
                each ->
                    new Bearings(
                        each.getName(),
                        Quantities.si(each, Literals.SECTOR__FROM),
                        Quantities.si(each, Literals.SECTOR__TO)))
            .toList();
    if (declared.isEmpty() && columns.hasDirection()) {
      columns.warnings.add("No sectors are given, so all directions are fitted together.");
    }
    return declared;
  }
}
