package org.leeway.coupled.internal.rotor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.leeway.coupled.internal.model.Curve;
import org.leeway.coupled.internal.model.RotorDesign;

/**
 * A blade as masses on a twisted beam, whose flap and edge bending are coupled. Its lowest modes
 * come from Stodola's iteration: load it with its own inertia, and see how it bends. Immutable.
 */
final class BladeStructure {
  private static final int LUMPS = 100;
  private static final int ITERATIONS = 80;

  /** The sums of mass times the distance from the apex to the powers 0, 1 and 2. */
  final double[] moments = new double[3];

  final BladeMode[] modes;
  private final double length;
  private final double hubRadius;
  private final double[] spans = new double[LUMPS];
  private final double[] masses = new double[LUMPS];
  private final double[] twists = new double[LUMPS];
  private final BladeElement[] elements;

  BladeStructure(RotorDesign rotor, BladeElement[] elements) {
    this.elements = elements;
    RotorDesign.Blade blade = rotor.blade();
    length = rotor.length() / LUMPS;
    hubRadius = rotor.hubRadius();
    Arrays.setAll(spans, i -> (i + 0.5) * length);
    Curve twist = BladeElement.along(rotor, RotorDesign.Section::twist);
    Arrays.setAll(twists, i -> twist.at(spans[i]));
    double sum = Arrays.stream(spans).map(blade.massPerLength()::at).sum();
    for (int i = 0; i < LUMPS; i++) {
      masses[i] = blade.mass() * blade.massPerLength().at(spans[i]) / sum;
      double radius = hubRadius + spans[i];
      moments[0] += masses[i];
      moments[1] += masses[i] * radius;
      moments[2] += masses[i] * radius * radius;
    }
    modes = blade.flapStiffness().isEmpty() ? new BladeMode[0] : modes(blade);
  }

  private BladeMode[] modes(RotorDesign.Blade blade) {
    double[] flap = compliance(blade.flapStiffness());
    double[] edge = compliance(blade.edgeStiffness());
    for (int pass = 0; pass < 3 && blade.flapFrequency().isPresent(); pass++) {
      double wanted = 2 * Math.PI * blade.flapFrequency().getAsDouble();
      double ratio = lowest(1, flap, edge)[0].frequency() / wanted;
      Arrays.setAll(flap, i -> flap[i] * ratio * ratio);
    }
    return lowest(blade.edgeStiffness().isPresent() ? 3 : 2, flap, edge);
  }

  private double[] compliance(Optional<Curve> stiffness) {
    return Arrays.stream(spans).map(s -> stiffness.map(ei -> 1 / ei.at(s)).orElse(0.0)).toArray();
  }

  private BladeMode[] lowest(int count, double[] flap, double[] edge) {
    double[][] compliance = new double[LUMPS][];
    for (int i = 0; i < LUMPS; i++) {
      double cos = QuickMath.cos(twists[i]);
      double sin = QuickMath.sin(twists[i]);
      compliance[i] =
          new double[] {
            flap[i] * cos * cos + edge[i] * sin * sin,
            (flap[i] - edge[i]) * cos * sin,
            flap[i] * sin * sin + edge[i] * cos * cos
          };
    }
    List<double[][]> found = new ArrayList<>();
    BladeMode[] result = new BladeMode[count];
    for (int k = 0; k < count; k++) {
      // Rows: the two deflections, then the two slopes.
      double[][] shape = {spans.clone(), spans.clone(), new double[LUMPS], new double[LUMPS]};
      double growth = 1;
      for (int pass = 0; pass < ITERATIONS; pass++) {
        shape = bend(shape, compliance);
        for (double[][] lower : found) {
          combine(shape, 1, lower, -massProduct(shape, lower));
        }
        growth = Math.sqrt(massProduct(shape, shape));
        combine(shape, 1 / growth, shape, 0);
      }
      found.add(shape);
      result[k] = mode(shape, 1 / Math.sqrt(growth));
    }
    return result;
  }

  /** The deflection under forces of mass times a shape. */
  private double[][] bend(double[][] shape, double[][] compliance) {
    double[][] moment = new double[2][LUMPS];
    double[][] bent = new double[4][LUMPS];
    for (int part = 0; part < 2; part++) {
      double shear = 0;
      for (int i = LUMPS - 2; i >= 0; i--) {
        shear += masses[i + 1] * shape[part][i + 1];
        moment[part][i] = moment[part][i + 1] + shear * length;
      }
    }
    for (int part = 0; part < 2; part++) {
      double slope = 0;
      double deflection = 0;
      for (int i = 0; i < LUMPS; i++) {
        double turn =
            length * (compliance[i][part] * moment[0][i] + compliance[i][part + 1] * moment[1][i]);
        bent[part][i] = deflection;
        bent[2 + part][i] = slope + turn / 2;
        slope += turn;
        deflection += slope * length;
      }
    }
    return bent;
  }

  private double massProduct(double[][] first, double[][] second) {
    double sum = 0;
    for (int i = 0; i < LUMPS; i++) {
      sum += masses[i] * (first[0][i] * second[0][i] + first[1][i] * second[1][i]);
    }
    return sum;
  }

  private static void combine(double[][] shape, double own, double[][] other, double factor) {
    for (int row = 0; row < shape.length; row++) {
      for (int i = 0; i < LUMPS; i++) {
        shape[row][i] = own * shape[row][i] + factor * other[row][i];
      }
    }
  }

  private BladeMode mode(double[][] shape, double frequency) {
    double[] products = new double[3];
    double[] participation = new double[2];
    double[] moment = new double[2];
    double stiffening = 0;
    double tension = 0;
    for (int i = LUMPS - 1; i >= 0; i--) {
      double pull = masses[i] * (hubRadius + spans[i]);
      stiffening +=
          (tension + pull / 2) * length * (shape[2][i] * shape[2][i] + shape[3][i] * shape[3][i]);
      tension += pull;
      for (int part = 0; part < 2; part++) {
        participation[part] += masses[i] * shape[part][i];
        moment[part] += pull * shape[part][i];
        products[2 * part] += masses[i] * shape[part][i] * shape[part][i];
      }
      products[1] += masses[i] * shape[0][i] * shape[1][i];
    }
    double[] tip = new double[2];
    Arrays.setAll(tip, part -> shape[part][LUMPS - 1] + shape[2 + part][LUMPS - 1] * length / 2);
    return new BladeMode(
        frequency,
        stiffening,
        products,
        participation,
        moment,
        tip,
        new double[][] {atElements(shape[0]), atElements(shape[1])},
        new double[][] {atElements(shape[2]), atElements(shape[3])});
  }

  private double[] atElements(double[] values) {
    Curve curve = Curve.of(spans, values);
    return Arrays.stream(elements).mapToDouble(element -> curve.at(element.span)).toArray();
  }
}
