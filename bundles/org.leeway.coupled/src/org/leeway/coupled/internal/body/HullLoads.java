package org.leeway.coupled.internal.body;

import java.util.Arrays;
import java.util.List;
import org.leeway.coupled.internal.body.WettedHull.Obstacle;
import org.leeway.coupled.internal.field.PeriodicSeries;
import org.leeway.coupled.internal.field.Synthesis;
import org.leeway.coupled.internal.field.WaveTrain;
import org.leeway.coupled.internal.field.WaveTrain.Wave;
import org.leeway.coupled.internal.model.FoundationDesign;
import org.leeway.coupled.internal.model.Sea;

/** The waves' inertia and drift forces, the drag, and the moorings' pull on a rigid hull. */
public final class HullLoads implements SeaLoads {
  /** The series: six forces, the surface, two of the drift, and then those of the obstacles. */
  private static final int SURFACE = 6;

  private static final int DRIFT = 7;
  private static final int FLOWS = 9;

  private final WettedHull hull;
  private final double cos;
  private final double sin;
  private final double[][] rigid;
  private final MooringLine[] lines;

  /** Across columns, then at their waterlines, then on faces. */
  private final Obstacle[] obstacles;

  private final int waterlines;
  private final int faces;
  private final double[][] currents;
  private final PeriodicSeries series;
  private final double[] place = new double[6];
  private final double[] speed = new double[6];
  private final double[] total = new double[6];
  private double surface;

  /** The loads of a sea on a floater. */
  public HullLoads(
      Shapes shapes, FoundationDesign.Floating floater, WettedHull hull, Sea sea, WaveTrain waves) {
    this.hull = hull;
    cos = StrictMath.cos(sea.direction());
    sin = StrictMath.sin(sea.direction());
    rigid = rigidMotions(shapes, 0);
    double depth = floater.mooring().depth();
    lines = new MooringLine[floater.lines().size()];
    Arrays.setAll(
        lines,
        i -> new MooringLine(floater.mooring().lines().get(i), floater.lines().get(i), depth));
    List<Obstacle> crests = sea.stretching() == Sea.Stretching.NONE ? List.of() : hull.waterline;
    obstacles =
        List.of(hull.columnDrag, crests, hull.faceDrag).stream()
            .flatMap(List::stream)
            .toArray(Obstacle[]::new);
    waterlines = hull.columnDrag.size();
    faces = waterlines + crests.size();
    currents = new double[obstacles.length][];
    double direction = sea.current().direction();
    for (int k = 0; k < obstacles.length; k++) {
      double current = sea.current().speedAt(obstacles[k].point()[2], depth);
      currents[k] =
          new double[] {current * StrictMath.cos(direction), current * StrictMath.sin(direction)};
    }
    series = waves.series(FLOWS + obstacles.length + crests.size(), this::addWave);
  }

  /** The six motions of the hull at an elevation on its axis, as rows over the coordinates. */
  static double[][] rigidMotions(Shapes shapes, double z) {
    double[][] rows = shapes.motions(z);
    for (double[] row : rows) {
      Arrays.fill(row, shapes.rigid(), shapes.count(), 0);
      Arrays.fill(row, shapes.count() + shapes.rigid(), shapes.heave(), 0);
    }
    return rows;
  }

  @Override
  public void addLoads(
      double time, double strength, double[] position, double[] velocity, double[] force) {
    series.seek(time);
    Small.multiply(rigid, position, place);
    Small.multiply(rigid, velocity, speed);
    surface = strength * series.value(SURFACE);
    for (int i = 0; i < 6; i++) {
      total[i] = strength * series.value(i);
    }
    // Newman's approximation: the slow drift is the square of an envelope.
    double re = strength * series.value(DRIFT);
    double im = strength * series.value(DRIFT + 1);
    total[0] += (re * re + im * im) * cos;
    total[1] += (re * re + im * im) * sin;
    dragColumns(strength);
    dragFaces(strength);
    for (MooringLine line : lines) {
      line.pull(place, speed, total);
    }
    Small.addTransposed(rigid, total, force);
  }

  @Override
  public double surface() {
    return surface;
  }

  /** The tension at a line's fairlead, at the time of the last loads. */
  public double tension(int line) {
    return lines[line].tension();
  }

  /** The number of mooring lines. */
  public int lineCount() {
    return lines.length;
  }

  @Override
  public void restAt(double[] position, double step) {
    Small.multiply(rigid, position, place);
    for (MooringLine line : lines) {
      line.restAt(place, step);
    }
  }

  @Override
  public void advance() {
    for (MooringLine line : lines) {
      line.advance();
    }
  }

  private void addWave(Wave wave, Synthesis synthesis) {
    hull.addForces(wave, cos, sin, synthesis);
    wave.addTo(synthesis, SURFACE, 1, 0);
    double drift = Math.sqrt(hull.drift(wave));
    wave.addTo(synthesis, DRIFT, drift, 0);
    wave.addTo(synthesis, DRIFT + 1, 0, drift);
    for (int k = 0; k < obstacles.length; k++) {
      double[] point = obstacles[k].point();
      double[] along = obstacles[k].along();
      double distance = point[0] * cos + point[1] * sin;
      Wave local = distance == 0 ? wave : wave.at(distance);
      double share = k < faces ? 1 : along[0] * cos + along[1] * sin;
      local.addTo(
          synthesis,
          FLOWS + k,
          share == 0 ? 0 : share * wave.horizontal(point[2]),
          along[2] == 0 ? 0 : wave.vertical(point[2]));
      if (k >= waterlines && k < faces) {
        local.addTo(synthesis, FLOWS + obstacles.length + k - waterlines, 1, 0);
      }
    }
  }

  private void dragColumns(double strength) {
    for (int k = 0; k < faces; k++) {
      double[] at = obstacles[k].point();
      double flow = strength * series.value(FLOWS + k);
      double x = flow * cos + currents[k][0] - (speed[0] + speed[4] * at[2] - speed[5] * at[1]);
      double y = flow * sin + currents[k][1] - (speed[1] + speed[5] * at[0] - speed[3] * at[2]);
      double scale = obstacles[k].drag() * Math.sqrt(x * x + y * y);
      if (k >= waterlines) {
        // The length that a crest wets, or a trough dries.
        double risen = place[2] + place[3] * at[1] - place[4] * at[0];
        scale *= strength * (series.value(FLOWS + obstacles.length + k - waterlines) - risen);
      }
      total[0] += scale * x;
      total[1] += scale * y;
      total[3] -= scale * y * at[2];
      total[4] += scale * x * at[2];
      total[5] += scale * (y * at[0] - x * at[1]);
    }
  }

  private void dragFaces(double strength) {
    for (int k = faces; k < obstacles.length; k++) {
      double[] along = obstacles[k].along();
      double flow =
          strength * series.value(FLOWS + k)
              + currents[k][0] * along[0]
              + currents[k][1] * along[1]
              - Small.dot(along, speed);
      double push = obstacles[k].drag() * flow * Math.abs(flow);
      for (int i = 0; i < 6; i++) {
        total[i] += push * along[i];
      }
    }
  }
}
