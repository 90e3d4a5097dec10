package org.leeway.model.internal.rules;

import static org.leeway.model.internal.rules.Values.LENGTH_TOLERANCE;
import static org.leeway.model.internal.rules.Values.metres;
import static org.leeway.model.internal.rules.Values.si;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leeway.model.turbine.Blade;
import org.leeway.model.turbine.Control;
import org.leeway.model.turbine.Floater;
import org.leeway.model.turbine.Material;
import org.leeway.model.turbine.Monopile;
import org.leeway.model.turbine.Rotor;
import org.leeway.model.turbine.Tower;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.turbine.TurbinePackage.Literals;
import org.leeway.model.turbine.YieldStep;

/** The physical rules of a turbine's materials, rotor and controller. */
final class TurbineRules {
  /** No structural material stays elastic beyond this strain, so more means a slip in a unit. */
  private static final double LARGEST_YIELD_STRAIN = 0.1;

  private final Findings findings;

  TurbineRules(Findings findings) {
    this.findings = findings;
  }

  void check(Turbine turbine) {
    findings.uniqueNames(turbine.getMaterials());
    turbine.getMaterials().forEach(this::checkMaterial);
    Tower tower = turbine.getTower();
    if (turbine.getRotor() != null) {
      checkRotor(turbine.getRotor(), TubeRules.top(tower));
    }
    if (turbine.getControl() != null) {
      checkControl(turbine.getControl());
    }
    TubeRules tubes = new TubeRules(findings);
    if (tower != null) {
      tubes.check(tower);
    }
    if (turbine.getFoundation() instanceof Monopile pile) {
      tubes.checkMonopile(pile, tower);
    } else if (turbine.getFoundation() instanceof Floater floater) {
      new FloaterRules(findings).check(floater, tower);
    }
  }

  private void checkMaterial(Material material) {
    double strength = si(material, Literals.MATERIAL__YIELD_STRENGTH);
    if (strength > LARGEST_YIELD_STRAIN * si(material, Literals.MATERIAL__YOUNGS_MODULUS)) {
      findings.error(
          material,
          Literals.MATERIAL__YIELD_STRENGTH,
          "The yield strength is more than a tenth of Young's modulus. Check the units of both.");
    }
    findings.rising(material.getYieldSteps(), Literals.YIELD_STEP__ABOVE_THICKNESS);
    for (YieldStep step : material.getYieldSteps()) {
      double thicker = si(step, Literals.YIELD_STEP__YIELD_STRENGTH);
      if (thicker > strength) {
        findings.warning(
            step,
            Literals.YIELD_STEP__YIELD_STRENGTH,
            "This plate is stronger than a thinner one, which is unusual. Check the value.");
      }
      strength = thicker;
    }
  }

  private void checkRotor(Rotor rotor, double towerTop) {
    findings.below(rotor, Literals.ROTOR__HUB_RADIUS, Literals.ROTOR__RADIUS);
    findings.below(rotor, Literals.ROTOR__RADIUS, Literals.ROTOR__HUB_HEIGHT);
    findings.uniqueNames(rotor.getAirfoils());
    if (si(rotor, Literals.ROTOR__HUB_HEIGHT) < towerTop - LENGTH_TOLERANCE) {
      findings.error(
          rotor,
          Literals.ROTOR__HUB_HEIGHT,
          "The hub is below the tower top, at "
              + metres(towerTop)
              + ". Raise the hub or shorten the tower.");
    }
    Blade blade = rotor.getBlade();
    if (blade == null) {
      return;
    }
    if (!Values.isGiven(blade, Literals.BLADE__MASS) && blade.getStructuralStations().isEmpty()) {
      findings.error(
          blade, Literals.BLADE__MASS, "The blade has no mass. Give it, or structural stations.");
    }
    double length = si(rotor, Literals.ROTOR__RADIUS) - si(rotor, Literals.ROTOR__HUB_RADIUS);
    checkStations(blade.getAeroStations(), Literals.AERO_STATION__SPAN, length);
    checkStations(blade.getStructuralStations(), Literals.STRUCTURAL_STATION__SPAN, length);
  }

  private void checkStations(List<? extends EObject> stations, EAttribute span, double length) {
    findings.rising(stations, span);
    if (stations.size() == 1) {
      findings.error(stations.get(0), span, "One station cannot describe a blade. Add more.");
    }
    for (EObject station : stations) {
      if (length > 0 && si(station, span) > length + LENGTH_TOLERANCE) {
        findings.error(
            station,
            span,
            "The station lies beyond the tip of the blade, which is "
                + metres(length)
                + " long. Measure the span from the root.");
      }
    }
  }

  private void checkControl(Control control) {
    findings.below(
        control, Literals.CONTROL__CUT_IN_WIND_SPEED, Literals.CONTROL__RATED_WIND_SPEED);
    findings.below(
        control, Literals.CONTROL__RATED_WIND_SPEED, Literals.CONTROL__CUT_OUT_WIND_SPEED);
    findings.notAbove(
        control, Literals.CONTROL__MINIMUM_ROTOR_SPEED, Literals.CONTROL__RATED_ROTOR_SPEED);
    findings.rising(control.getPitchGains(), Literals.PITCH_GAIN__PITCH);
  }
}
