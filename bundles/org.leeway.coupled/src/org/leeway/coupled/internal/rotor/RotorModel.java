package org.leeway.coupled.internal.rotor;

import java.util.Arrays;
import java.util.Optional;
import org.leeway.coupled.internal.model.NacelleDesign;
import org.leeway.coupled.internal.model.PerformanceTable;
import org.leeway.coupled.internal.model.RotorDesign;

/** What all runs of a rotor share: its elements, induction tables and modes. Immutable. */
public final class RotorModel {
  /** The slope of a thick airfoil's lift, per radian. */
  private static final double STEEPEST_LIFT = 7.3;

  /** Over the radius, near the tip. */
  private static final double USUAL_CHORD = 0.04;

  final RotorDesign design;
  final NacelleDesign nacelle;
  final BladeElement[] elements;
  final BladeStructure blade;
  final double tipPrebend;
  private final InductionTable[] tables;

  /** Prepares a rotor, which takes some tens of milliseconds. */
  public RotorModel(RotorDesign design, NacelleDesign nacelle) {
    this.design = design;
    this.nacelle = nacelle;
    elements = BladeElement.of(design);
    blade = new BladeStructure(design, elements);
    tipPrebend = BladeElement.along(design, RotorDesign.Section::prebend).at(design.length());
    tables =
        Arrays.stream(elements)
            .filter(element -> design.sections().size() > 1)
            .map(element -> new InductionTable(design, element))
            .toArray(InductionTable[]::new);
  }

  /** What was prepared. */
  public RotorDesign design() {
    return design;
  }

  /** What carries the rotor. */
  public NacelleDesign nacelle() {
    return nacelle;
  }

  /** The mass of hub and blades. */
  public double mass() {
    return nacelle.hubMass() + design.bladeCount() * blade.moments[0];
  }

  /** That mass times the distance of its centre downwind of the apex, along the shaft. */
  public double firstMoment() {
    return -design.bladeCount() * blade.moments[1] * QuickMath.sin(design.cone());
  }

  /** The inertia of hub and blades about the shaft. */
  public double shaftInertia() {
    double cos = QuickMath.cos(design.cone());
    return nacelle.hubInertia() + design.bladeCount() * blade.moments[2] * cos * cos;
  }

  /** Their inertia about any axis through the apex and across the shaft. */
  public double crossInertia() {
    double sin = QuickMath.sin(design.cone());
    return design.bladeCount() * blade.moments[2] * (1 + sin * sin) / 2;
  }

  /** The inertia that resists a change of the rotor's speed. */
  public double spinInertia() {
    return shaftInertia() + nacelle.gearRatio() * nacelle.gearRatio() * nacelle.generatorInertia();
  }

  /** The blade's angular frequencies at rest. */
  public double[] bladeFrequencies() {
    return Arrays.stream(blade.modes).mapToDouble(BladeMode::frequency).toArray();
  }

  /** The most force per speed with which the air damps an element, at a rotor speed. */
  double airDamping(BladeElement element, double speed) {
    double chord = tables.length > 0 ? element.chord : USUAL_CHORD * design.radius();
    double area = chord * element.width;
    return 0.5 * design.airDensity() * STEEPEST_LIFT * area * speed * element.radius;
  }

  Aerodynamics aerodynamics(boolean wake) {
    Optional<Aerodynamics> fromElements =
        tables.length == 0
            ? Optional.empty()
            : Optional.of(new ElementAerodynamics(design, elements, tables, wake));
    Optional<PerformanceTable> table = design.table();
    return table.isPresent()
        ? new TableAerodynamics(design, table.get(), elements, fromElements)
        : fromElements.orElseThrow();
  }
}
