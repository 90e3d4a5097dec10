package org.leeway.model.internal.rules;

import static org.leeway.model.environment.EnvironmentPackage.Literals.ENVIRONMENT__WATER_DEPTH;
import static org.leeway.model.internal.rules.Values.LENGTH_TOLERANCE;
import static org.leeway.model.internal.rules.Values.metres;
import static org.leeway.model.internal.rules.Values.si;

import org.leeway.model.environment.Environment;
import org.leeway.model.internal.Words;
import org.leeway.model.turbine.Floater;
import org.leeway.model.turbine.LayeredSoil;
import org.leeway.model.turbine.Monopile;
import org.leeway.model.turbine.MooringLine;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.turbine.TurbinePackage.Literals;

/** Checks that a turbine's foundation suits the depth of its site. */
final class SitingRules {
  private final Findings findings;

  SitingRules(Findings findings) {
    this.findings = findings;
  }

  void check(Turbine turbine, Environment site) {
    double depth = si(site, ENVIRONMENT__WATER_DEPTH);
    String seaBed = "the sea bed of " + Words.label(site) + ", " + metres(depth) + " down";
    if (turbine.getFoundation() instanceof Monopile pile) {
      checkPile(pile, depth, seaBed);
    } else if (turbine.getFoundation() instanceof Floater floater) {
      if (si(floater, Literals.FLOATER__DRAFT) >= depth) {
        findings.error(
            floater,
            Literals.FLOATER__DRAFT,
            "The keel touches " + seaBed + ". Check the draft and the water depth.");
      } else {
        floater.getMooringLines().forEach(line -> checkLine(line, depth, seaBed));
      }
    }
  }

  private void checkPile(Monopile pile, double depth, String seaBed) {
    double embedded = -depth - TubeRules.base(pile);
    if (embedded < -LENGTH_TOLERANCE) {
      findings.error(
          pile,
          Literals.TUBE__BASE_ELEVATION,
          "The pile does not reach " + seaBed + ". Lengthen it, or check the water depth.");
    } else if (pile.getSoil() instanceof LayeredSoil soil) {
      double described = Values.sum(soil.getLayers(), Literals.SOIL_LAYER__THICKNESS);
      if (embedded <= LENGTH_TOLERANCE) {
        findings.error(
            pile,
            Literals.TUBE__BASE_ELEVATION,
            "The pile ends at " + seaBed + ", so the soil layers cannot hold it. Lengthen it.");
      } else if (described < embedded - LENGTH_TOLERANCE) {
        findings.error(
            soil,
            Literals.LAYERED_SOIL__LAYERS,
            "The layers end above the pile tip, which is "
                + metres(embedded)
                + " below the mudline. Add a layer.");
      }
    }
  }

  private void checkLine(MooringLine line, double depth, String seaBed) {
    double across =
        si(line, Literals.MOORING_LINE__ANCHOR_RADIUS)
            - si(line, Literals.MOORING_LINE__FAIRLEAD_RADIUS);
    double down = depth + si(line, Literals.MOORING_LINE__FAIRLEAD_ELEVATION);
    double length = si(line, Literals.MOORING_LINE__LENGTH);
    if (length < Math.hypot(across, down)) {
      findings.warning(
          line,
          Literals.MOORING_LINE__LENGTH,
          "The line must stretch to reach its anchor on " + seaBed + ". Check its length.");
    } else if (across > 0 && length > across + down) {
      findings.warning(
          line,
          Literals.MOORING_LINE__LENGTH,
          "The line lies slack on " + seaBed + ", and holds nothing at rest. Check its length.");
    }
  }
}
