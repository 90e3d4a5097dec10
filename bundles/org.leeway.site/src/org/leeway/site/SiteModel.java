package org.leeway.site;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;
import org.leeway.reliability.ReferencePeriods;
import org.leeway.site.internal.Figures;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;

/**
 * The long-term law of a site's stationary states, by direction sector. Every sector has the same
 * variables in the same order, named as in {@link SiteNames}. Immutable and thread-safe.
 */
public final class SiteModel {
  /** The name of the one sector of a model that has no others. */
  public static final String ALL_DIRECTIONS = "all";

  /** A record is too short for a return period of more than this many times its length. */
  public static final double LONGEST_EXTRAPOLATION = 4;

  /** The length of a year, in seconds. */
  public static final double YEAR = ReferencePeriods.YEAR;

  private final List<Sector> sectors;
  private final double stateDuration;
  private final Optional<Origin> origin;

  /** What a fitted model was made of. */
  record Origin(StateRecord record, FitPlan plan) {}

  SiteModel(List<Sector> sectors, double stateDuration, Optional<Origin> origin) {
    double total = sectors.stream().mapToDouble(Sector::probability).sum();
    if (!(Math.abs(total - 1) < 0.02)) {
      throw new SiteException("The probabilities of the sectors must add up to 1.");
    }
    if (!(stateDuration > 0)) {
      throw new SiteException("A state must last longer than 0 s.");
    }
    for (Sector sector : sectors) {
      if (!sector.joint().names().equals(sectors.get(0).joint().names())) {
        throw new SiteException(
            ("Sector "
                    + sector.name()
                    + " has the variables "
                    + sector.joint().names()
                    + ", but sector ")
                + (sectors.get(0).name()
                    + " has "
                    + sectors.get(0).joint().names()
                    + ". Give all the same."));
      }
    }
    this.sectors =
        sectors.stream()
            .map(each -> new Sector(each.name(), each.probability() / total, each.joint()))
            .toList();
    this.stateDuration = stateDuration;
    this.origin = origin;
  }

  /** A model for all directions together, of states that last so many seconds. */
  public static SiteModel of(JointDistribution joint, double stateDuration) {
    return of(List.of(new Sector(ALL_DIRECTIONS, 1, joint)), stateDuration);
  }

  /**
   * A model by sector. The rounding of the probabilities is taken out, so that they add up to 1.
   *
   * @throws SiteException if the sectors differ in their variables, or do not make up the whole
   */
  public static SiteModel of(List<Sector> sectors, double stateDuration) {
    return new SiteModel(sectors, stateDuration, Optional.empty());
  }

  /** The names of the variables, in the order of x and u. */
  public List<String> names() {
    return sectors.get(0).joint().names();
  }

  /** The unit to show each variable in. */
  public List<Unit> units() {
    return sectors.get(0).joint().variables().stream()
        .map(
            each ->
                each.unit().dimension().equals(Dimension.ANGLE) ? Unit.parse("deg") : each.unit())
        .toList();
  }

  /** The number of variables. */
  public int dimension() {
    return names().size();
  }

  /** The place of a variable, or -1. */
  public int indexOf(String name) {
    return names().indexOf(name);
  }

  /**
   * The place of a variable that a user has named.
   *
   * @throws SiteException if there is none
   */
  public int require(String name) {
    if (indexOf(name) < 0) {
      throw new SiteException(
          "The site has no variable '" + name + "'. It has: " + String.join(", ", names()) + ".");
    }
    return indexOf(name);
  }

  /** How long a state lasts, in seconds. */
  public double stateDuration() {
    return stateDuration;
  }

  /** The number of states in 365.25 days. */
  public double statesPerYear() {
    return YEAR / stateDuration;
  }

  /** The sectors, whose probabilities add up to 1. */
  public List<Sector> sectors() {
    return sectors;
  }

  /**
   * The sector that a user has named.
   *
   * @throws SiteException if there is none
   */
  public Sector sector(String name) {
    List<String> known = sectors.stream().map(Sector::name).toList();
    if (!known.contains(name)) {
      throw new SiteException(
          "The site has no sector '" + name + "'. It has: " + String.join(", ", known) + ".");
    }
    return sectors.get(known.indexOf(name));
  }

