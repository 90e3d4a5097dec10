package org.leeway.longterm;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Where among the states an exceedance comes from.
 *
 * @param shares each state's share of it
 * @param level the response at which it mostly happens
 */
public record Origin(Integrand integrand, double[] shares, double level) {
  /** The share that comes from these states. */
  public double share(IntPredicate states) {
    return IntStream.range(0, shares.length).filter(states).mapToDouble(i -> shares[i]).sum();
  }

  /** The share from within a sphere of standard normal space, such as an IFORM contour. */
  public double shareInside(double radius) {
    return share(i -> integrand.states().radius(i) < radius);
  }

  /** The median of each variable. */
  public double[] typicalState() {
    return Arrays.stream(integrand.states().x())
        .mapToDouble(values -> Numbers.median(values, shares))
        .toArray();
  }

  /** The median of the chance that such a state exceeds the level: how far its law is stretched. */
  public double typicalExceedance() {
    return Numbers.median(
        Numbers.tabulate(shares.length, i -> integrand.conditional(i, level)), shares);
  }

  /** At most so many states, spread as the exceedance is. */
  public States sample(int count) {
    return integrand.thinned(shares, count).states();
  }
}
