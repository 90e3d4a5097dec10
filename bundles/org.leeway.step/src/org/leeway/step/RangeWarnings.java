package org.leeway.step;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.leeway.formula.RangeLog;
import org.leeway.formula.RangeUse;
import org.leeway.formula.ValidRange;

/** Says in words what a {@link RangeLog} holds. The engine adds that to each step's warnings. */
public final class RangeWarnings {
  private static final int MOST_BREACHES = 3;

  private RangeWarnings() {}

  /** One warning for each function that left its range: how often, in which arguments, how far. */
  public static List<String> of(RangeLog log) {
    return log.strayed().stream().map(RangeWarnings::ofCalls).sorted().toList();
  }

  /** The same for a log of one point that matters, such as "The design point". */
  public static List<String> at(String point, RangeLog log) {
    return log.strayed().stream()
        .map(
            use ->
                (point + " is outside the training range of '" + use.range().function() + "': ")
                    + (arguments(use, false) + ". The answer rests on extrapolation.")
                    + " Train the function over a wider range.")
        .sorted()
        .toList();
  }

  private static String ofCalls(RangeUse use) {
    return ("'" + use.range().function() + "' was called outside its training range in ")
        + (use.outside() + " of " + calls(use.calls()))
        + (" (" + percent((double) use.outside() / use.calls()) + "): " + arguments(use, true))
        + ". Its values there are extrapolated. If they bear on the answer, train it over a wider"
        + " range.";
  }

  /** One end of an argument's range that was passed. */
  private record Breach(ValidRange range, int argument, double bound, double extreme, long count) {
    double share() {
      return Math.abs(extreme - bound) / (range.upper(argument) - range.lower(argument));
    }

    String text(boolean counted) {
      boolean low = extreme < bound;
      String often = " in " + calls(count) + (low ? ", down to " : ", up to ");
      boolean measured = share() > 0 && Double.isFinite(share());
      return (range.name(argument) + (low ? " below " : " above ") + quantity(bound))
          + ((counted ? often : ", at ") + quantity(extreme))
          + (measured ? " (" + percent(share()) + " of the range beyond)" : "");
    }

    private String quantity(double si) {
      return Double.isFinite(si) ? NumberText.of(si, range.unit(argument)) : "infinity";
    }
  }

  /** The farthest breaches first. */
  private static String arguments(RangeUse use, boolean counted) {
    List<Breach> breaches = new ArrayList<>();
    ValidRange range = use.range();
    for (int k = 0; k < range.arity(); k++) {
      breaches.add(new Breach(range, k, range.lower(k), use.least(k), use.below(k)));
      breaches.add(new Breach(range, k, range.upper(k), use.greatest(k), use.above(k)));
    }
    breaches.removeIf(breach -> breach.count() == 0);
    breaches.sort(Comparator.comparingDouble(Breach::share).reversed());
    List<String> parts = new ArrayList<>();
    breaches.stream().limit(MOST_BREACHES).forEach(breach -> parts.add(breach.text(counted)));
    List<String> others =
        breaches.stream()
            .skip(MOST_BREACHES)
            .map(breach -> range.name(breach.argument()))
            .distinct()
            .toList();
    if (!others.isEmpty()) {
      parts.add("and less far in " + String.join(", ", others));
    }
    return String.join("; ", parts);
  }

  private static String calls(long count) {
    return count + (count == 1 ? " call" : " calls");
  }

  private static String percent(double share) {
    return NumberText.of(100 * share, share < 0.1 ? 2 : 3) + " %";
  }
}
