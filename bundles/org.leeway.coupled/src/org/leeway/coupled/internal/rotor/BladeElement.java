package org.leeway.coupled.internal.rotor;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.leeway.coupled.Curve;
import org.leeway.coupled.RotorDesign;
import org.leeway.coupled.RotorDesign.Section;

/** A length of blade with its mean shape and polar. Immutable. */
final class BladeElement {
  /** The elements of a blade; they narrow towards the tip. */
  static final int COUNT = 12;

  private static final int ANGLES = 720;
  private static final int SAMPLES = 16;

  final double span;
  final double radius;
  final double width;
  final double chord;
  final double twist;
  final double prebend;
  final double prebendSlope;

  /** Lift and drag by turns, at even steps of the angle of attack. */
  private final double[] polar = new double[2 * ANGLES + 4];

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
    for (Section section : rotor.sections()) {
      Curve share = along(rotor, other -> other == section ? other.chord() : 0);
      double weight = 0;
      for (int k = 0; k < SAMPLES; k++) {
        weight += share.at(sample(k)) / area;
      }
      for (int i = 0; weight > 0 && i < polar.length / 2; i++) {
        double angle = 2 * Math.PI * i / ANGLES - Math.PI;
        polar[2 * i] += weight * section.lift().at(angle);
        polar[2 * i + 1] += weight * section.drag().at(angle);
      }
    }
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

  /** Where an angle of attack, from -3 pi to 3 pi, lies in the polar. */
  static double place(double angle) {
    double place = (angle + Math.PI) * (ANGLES / (2 * Math.PI));
    return place < 0 ? place + ANGLES : place >= ANGLES ? place - ANGLES : place;
  }

  double lift(double place) {
    int i = (int) place;
    return polar[2 * i] + (place - i) * (polar[2 * i + 2] - polar[2 * i]);
  }

  double drag(double place) {
    int i = (int) place;
    return polar[2 * i + 1] + (place - i) * (polar[2 * i + 3] - polar[2 * i + 1]);
  }

  private double sample(int k) {
    return span + width * ((k + 0.5) / SAMPLES - 0.5);
  }

  private static double edge(int j) {
    double share = (double) j / COUNT;
    return share + 0.6 * share * (1 - share);
  }
}
