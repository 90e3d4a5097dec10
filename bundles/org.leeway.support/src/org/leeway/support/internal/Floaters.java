package org.leeway.support.internal;

import static org.leeway.model.Quantities.findSi;
import static org.leeway.model.Quantities.si;
import static org.leeway.model.environment.EnvironmentPackage.Literals.ENVIRONMENT__WATER_DENSITY;
import static org.leeway.model.environment.EnvironmentPackage.Literals.ENVIRONMENT__WATER_DEPTH;

import java.util.ArrayList;
import java.util.List;
import org.leeway.model.environment.Environment;
import org.leeway.model.turbine.ClumpWeight;
import org.leeway.model.turbine.Floater;
import org.leeway.model.turbine.HullSection;
import org.leeway.model.turbine.LineType;
import org.leeway.model.turbine.MooringLine;
import org.leeway.model.turbine.Spar;
import org.leeway.model.turbine.TurbinePackage.Literals;
import org.leeway.structure.internal.BeamModel;
import org.leeway.structure.internal.Catenary;
import org.leeway.structure.internal.FloatingBody;
import org.leeway.structure.internal.Hull;
import org.leeway.structure.internal.Mooring;
import org.leeway.structure.internal.Support;

/** Reads the hull and the lines of a floater. */
final class Floaters {
  private Floaters() {}

  static FloatingBody body(Floater floater, BeamModel tower, Environment site) {
    FloatingBody.Platform platform =
        new FloatingBody.Platform(
            si(floater, Literals.FLOATER__MASS),
            si(floater, Literals.FLOATER__CENTRE_OF_MASS_ELEVATION),
            si(floater, Literals.FLOATER__PITCH_INERTIA),
            si(floater, Literals.FLOATER__YAW_INERTIA),
            si(floater, Literals.FLOATER__YAW_STIFFNESS));
    return new FloatingBody(hull(floater, site), platform, tower, mooring(floater, site));
  }

  private static Mooring mooring(Floater floater, Environment site) {
    List<Mooring.Line> lines = new ArrayList<>();
    for (MooringLine line : floater.getMooringLines()) {
      lines.add(
          new Mooring.Line(
              catenary(line, si(site, ENVIRONMENT__WATER_DENSITY)),
              si(line, Literals.MOORING_LINE__HEADING),
              si(line, Literals.MOORING_LINE__FAIRLEAD_RADIUS),
              si(line, Literals.MOORING_LINE__FAIRLEAD_ELEVATION),
              si(line, Literals.MOORING_LINE__ANCHOR_RADIUS)));
    }
    return new Mooring(lines, si(site, ENVIRONMENT__WATER_DEPTH));
  }

  private static Catenary catenary(MooringLine line, double waterDensity) {
    LineType type = line.getType();
    double diameter =
        findSi(type, Literals.LINE_TYPE__VOLUME_DIAMETER)
            .orElse(si(type, Literals.LINE_TYPE__DIAMETER));
    double displaced = waterDensity * Math.PI / 4 * diameter * diameter;
    List<Catenary.Clump> clumps = new ArrayList<>();
    for (ClumpWeight clump : line.getClumpWeights()) {
      clumps.add(
          new Catenary.Clump(
              si(clump, Literals.CLUMP_WEIGHT__DISTANCE),
              si(clump, Literals.CLUMP_WEIGHT__SUBMERGED_WEIGHT)));
    }
    return Catenary.of(
        si(line, Literals.MOORING_LINE__LENGTH),
        Support.GRAVITY * (si(type, Literals.LINE_TYPE__MASS_PER_LENGTH) - displaced),
        si(type, Literals.LINE_TYPE__AXIAL_STIFFNESS),
        clumps);
  }

  private static Hull hull(Floater floater, Environment site) {
    double draft = si(floater, Literals.FLOATER__DRAFT);
    Hull.Fluid fluid =
        new Hull.Fluid(
            si(site, ENVIRONMENT__WATER_DENSITY),
            si(floater, Literals.FLOATER__ADDED_MASS_COEFFICIENT),
            findSi(floater, Literals.FLOATER__HEAVE_ADDED_MASS));
    if (floater instanceof Spar spar) {
      List<Hull.Section> sections = new ArrayList<>();
      for (HullSection section : spar.getSections()) {
        double diameter = si(section, Literals.HULL_SECTION__DIAMETER);
        sections.add(
            new Hull.Section(
                si(section, Literals.HULL_SECTION__LENGTH),
                diameter,
                findSi(section, Literals.HULL_SECTION__TOP_DIAMETER).orElse(diameter)));
      }
      return Hull.spar(draft, sections, fluid);
    }
    Hull.Columns columns =
        new Hull.Columns(
            (int) si(floater, Literals.SEMI_SUBMERSIBLE__COLUMN_COUNT),
            si(floater, Literals.SEMI_SUBMERSIBLE__COLUMN_DIAMETER),
            si(floater, Literals.SEMI_SUBMERSIBLE__COLUMN_OFFSET),
            si(floater, Literals.SEMI_SUBMERSIBLE__CENTRE_COLUMN_DIAMETER),
            si(floater, Literals.SEMI_SUBMERSIBLE__PONTOON_WIDTH),
            si(floater, Literals.SEMI_SUBMERSIBLE__PONTOON_HEIGHT));
    return Hull.semiSubmersible(draft, columns, fluid);
  }
}
