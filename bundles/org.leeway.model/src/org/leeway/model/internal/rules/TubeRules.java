package org.leeway.model.internal.rules;

import static org.leeway.model.internal.rules.Values.LENGTH_TOLERANCE;
import static org.leeway.model.internal.rules.Values.metres;
import static org.leeway.model.internal.rules.Values.si;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.internal.Words;
import org.leeway.model.turbine.Can;
import org.leeway.model.turbine.Monopile;
import org.leeway.model.turbine.MudlineSprings;
import org.leeway.model.turbine.PointMass;
import org.leeway.model.turbine.Tower;
import org.leeway.model.turbine.TransitionPiece;
import org.leeway.model.turbine.Tube;
import org.leeway.model.turbine.TurbinePackage.Literals;

/** The physical rules of towers, piles and soil. */
final class TubeRules {
  /** Real towers stay below a few hundred, so more suggests a slip in a unit. */
  private static final double LARGEST_USUAL_SLENDERNESS = 1000;

  private final Findings findings;

  TubeRules(Findings findings) {
    this.findings = findings;
  }

  /** The elevation of the upper end of a tube, or NaN. */
  static double top(@Nullable Tube tube) {
    return tube == null
        ? Double.NaN
        : base(tube) + Values.sum(tube.getCans(), Literals.CAN__LENGTH);
  }

  static double base(@Nullable Tube tube) {
    return si(tube, Literals.TUBE__BASE_ELEVATION);
  }

  void check(Tube tube) {
    for (Can can : tube.getCans()) {
      checkWall(can, Literals.CAN__THICKNESS, si(can, Literals.CAN__DIAMETER));
      checkWall(
          can,
          Values.isGiven(can, Literals.CAN__TOP_THICKNESS)
              ? Literals.CAN__TOP_THICKNESS
              : Literals.CAN__THICKNESS,
          si(can, Literals.CAN__TOP_DIAMETER, Literals.CAN__DIAMETER));
    }
    for (PointMass mass : tube.getPointMasses()) {
      double elevation = si(mass, Literals.POINT_MASS__ELEVATION);
      if (elevation < base(tube) - LENGTH_TOLERANCE || elevation > top(tube) + LENGTH_TOLERANCE) {
        findings.error(
            mass,
            Literals.POINT_MASS__ELEVATION,
            "The mass is not on the "
                + Words.label(tube)
                + ", which runs from "
                + metres(base(tube))
                + " to "
                + metres(top(tube))
                + ". Measure its elevation from the still water level.");
      }
    }
  }

  private void checkWall(Can can, EAttribute thickness, double diameter) {
    double wall = si(can, thickness);
    if (wall >= diameter / 2) {
      findings.error(
          can, thickness, "The wall must be thinner than the can's radius. Check the units.");
    } else if (diameter > LARGEST_USUAL_SLENDERNESS * wall) {
      findings.warning(
          can, thickness, "The diameter is over 1000 times the wall thickness. Check the units.");
    }
  }

  void checkMonopile(Monopile pile, @Nullable Tower tower) {
    check(pile);
    TransitionPiece piece = pile.getTransitionPiece();
    if (piece != null) {
      check(piece);
      if (base(piece) > top(pile) + LENGTH_TOLERANCE || base(piece) < base(pile)) {
        findings.error(
            piece,
            Literals.TUBE__BASE_ELEVATION,
            "The transition piece does not sit on the pile, whose top is at "
                + metres(top(pile))
                + ". Let it start there, or lower down for an overlap.");
      }
    }
    checkStandsOn(tower, piece != null ? piece : pile, top(piece != null ? piece : pile));
    if (pile.getSoil() instanceof MudlineSprings springs) {
      double coupling = si(springs, Literals.MUDLINE_SPRINGS__COUPLING);
      if (coupling * coupling
          >= si(springs, Literals.MUDLINE_SPRINGS__LATERAL)
              * si(springs, Literals.MUDLINE_SPRINGS__ROCKING)) {
        findings.error(
            springs,
            Literals.MUDLINE_SPRINGS__COUPLING,
            "These springs are unstable: the square of the coupling must be below the product of"
                + " the lateral and rocking stiffness. Check the units.");
      } else if (coupling > 0) {
        findings.warning(
            springs,
            Literals.MUDLINE_SPRINGS__COUPLING,
            "The coupling of a pile in soil is negative. Check its sign.");
      }
    }
  }

  void checkStandsOn(@Nullable Tower tower, EObject support, double top) {
    if (tower != null && Math.abs(base(tower) - top) > LENGTH_TOLERANCE) {
      findings.error(
          tower,
          Literals.TUBE__BASE_ELEVATION,
          "The tower does not stand on the "
              + Words.label(support)
              + ", whose top is at "
              + metres(top)
              + ". Make the two meet.");
    }
  }
}
