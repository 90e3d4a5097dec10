package org.leeway.coupled.internal.rotor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.leeway.coupled.internal.model.Curve;
import org.leeway.coupled.internal.model.RotorDesign;
import org.leeway.coupled.internal.model.RotorDesign.Section;

/** A length of blade with its mean shape and polar. Immutable. */
final class BladeElement {
  /** The elements of a blade; they narrow towards the tip. */
  static final int COUNT = 12;

  private static final int SAMPLES = 16;

  final double span;
  final double radius;
  final double width;
  final double chord;
  final double twist;
  final double prebend;
  final double prebendSlope;
  final Polar polar;

  private BladeElement(RotorDesign rotor, double inner, double outer) {
    span = (inner + outer) / 2;
    radius = rotor.hubRadius() + span;
    width = outer - inner;
    Curve chords = along(rotor, Section::chord);
    Curve twists = along(rotor, Section::twist);
    Curve prebends = along(rotor, Section::prebend);
    double area = 0;
    double twistSum = 0;
    for (int k = 0; k < SAMPLES; k++) {
      area += chords.at(sample(k));
      twistSum += chords.at(sample(k)) * twists.at(sample(k));
    }
    chord = area / SAMPLES;
    twist = area > 0 ? twistSum / area : 0;
    prebend = prebends.at(span);
    prebendSlope = (prebends.at(outer) - prebends.at(inner)) / width;
    List<Section> near = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    for (Section section : rotor.sections()) {
      Curve share = along(rotor, other -> other == section ? other.chord() : 0);
      double weight = IntStream.range(0, SAMPLES).mapToDouble(k -> share.at(sample(k))).sum();
      if (weight > 0) {
        near.add(section);
        weights.add(weight / area);
      }
    }
    polar = new Polar(blend(near, weights, Section::lift), blend(near, weights, Section::drag));
  }

  static BladeElement[] of(RotorDesign rotor) {
    BladeElement[] elements = new BladeElement[COUNT];
    for (int j = 0; j < COUNT; j++) {
      elements[j] = new BladeElement(rotor, edge(j) * rotor.length(), edge(j + 1) * rotor.length());
    }
    return elements;
  }

  /** A property of the sections by span; 0 if there are none. */
  static Curve along(RotorDesign rotor, ToDoubleFunction<Section> property) {
    List<Section> sections = rotor.sections();
    return sections.isEmpty()
        ? Curve.constant(0)
        : Curve.of(
            sections.stream().mapToDouble(Section::span).toArray(),
            sections.stream().mapToDouble(property).toArray());
  }

  private static DoubleUnaryOperator blend(
      List<Section> sections, List<Double> weights, Function<Section, Curve> coefficient) {
    return angle -> {
      double sum = 0;
      for (int i = 0; i < sections.size(); i++) {
        sum += weights.get(i) * coefficient.apply(sections.get(i)).at(angle);
      }
      return sum;
    };
  }

  private double sample(int k) {
    return span + width * ((k + 0.5) / SAMPLES - 0.5);
  }

  private static double edge(int j) {
    double share = (double) j / COUNT;
    return share + 0.6 * share * (1 - share);
  }
}
