package org.leeway.steps.longterm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.leeway.longterm.Band;
import org.leeway.longterm.Robustness;
import org.leeway.ports.LongTermResponse;
import org.leeway.ports.SamplingSpecs;
import org.leeway.ports.SitePorts;
import org.leeway.reliability.ReferencePeriods;
import org.leeway.site.SiteException;
import org.leeway.site.SiteModel;
import org.leeway.step.Figure;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** How a long-term answer would change with another record of the same site. */
@Component
public final class RobustnessStep implements StepType {
  private static final String ID = "org.leeway.robustness";

  /** With more of the replicates degenerate or lost, an end of the 90 % interval is among them. */
  private static final double MOST_UNSOUND = 0.05;

  private static final SettingSpec<Long> REPLICATES =
      SettingSpec.integer(
              "replicates", "Replicates", "The record is resampled and fitted so many times.")
          .within(Range.closed(20, 5000))
          .withDefault("100");
  private static final Output<SiteSpread> SPREAD =
      Output.of("spread", SiteSpread.PORT, "For the Error budget.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Robustness")
          .category(ProblemSettings.CATEGORY)
          .help(
              "Resamples the record of a fitted site in blocks, fits it again, and reweights the states"
                  + " of a long-term response by the ratio of the densities, with no new simulation. It"
                  + " shows what the record's shortness leaves open, but not the error of the model's form.")
          .inputs(LongTermResponse.INPUT, SitePorts.INPUT)
          .settings(REPLICATES, SamplingSpecs.SEED)
          .outputs(SPREAD)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    return ProblemSettings.refusing(() -> solve(context));
  }

  private static StepResult solve(StepContext context) {
    LongTermResponse response = context.input(LongTermResponse.INPUT);
    SiteModel site = context.input(SitePorts.INPUT);
    int[] places = places(response, site);
    Robustness robustness =
        Robustness.of(
            response.law(),
            response.resistance(),
            response.returnPeriod(),
            response.setting().logDensities());
    Function<SiteModel, Robustness.Replicate> under =
        model ->
            robustness.under(
                x ->
                    model.logDensity(
                        Arrays.stream(places).mapToDouble(place -> x[place]).toArray()));
    int count = context.get(REPLICATES).intValue();
    List<Optional<Robustness.Replicate>> found =
        new ArrayList<>(Collections.nCopies(count, Optional.<Robustness.Replicate>empty()));
    AtomicInteger done = new AtomicInteger();
    context
        .workers()
        .forEach(
            count,
            index -> {
              context.progress().checkCancelled();
              found.set(index, refit(site, context.get(SamplingSpecs.SEED), index).map(under));
              context.progress().report((double) done.incrementAndGet() / count);
            });
    List<Robustness.Replicate> replicates = found.stream().flatMap(Optional::stream).toList();
    if (replicates.isEmpty()) {
      throw new StepException(
          "No resampled record could be fitted. Use a longer record, or fewer sectors.");
    }
    StepResult.Builder result = result(response, site, under.apply(site), replicates);
    judge(result, count, replicates);
    return result
        .data(Data.builder().put("seed", context.get(SamplingSpecs.SEED).longValue()).build())
        .build();
  }

  /** Where each of the site's variables lies among the response's. */
  private static int[] places(LongTermResponse response, SiteModel site) {
    if (site.recordLength().isEmpty()) {
      throw new StepException(
          "This site model was not fitted to a record, so there is nothing to resample. Wire Fit site model.");
    }
    List<String> own = response.setting().variables().subList(0, response.setting().ofSite());
    if (!Set.copyOf(own).equals(Set.copyOf(site.names()))
        || response.annual().statesPerYear() != site.statesPerYear()) {
      throw new StepException(
          "The response was integrated over "
              + String.join(", ", own)
              + ", but this site has other variables or states of another duration. Wire the same site to both steps.");
    }
    return site.names().stream().mapToInt(own::indexOf).toArray();
  }

  private static Optional<SiteModel> refit(SiteModel site, long seed, int index) {
    try {
      return Optional.of(site.refit(seed, index));
    } catch (SiteException unfit) {
      // The count of such replicates is reported.
      return Optional.empty();
    }
  }

  private static StepResult.Builder result(
      LongTermResponse response,
      SiteModel site,
      Robustness.Replicate fitted,
      List<Robustness.Replicate> replicates) {
    Band value = Robustness.band(replicates, Robustness.Replicate::returnValue);
    Band pf = Robustness.band(replicates, Robustness.Replicate::probability);
    double years = site.recordLength().orElseThrow() / ReferencePeriods.YEAR;
    Data.Builder data =
        Bands.put(Data.builder(), "return_value", value)
            .put("pf_median", pf.value())
            .put("pf_5", pf.lower())
            .put("pf_95", pf.upper())
            .put("fitted_pf", fitted.probability())
            .put("fitted_return_value", fitted.returnValue())
            .put("return_years", response.returnPeriod())
            .put("response", response.name())
            .put("unit", response.unit().symbol())
            .put("record_years", years)
            .put("replicates", replicates.size())
            .put(
                "return_values",
                replicates.stream().mapToDouble(Robustness.Replicate::returnValue).toArray())
            .put(
                "probabilities",
                replicates.stream().mapToDouble(Robustness.Replicate::probability).toArray())
            .put(
                "effective_states",
                replicates.stream().mapToDouble(Robustness.Replicate::effective).toArray())
            .put("least_effective", Robustness.LEAST_EFFECTIVE);
    StepResult.Builder result = StepResult.builder(ID).data(data.build());
    response.doubts().forEach(result::warning);
    double reference =
        response.resistance().map(response.annual()::failureProbability).orElse(Double.NaN);
    result.output(SPREAD, new SiteSpread(reference, pf, years));
    if (response.resistance().isPresent()) {
      result
          .headline(
              "Pf from "
                  + NumberText.probability(pf.lower())
                  + " to "
                  + NumberText.probability(pf.upper()))
          .figures(
              Figure.ofProbability("pf_5", "Annual probability, 5 %"),
              Figure.ofProbability("pf_95", "Annual probability, 95 %"));
    } else {
      result.headline(
          "From "
              + NumberText.of(value.lower(), response.unit())
              + " to "
              + NumberText.of(value.upper(), response.unit()));
    }
    return result.figures(Bands.returnValueFigure(response.returnPeriod(), response.unit()));
  }

  private static void judge(
      StepResult.Builder result, int count, List<Robustness.Replicate> replicates) {
    long degenerate = replicates.stream().filter(Robustness.Replicate::isDegenerate).count();
    long lost = count - replicates.size();
    List<String> faults = new ArrayList<>();
    if (degenerate > 0) {
      faults.add(
          ("The weights degenerate in " + degenerate + " of " + count + " replicates: fewer than ")
              + (NumberText.of(Robustness.LEAST_EFFECTIVE)
                  + " states carry their answer, because the refit differs too much")
              + " from the site that was integrated over. Use a longer record or a model with fewer parameters.");
    }
    if (lost > 0) {
      faults.add(
          lost + " of " + count + " resampled records could not be fitted, and are left out.");
    }
    faults.forEach(result::warning);
    if (degenerate + lost > MOST_UNSOUND * count) {
      result.status(Status.IMPRECISE, faults.get(0));
    }
    result.data(Data.builder().put("degenerate", degenerate).put("lost", lost).build());
  }
}
