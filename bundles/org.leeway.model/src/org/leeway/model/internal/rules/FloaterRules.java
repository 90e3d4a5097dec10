package org.leeway.model.internal.rules;

import static org.leeway.model.internal.rules.Values.LENGTH_TOLERANCE;
import static org.leeway.model.internal.rules.Values.metres;
import static org.leeway.model.internal.rules.Values.si;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.turbine.ClumpWeight;
import org.leeway.model.turbine.Floater;
import org.leeway.model.turbine.MooringLine;
import org.leeway.model.turbine.SemiSubmersible;
import org.leeway.model.turbine.Spar;
import org.leeway.model.turbine.Tower;
import org.leeway.model.turbine.TurbinePackage.Literals;

/** The physical rules of floaters and their moorings. */
final class FloaterRules {
  private static final int FEWEST_LINES_THAT_HOLD = 3;

  private final Findings findings;

  FloaterRules(Findings findings) {
    this.findings = findings;
  }

  void check(Floater floater, @Nullable Tower tower) {
    double keel = -si(floater, Literals.FLOATER__DRAFT);
    double deck = Double.NaN;
    if (floater instanceof Spar spar) {
      deck = keel + Values.sum(spar.getSections(), Literals.HULL_SECTION__LENGTH);
    } else if (floater instanceof SemiSubmersible semi) {
      deck = si(semi, Literals.SEMI_SUBMERSIBLE__FREEBOARD);
      checkColumns(semi);
    }
    if (deck <= 0) {
      findings.error(
          floater,
          Literals.FLOATER__DRAFT,
          "The hull does not reach the surface. Make it longer than the draft.");
    } else {
      new TubeRules(findings).checkStandsOn(tower, floater, deck);
      checkOnHull(floater, Literals.FLOATER__CENTRE_OF_MASS_ELEVATION, keel, deck);
      for (MooringLine line : floater.getMooringLines()) {
        checkOnHull(line, Literals.MOORING_LINE__FAIRLEAD_ELEVATION, keel, deck);
      }
    }

    findings.uniqueNames(floater.getLineTypes());
    findings.uniqueNames(floater.getMooringLines());
    floater.getMooringLines().forEach(this::checkLine);
    int lines = floater.getMooringLines().size();
    if (lines > 0 && lines < FEWEST_LINES_THAT_HOLD) {
      findings.warning(
          floater,
          Literals.FLOATER__MOORING_LINES,
          "Fewer than three lines cannot hold a floater in every direction. Add lines, unless a"
              + " broken one is what you study.");
    }
  }

  private void checkOnHull(EObject object, EAttribute elevation, double keel, double deck) {
    double given = si(object, elevation);
    if (given < keel - LENGTH_TOLERANCE || given > deck + LENGTH_TOLERANCE) {
      findings.error(
          object,
          elevation,
          "This lies outside the hull, which runs from "
              + metres(keel)
              + " to "
              + metres(deck)
              + ". Measure upwards from the still water level.");
    }
  }

  private void checkColumns(SemiSubmersible semi) {
    findings.below(semi, Literals.SEMI_SUBMERSIBLE__PONTOON_HEIGHT, Literals.FLOATER__DRAFT);
    double offset = si(semi, Literals.SEMI_SUBMERSIBLE__COLUMN_OFFSET);
    double diameter = si(semi, Literals.SEMI_SUBMERSIBLE__COLUMN_DIAMETER);
    double spacing =
        2 * offset * Math.sin(Math.PI / si(semi, Literals.SEMI_SUBMERSIBLE__COLUMN_COUNT));
    if (spacing < diameter
        || 2 * offset < diameter + si(semi, Literals.SEMI_SUBMERSIBLE__CENTRE_COLUMN_DIAMETER)) {
      findings.error(
          semi,
          Literals.SEMI_SUBMERSIBLE__COLUMN_OFFSET,
          "The columns overlap. Move them outwards or make them thinner.");
    }
  }

  private void checkLine(MooringLine line) {
    findings.below(
        line, Literals.MOORING_LINE__FAIRLEAD_RADIUS, Literals.MOORING_LINE__ANCHOR_RADIUS);
    for (ClumpWeight weight : line.getClumpWeights()) {
      if (si(weight, Literals.CLUMP_WEIGHT__DISTANCE) >= si(line, Literals.MOORING_LINE__LENGTH)) {
        findings.error(
            weight,
            Literals.CLUMP_WEIGHT__DISTANCE,
            "The weight lies beyond the end of the line. Move it towards the fairlead.");
      }
    }
  }
}
