package org.leeway.fitting;

import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.leeway.probability.Distribution;
import org.leeway.probability.Support;

/** A sample smoothed by normal kernels, which are reflected at any end of the support. */
public final class KernelDensity {
  /** In bandwidths: where a kernel's density underflows. */
  private static final double REACH = 38;

  private static final double NODES_A_BANDWIDTH = 12;
  private static final int MOST_KERNELS = 2000;
  private static final double BINS_A_BANDWIDTH = 100;
  private static final int MOST_NODES = 1_000_000;

  /** How near to an end the table starts, as the logarithm of a share of the bandwidth. */
  private static final double NEAREST = -70;

  private final Stretch stretch;
  private final double bandwidth;
  private final double[] centres;
  private final double[] weights;

  private KernelDensity(Sample sample, double bandwidth, Stretch stretch) {
    this.stretch = stretch;
    this.bandwidth = bandwidth;
    TreeMap<Double, Double> kernels = new TreeMap<>();
    double bin = bandwidth / BINS_A_BANDWIDTH;
    for (int i = 0; i < sample.size(); i++) {
      if (sample.size() <= MOST_KERNELS) {
        kernels.merge(sample.values[i], sample.weights[i], Double::sum);
      } else {
        // Shared between the two nearest bins, which keeps the mean.
        double place = (sample.values[i] - sample.min()) / bin;
        double whole = Math.floor(place);
        kernels.merge(
            sample.min() + whole * bin, sample.weights[i] * (1 + whole - place), Double::sum);
        kernels.merge(
            sample.min() + (whole + 1) * bin, sample.weights[i] * (place - whole), Double::sum);
      }
    }
    kernels.values().removeIf(weight -> weight == 0);
    centres = kernels.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    weights = kernels.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /**
   * Silverman's rule of thumb, 0.9 min(sd, IQR / 1.34) n^(-1/5).
   *
   * @throws FitException if all values are the same
   */
  public static double silvermanBandwidth(Sample sample) {
    sample.requireScatter();
    double n = sample.effectiveSize();
    double sd = sample.sd() * Math.sqrt(n / (n - 1));
    double quartiles = (sample.quantile(0.75) - sample.quantile(0.25)) / 1.34;
    return 0.9 * (quartiles > 0 ? Math.min(sd, quartiles) : sd) * Math.pow(n, -0.2);
  }

  /**
   * The law of a value of the sample plus normal noise.
   *
   * @param bandwidth the standard deviation of the noise
   * @throws FitException if a value lies outside the support, or the bandwidth does not suit it
   */
  public static Distribution of(Sample sample, double bandwidth, Support support) {
    if (!support.contains(sample.min()) || !support.contains(sample.max())) {
      throw new FitException("Some values lie outside the bounds. Widen or remove the bounds.");
    }
    if (!(bandwidth > 0 && bandwidth <= support.upper() - support.lower() && bandwidth < 1e150)) {
      throw new FitException("The bandwidth must be above 0, and no wider than the bounds.");
    }
    if (bandwidth < 1e-10 * Math.max(-sample.min(), sample.max())) {
      throw tooNarrow();
    }
    Stretch stretch = new Stretch(support.lower(), support.upper());
    KernelDensity kernels = new KernelDensity(sample, bandwidth, stretch);
    return new TabulatedLaw(
        stretch,
        kernels.grid(),
        t -> kernels.reflected(stretch.x(t)) * Math.exp(stretch.logSlope(t)));
  }

  /** Values of t that are close together within reach of a kernel, and skip the gaps. */
  private double[] grid() {
    double reach = REACH * bandwidth;
    double start = centres[0] - reach;
    double end = centres[centres.length - 1] + reach;
    double span =
        stretch.hasLower() && stretch.hasUpper() ? Math.log(stretch.upper() - stretch.lower()) : 0;
    double nearEnd = Math.log(bandwidth) + NEAREST - span;
    double t = start > stretch.lower() ? stretch.t(start) : nearEnd;
    double last = end < stretch.upper() ? stretch.t(end) : -nearEnd;
    double longest = stretch.hasLower() || stretch.hasUpper() ? 1 : bandwidth;
    DoubleStream.Builder grid = DoubleStream.builder();
    for (int count = 0; t < last; count++) {
      if (count > MOST_NODES) {
        throw tooNarrow();
      }
      grid.add(t);
      double x = stretch.x(t);
      int next = firstFrom(x - reach);
      double step =
          Math.min(longest, bandwidth * Math.exp(-stretch.logSlope(t))) / NODES_A_BANDWIDTH;
      boolean inGap = next < centres.length && centres[next] - reach > x + bandwidth;
      t = inGap ? stretch.t(centres[next] - reach) : t + step;
    }
    return grid.add(t).build().toArray();
  }

  private double reflected(double x) {
    double sum = plain(x);
    double period = 2 * (stretch.upper() - stretch.lower());
    double fromLower = 2 * stretch.lower() - x;
    double fromUpper = 2 * stretch.upper() - x;
    sum +=
        (stretch.hasLower() ? plain(fromLower) : 0) + (stretch.hasUpper() ? plain(fromUpper) : 0);
    // Between two ends a kernel is reflected again and again.
    for (double shift = period; shift - period / 2 < REACH * bandwidth; shift += period) {
      sum +=
          plain(x - shift) + plain(x + shift) + plain(fromLower - shift) + plain(fromUpper + shift);
    }
    return sum;
  }

  private double plain(double x) {
    int next = firstFrom(x);
    double nearest =
        Math.min(
            Math.abs(x - centres[Math.max(0, next - 1)]),
            Math.abs(x - centres[Math.min(centres.length - 1, next)]));
    if (nearest > REACH * bandwidth) {
      return 0;
    }
    // Kernels beyond this add less than exp(-40) of the nearest one's height.
    double window = Math.hypot(nearest, 9 * bandwidth);
    double sum = 0;
    for (int i = firstFrom(x - window); i < centres.length && centres[i] <= x + window; i++) {
      double z = (x - centres[i]) / bandwidth;
      sum += weights[i] * Math.exp(-z * z / 2);
    }
    return sum / bandwidth;
  }

  private int firstFrom(double x) {
    int found = Arrays.binarySearch(centres, x);
    return found < 0 ? -found - 1 : found;
  }

  private static FitException tooNarrow() {
    return new FitException(
        "The bandwidth is too small for the spread of the values. Give a larger one.");
  }
}
