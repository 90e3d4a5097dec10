package org.leeway.steps.site.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leeway.parallel.Workers;
import org.leeway.site.FitChoice;
import org.leeway.site.FitPlan;
import org.leeway.site.Sector;
import org.leeway.site.SiteModel;
import org.leeway.site.SiteNames;
import org.leeway.site.internal.summary.FitDiagnostics;
import org.leeway.step.data.Data;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;

/** What a fit chose, and how its model compares with the record. */
final class FitData {
  /** The model should expect about one state above the largest on record, and storms blur that. */
  private static final double TOO_FEW = 0.003;

  private static final double TOO_MANY = 100;

  private final SiteModel site;
  private final List<Data> choices = new ArrayList<>();
  private final List<Data> tails = new ArrayList<>();
  private final List<Data> dependences = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  FitData(FitPlan.Outcome outcome, Workers workers) {
    site = outcome.model();
    List<String> names = site.sectors().stream().map(Sector::name).toList();
    for (int s = 0; s < names.size(); s++) {
      for (FitChoice choice : outcome.choices().get(s)) {
        choices.add(
            Data.builder()
                .put("sector", names.get(s))
                .put("subject", choice.subject())
                .put("candidate", choice.candidate())
                .put("criterion", choice.criterion())
                .put("score", choice.score())
                .put("taken", choice.taken())
                .build());
      }
    }
    FitDiagnostics[] views = new FitDiagnostics[names.size() > 1 ? names.size() + 1 : 1];
    workers.forEach(
        views.length,
        k ->
            views[k] =
                new FitDiagnostics(
                    site, k == 0 ? Optional.empty() : Optional.of(names.get(k - 1))));
    for (int i = 0; i < site.dimension(); i++) {
      for (int k = 0; k < views.length; k++) {
        addTail(i, k == 0 ? "" : names.get(k - 1), views[k].tail(i));
      }
      if (i > 0) {
        addDependence(i, views[0]);
      }
    }
  }

  Data data() {
    return Data.builder()
        .putObjects("choices", choices)
        .putObjects("tails", tails)
        .putObjects("dependences", dependences)
        .build();
  }

  List<String> warnings() {
    return warnings;
  }

  private void addTail(int variable, String sector, FitDiagnostics.Tail tail) {
    tails.add(
        SiteData.variable(site, variable)
            .put("sector", sector)
            .put("exceedance", tail.exceedance())
            .put("observed", tail.observed())
            .put("fitted", tail.fitted())
            .put("expected_above", tail.expectedAbove())
            .build());
    String name = site.names().get(variable);
    boolean light = tail.expectedAbove() < TOO_FEW;
    if (sector.isEmpty()
        && SiteNames.isMagnitude(name)
        && (light || tail.expectedAbove() > TOO_MANY)) {
      int last = tail.observed().length - 1;
      Unit unit = site.units().get(variable);
      warnings.add(
          ("The model's upper tail of "
                  + name
                  + " is too "
                  + (light ? "light" : "heavy")
                  + ": the record reaches ")
              + (SiteData.text(tail.observed()[last], unit)
                  + " where the model has "
                  + SiteData.text(tail.fitted()[last], unit))
              + ". See its tail plot, and try another family or tail weight.");
    }
  }

  private void addDependence(int variable, FitDiagnostics view) {
    List<String> parents = site.sectors().get(0).joint().variable(variable).parents();
    boolean period = site.units().get(variable).dimension().equals(Dimension.TIME);
    int parent =
        parents.size() == 1
            ? site.indexOf(parents.get(0))
            : period ? Math.max(0, site.indexOf(SiteNames.WAVE_HEIGHT)) : 0;
    FitDiagnostics.Dependence found = view.dependence(variable, parent);
    List<Data> fractiles =
        IntStream.range(0, FitDiagnostics.FRACTILES.size())
            .mapToObj(
                f ->
                    Data.builder()
                        .put("fractile", FitDiagnostics.FRACTILES.get(f).doubleValue())
                        .put("observed", found.observed()[f])
                        .put("fitted", found.fitted()[f])
                        .build())
            .toList();
    dependences.add(
        SiteData.variable(site, variable)
            .put("given", SiteData.variable(site, parent).put("values", found.centres()).build())
            .putObjects("fractiles", fractiles)
            .build());
  }
}
