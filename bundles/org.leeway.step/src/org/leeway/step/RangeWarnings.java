package org.leeway.step;

import java.util.ArrayList;
import java.util.List;
import org.leeway.formula.RangeLog;
import org.leeway.formula.RangeUse;
import org.leeway.formula.ValidRange;
import org.leeway.units.Unit;

/** Says in words what a {@link RangeLog} holds. The engine adds that to each step's warnings. */
public final class RangeWarnings {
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

  private static String arguments(RangeUse use, boolean counted) {
    List<String> parts = new ArrayList<>();
    ValidRange range = use.range();
    for (int k = 0; k < range.arity(); k++) {
      if (use.below(k) > 0) {
        String often = counted ? " in " + calls(use.below(k)) + ", down to " : ", at ";
        parts.add(side(range, k, " below ", range.lower(k), often, use.least(k)));
      }
      if (use.above(k) > 0) {
        String often = counted ? " in " + calls(use.above(k)) + ", up to " : ", at ";
        parts.add(side(range, k, " above ", range.upper(k), often, use.greatest(k)));
      }
    }
    return String.join("; ", parts);
  }

  private static String side(
      ValidRange range, int k, String side, double bound, String often, double extreme) {
    Unit unit = range.unit(k);
    double share = Math.abs(extreme - bound) / (range.upper(k) - range.lower(k));
    return (range.name(k) + side + NumberText.of(bound, unit))
        + (often + (Double.isFinite(extreme) ? NumberText.of(extreme, unit) : "infinity"))
        + (share > 0 && Double.isFinite(share) ? " (" + percent(share) + " of the range beyond)" : "");
  }

  private static String calls(long count) {
    return count + (count == 1 ? " call" : " calls");
  }

  private static String percent(double share) {
    return NumberText.of(100 * share, share < 0.1 ? 2 : 3) + " %";
  }
}