  /** The logarithm of the density of a state, over all sectors. */
  public double logDensity(double[] x) {
    double[] terms = new double[sectors.size()];
    double largest = Double.NEGATIVE_INFINITY;
    for (int s = 0; s < terms.length; s++) {
      terms[s] = Math.log(sectors.get(s).probability()) + sectors.get(s).joint().logDensity(x);
      largest = Math.max(largest, terms[s]);
    }
    if (!Double.isFinite(largest)) {
      return largest;
    }
    double sum = 0;
    for (double term : terms) {
      sum += Math.exp(term - largest);
    }
    return largest + Math.log(sum);
  }

  /**
   * Fills a block with independent states of all sectors.
   *
   * @return the place of each point's sector
   */
  public int[] sample(RandomStream stream, double[][] x, int count) {
    int[] chosen = new int[count];
    for (int k = 0; k < count && sectors.size() > 1; k++) {
      double left = stream.nextOpenUniform();
      while (chosen[k] < sectors.size() - 1 && left > sectors.get(chosen[k]).probability()) {
        left -= sectors.get(chosen[k]++).probability();
      }
    }
    for (int s = 0; s < sectors.size(); s++) {
      int sector = s;
      int[] points = IntStream.range(0, count).filter(k -> chosen[k] == sector).toArray();
      double[][] part = new double[dimension()][points.length];
      sectors.get(s).joint().sample(stream, part, points.length);
      for (int i = 0; i < part.length; i++) {
        for (int k = 0; k < points.length; k++) {
          x[i][points[k]] = part[i][k];
        }
      }
    }
    return chosen;
  }

  /** A state by name, with the {@link Conversions#conditions conditions} that follow from it. */
  public Map<String, Double> conditions(double[] x) {
    Map<String, Double> state = new LinkedHashMap<>();
    for (int i = 0; i < dimension(); i++) {
      state.put(names().get(i), x[i]);
    }
    return Conversions.conditions(state);
  }

  /** The record that the model was fitted to, if it was. */
  public Optional<StateRecord> record() {
    return origin.map(Origin::record);
  }

  /** The time that the {@link #record} covers, without its gaps, in seconds. */
  public OptionalDouble recordLength() {
    return origin.isPresent()
        ? OptionalDouble.of(origin.get().record().length())
        : OptionalDouble.empty();
  }

  /**
   * The same fit, of the sectors' probabilities too, to a block bootstrap of the record.
   *
   * @param replicate from 0; each gives another sample, whatever the order of the calls
   * @throws SiteException if the model was not fitted, or if this sample cannot be
   */
  public SiteModel refit(long seed, int replicate) {
    Origin from =
        origin.orElseThrow(
            () ->
                new SiteException(
                    "This site model was not fitted to a record, so it has no bootstrap. Use Fit site model."));
    return from.plan().fit(from.record().resample(RandomStream.of(seed, replicate)));
  }

  /** Whether the model rests on a record that is too short for a return period in seconds. */
  public boolean isTooShortFor(double returnPeriod) {
    return LONGEST_EXTRAPOLATION * recordLength().orElse(Double.POSITIVE_INFINITY)
        < returnPeriod * (1 - 1e-9);
  }

  /** Why values with this return period, in seconds, should be doubted; each a sentence. */
  public List<String> doubts(double returnPeriod) {
    List<String> doubts = new ArrayList<>();
    double length = recordLength().orElse(Double.POSITIVE_INFINITY);
    if (isTooShortFor(returnPeriod)) {
      doubts.add(
          ("The record is too short for a return period of "
                  + years(returnPeriod)
                  + ": it covers "
                  + years(length))
              + (", and at least "
                  + years(returnPeriod / LONGEST_EXTRAPOLATION)
                  + " would be needed. Take the result as a rough guide, or use a longer record."));
    }
    if (length < 0.9 * YEAR) {
      doubts.add(
          "The record covers less than a year, so it may lack the stormy season. A bootstrap cannot show that error.");
    }
    if (origin.filter(from -> from.plan().isVine()).isPresent() && returnPeriod > length) {
      doubts.add(
          "Kernel marginals end just beyond the largest value on record, so they give too low"
              + " a value for a return period longer than the record. Fit the conditional model for that.");
    }
    return doubts;
  }

  private static String years(double seconds) {
    String number = Figures.text(seconds / YEAR, 3);
    return number + (number.equals("1") ? " year" : " years");
  }
}
