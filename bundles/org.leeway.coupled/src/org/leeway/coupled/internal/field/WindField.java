package org.leeway.coupled.internal.field;

import java.util.List;
import org.leeway.coupled.internal.model.Scenario;
import org.leeway.coupled.internal.model.Wind;
import org.leeway.probability.RandomStream;

/**
 * The wind over the rotor, on a polar grid: the hub, and rings at equal distances out to the tips.
 * Spoke 0 points up, and the spokes follow the blades' turning. Not thread-safe.
 */
public final class WindField {
  /** The number of rings, besides the hub. */
  public static final int RINGS = 6;

  /** The number of points on a ring. */
  public static final int SPOKES = 32;

  /** The number of all points. */
  public static final int POINTS = 1 + RINGS * SPOKES;

  private final Wind wind;
  private final double radius;
  private final double hubHeight;
  private final PeriodicSeries[] components;
  private final double[] means = new double[POINTS];
  private double gust;

  /** The mean wind with fluctuations along x, or along x, y and z, at each {@link #point}. */
  public WindField(Wind wind, double radius, double hubHeight, List<PeriodicSeries> fluctuations) {
    this.wind = wind;
    this.radius = radius;
    this.hubHeight = hubHeight;
    components = fluctuations.toArray(PeriodicSeries[]::new);
    for (int ring = 0; ring <= RINGS; ring++) {
      for (int spoke = 0; spoke < SPOKES; spoke++) {
        double up = radius * ring / RINGS * StrictMath.cos(2 * Math.PI * spoke / SPOKES);
        means[point(ring, spoke)] = meanAt(hubHeight + up);
      }
    }
  }

  /**
   * Draws a scenario's wind. The components across it are drawn only for a parked rotor: beside the
   * speed of a turning blade they are small, and without coherence they cancel along it.
   */
  public static WindField of(Scenario scenario, double radius, double hubHeight) {
    Wind wind = scenario.wind();
    double period = scenario.period();
    if (wind.deviation() == 0) {
      PeriodicSeries none = new PeriodicSeries(new float[1][POINTS], period);
      return new WindField(wind, radius, hubHeight, List.of(none));
    }
    Turbulence turbulence = new Turbulence(wind, period);
    long seed = scenario.seed();
    PeriodicSeries along =
        new PeriodicSeries(turbulence.along(radius, RandomStream.of(seed, 1)), period);
    if (!scenario.parked()) {
      return new WindField(wind, radius, hubHeight, List.of(along));
    }
    float[][] lateral = turbulence.across(2.7, 0.8, RandomStream.of(seed, 2));
    float[][] upward = turbulence.across(0.66, 0.5, RandomStream.of(seed, 3));
    return new WindField(
        wind,
        radius,
        hubHeight,
        List.of(along, new PeriodicSeries(lateral, period), new PeriodicSeries(upward, period)));
  }

  /** The index of a point; ring 0 is the hub. */
  public static int point(int ring, int spoke) {
    return ring == 0 ? 0 : 1 + (ring - 1) * SPOKES + spoke;
  }

  /** The mean speed at an elevation. */
  public double meanAt(double elevation) {
    return wind.speed()
        * StrictMath.pow(Math.max(elevation, 0.1) / hubHeight, wind.shearExponent());
  }

  /** Moves to a time. */
  public void seek(double time) {
    for (PeriodicSeries component : components) {
      component.seek(time);
    }
    gust = wind.gust().speed(time);
  }

  /** 1 if the wind blows only along x, and otherwise 3. */
  public int components() {
    return components.length;
  }

  /** The speed along x at the hub. */
  public double atHub() {
    return wind.speed() + gust + components[0].value(0);
  }

  /** The speed along x, averaged over the rotor's disc. */
  public double overRotor() {
    double sum = 0;
    double weights = 0;
    for (int point = 1; point < POINTS; point++) {
      int ring = 1 + (point - 1) / SPOKES;
      double weight = ring == RINGS ? ring / 2.0 : ring;
      sum += weight * (means[point] + components[0].value(point));
      weights += weight;
    }
    return gust + sum / weights;
  }

  /** Writes {@code out[component][ring]} along a blade, whose azimuth is from 0 to 1 turn. */
  public void alongBlade(double turns, double[][] out) {
    double place = turns * SPOKES;
    int spoke = Math.min((int) place, SPOKES - 1);
    int next = (spoke + 1) % SPOKES;
    double share = place - spoke;
    for (int c = 0; c < components.length; c++) {
      PeriodicSeries series = components[c];
      double[] rings = out[c];
      rings[0] = series.value(0);
      for (int ring = 1; ring <= RINGS; ring++) {
        double first = series.value(point(ring, spoke));
        rings[ring] = first + share * (series.value(point(ring, next)) - first);
      }
    }
    double[] along = out[0];
    for (int ring = 0; ring <= RINGS; ring++) {
      double first = means[point(ring, spoke)];
      along[ring] += gust + first + share * (means[point(ring, next)] - first);
    }
  }

  /** What a component adds to the mean at an elevation under the hub, gust included. */
  public double fluctuationAt(int component, double elevation) {
    if (component >= components.length) {
      return 0;
    }
    double place = (hubHeight - elevation) / radius * RINGS;
    place = place < 0 ? 0 : place > RINGS ? RINGS : place;
    int ring = Math.min((int) place, RINGS - 1);
    double inner = components[component].value(point(ring, SPOKES / 2));
    double outer = components[component].value(point(ring + 1, SPOKES / 2));
    return inner + (place - ring) * (outer - inner) + (component == 0 ? gust : 0);
  }
}
