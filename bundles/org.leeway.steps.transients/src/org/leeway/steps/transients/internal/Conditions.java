package org.leeway.steps.transients.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leeway.probability.JointDistribution;
import org.leeway.simulation.Condition;
import org.leeway.simulation.LoadSource;
import org.leeway.simulation.RunRequest;
import org.leeway.site.Conversions;
import org.leeway.site.SiteNames;
import org.leeway.step.StepException;
import org.leeway.transients.internal.GustStatistics;
import org.leeway.transients.internal.OperatingGust;
import org.leeway.transients.internal.TanhGust;

/** Turns the values of random variables into what a load source is asked to run. */
final class Conditions {
  static final String CATEGORY = "Transients";
  static final String GUST_TIME = Condition.GUST_TIME.column();
  static final String GUST_RISE = Condition.GUST_RISE.column();
  static final String GUST_SPEED = Condition.GUST_SPEED.column();
  static final String GUST_DURATION = Condition.GUST_DURATION.column();
  static final String GRID_LOSS = Condition.GRID_LOSS.column();
  static final String GRID_LOSS_TIME = Condition.GRID_LOSS_TIME.column();

  private Conditions() {}

  /** The variables by name, with the conditions that follow from those of a site or a gust. */
  static Map<String, Double> of(List<String> names, double[] x) {
    Map<String, Double> state = new LinkedHashMap<>();
    IntStream.range(0, x.length).forEach(i -> state.put(names.get(i), x[i]));
    Map<String, Double> all = Conversions.conditions(state);
    gust(all).ifPresent(gust -> all.putIfAbsent(GUST_RISE, gust.rise()));
    return all;
  }

  static Optional<TanhGust> gust(Map<String, Double> state) {
    Double acceleration = state.get(GustStatistics.ACCELERATION);
    Double riseTime = state.get(GustStatistics.RISE_TIME);
    return acceleration == null || riseTime == null
        ? Optional.empty()
        : Optional.of(new TanhGust(acceleration, riseTime));
  }

  /** An operating gust's conditions, which put its peak at a time. */
  static Map<String, Double> of(OperatingGust gust, double peakTime) {
    Map<String, Double> conditions = new LinkedHashMap<>();
    conditions.put(GUST_TIME, Math.max(0, peakTime - gust.duration() / 2));
    conditions.put(GUST_SPEED, gust.magnitude());
    conditions.put(GUST_DURATION, gust.duration());
    return conditions;
  }

  /** The request with those of the values that the source takes. */
  static RunRequest request(LoadSource source, Map<String, Double> values, long seed) {
    Map<String, Double> taken = new HashMap<>(values);
    taken.keySet().retainAll(source.conditions().stream().map(Condition::column).toList());
    return RunRequest.of(taken, seed);
  }

  /** Refuses a source that would pass over an event in silence. */
  static void require(LoadSource source, Collection<String> needed) {
    for (String name : needed) {
      if (source.conditions().stream().noneMatch(each -> each.column().equals(name))) {
        throw new StepException(
            "The load source takes no "
                + name
                + ", so it cannot simulate this event. Use another simulator.");
      }
    }
  }

  /** The variables that reach neither the source, nor these names, nor another variable. */
  static List<String> idle(JointDistribution joint, LoadSource source, Collection<String> used) {
    List<String> names = joint.names();
    double[] usual =
        IntStream.range(0, names.size())
            .mapToDouble(i -> names.get(i).equals(SiteNames.TURBULENCE) ? 0.1 : 1)
            .toArray();
    Map<String, Double> base = request(source, of(names, usual), 0).values();
    return IntStream.range(0, names.size())
        .filter(
            i -> {
              double[] moved = usual.clone();
              moved[i] *= 2;
              return request(source, of(names, moved), 0).values().equals(base);
            })
        .mapToObj(names::get)
        .filter(
            name ->
                !used.contains(name)
                    && joint.variables().stream().noneMatch(each -> each.parents().contains(name)))
        .toList();
  }
}
