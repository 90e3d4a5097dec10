package org.leeway.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.leeway.fitting.FitException;
import org.leeway.parallel.Workers;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.site.internal.fit.ChainFit;
import org.leeway.site.internal.vine.VineFit;

/** How a site model is fitted to a record, sector by sector. Immutable. */
public final class FitPlan {
  /** The families of the conditional model; {@code auto} goes by the quantity. */
  public static final List<String> FAMILIES = ChainFit.FAMILIES;

  /** As a parent, says that a variable depends on no other. */
  public static final String NO_PARENT = "none";

  private final Optional<Set<VineShape>> shapes;
  private final int tailPower;
  private final Map<String, String> families;
  private final Map<String, String> parents;

  /** The trees of a vine copula. */
  public enum VineShape {
    /** Stars, each about one variable. */
    C,
    /** A path through all variables. */
    D
  }

  private FitPlan(
      Optional<Set<VineShape>> shapes,
      int tailPower,
      Map<String, String> families,
      Map<String, String> parents) {
    this.shapes = shapes;
    this.tailPower = tailPower;
    this.families = Map.copyOf(families);
    this.parents = Map.copyOf(parents);
  }

  /**
   * A chain of parametric laws, each conditional on at most one variable before it.
   *
   * @param tailPower quantiles are fitted with the weight x^tailPower; 0 is maximum likelihood
   * @param families one of {@link #FAMILIES} for any variable
   * @param parents the variable on which any variable depends, where not the usual one
   */
  public static FitPlan conditional(
      int tailPower, Map<String, String> families, Map<String, String> parents) {
    return new FitPlan(Optional.empty(), tailPower, families, parents);
  }

  /** Kernel marginals, joined by whichever vine of these shapes has the least AIC. */
  public static FitPlan vine(Set<VineShape> shapes) {
    return new FitPlan(Optional.of(Set.copyOf(shapes)), 0, Map.of(), Map.of());
  }

  /** Whether it has kernel marginals and a vine. */
  public boolean isVine() {
    return shapes.isPresent();
  }

  /**
   * Fits the model.
   *
   * @throws SiteException if a sector has too few states, or a fit has no finite answer
   */
  public SiteModel fit(StateRecord record) {
    return fit(record, Workers.SERIAL).model();
  }

  /**
   * A model with what was chosen on the way.
   *
   * @param choices for each sector, the families and copulas that were tried or taken
   */
  public record Outcome(SiteModel model, List<List<FitChoice>> choices) {}

  /** The same fit, with its sectors in parallel. */
  public Outcome fit(StateRecord record, Workers workers) {
    List<String> names = record.sectorNames();
    Sector[] sectors = new Sector[names.size()];
    List<List<FitChoice>> choices =
        names.stream().<List<FitChoice>>map(name -> new ArrayList<>()).toList();
    workers.forEach(names.size(), s -> sectors[s] = fit(record, names.get(s), choices.get(s)));
    SiteModel model =
        new SiteModel(
            List.of(sectors),
            record.stateDuration(),
            Optional.of(new SiteModel.Origin(record, this)));
    return new Outcome(model, choices.stream().map(List::copyOf).toList());
  }

  private Sector fit(StateRecord record, String sector, List<FitChoice> choices) {
    double[][] x = new double[record.names().size()][];
    Arrays.setAll(x, i -> record.values(i, sector));
    String where = record.sectorNames().size() > 1 ? "Sector " + sector + ": " : "";
    if (x[0].length < StateRecord.FEWEST_STATES) {
      throw new SiteException(
          where
              + "it has "
              + x[0].length
              + " states, and a fit needs "
              + StateRecord.FEWEST_STATES
              + ". Use fewer, wider sectors.");
    }
    try {
      for (int i = 0; i < x.length; i++) {
        if (Arrays.stream(x[i]).distinct().limit(5).count() < 5) {
          throw new SiteException(
              record.names().get(i) + " takes fewer than 5 different values. Check its column.");
        }
      }
      JointDistribution joint =
          shapes.isPresent()
              ? VineFit.joint(record.names(), x, shapes.get(), choices)
              : new ChainFit(tailPower, families, parents).joint(record.names(), x, choices);
      return new Sector(sector, (double) x[0].length / record.size(), joint);
    } catch (SiteException
        | FitException
        | ProbabilityException
        | MathIllegalStateException fault) {
      throw new SiteException(where + fault.getMessage());
    }
  }
}
