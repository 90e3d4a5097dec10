package org.leeway.steps.coupled.internal;

import static org.leeway.model.Quantities.findSi;
import static org.leeway.model.Quantities.si;

import java.util.ArrayList;
import java.util.List;
import org.leeway.coupled.internal.model.FoundationDesign;
import org.leeway.coupled.internal.model.FoundationDesign.Column;
import org.leeway.coupled.internal.model.FoundationDesign.Pontoon;
import org.leeway.coupled.internal.model.TowerDesign;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentPackage;
import org.leeway.model.turbine.Floater;
import org.leeway.model.turbine.HullSection;
import org.leeway.model.turbine.LineType;
import org.leeway.model.turbine.Monopile;
import org.leeway.model.turbine.MooringLine;
import org.leeway.model.turbine.SemiSubmersible;
import org.leeway.model.turbine.Spar;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.turbine.TurbinePackage.Literals;
import org.leeway.simulation.SimulationException;
import org.leeway.structure.internal.FloatingBody;
import org.leeway.structure.internal.Hull;
import org.leeway.support.internal.Supports;

/** Reads what the simulator needs of a tower and its foundation, beyond their structural model. */
final class Foundations {
  private Foundations() {}

  static TowerDesign tower(Turbine turbine, Environment site, double stiffness, double mass) {
    return new TowerDesign(
        Supports.support(turbine, site).withTowerFactors(stiffness, mass),
        si(turbine.getTower(), Literals.TOWER__DRAG_COEFFICIENT),
        si(turbine.getTower(), Literals.TUBE__DAMPING_RATIO));
  }

  static FoundationDesign foundation(Turbine turbine, Environment site) {
    if (turbine.getFoundation() instanceof Floater floater) {
      double density = si(site, EnvironmentPackage.Literals.ENVIRONMENT__WATER_DENSITY);
      double depth = si(site, EnvironmentPackage.Literals.ENVIRONMENT__WATER_DEPTH);
      if (si(floater, Literals.FLOATER__DRAFT) >= depth) {
        throw new SimulationException("The keel is aground. Check the draft and the water depth.");
      }
      FloatingBody body = Supports.floatingBody(turbine, site);
      return new FoundationDesign.Floating(
          body.hull(),
          body.platform(),
          body.mooring(),
          wetted(floater, density),
          new FoundationDesign.Damping(
              si(floater, Literals.FLOATER__SURGE_DAMPING),
              si(floater, Literals.FLOATER__HEAVE_DAMPING),
              si(floater, Literals.FLOATER__PITCH_DAMPING),
              si(floater, Literals.FLOATER__YAW_DAMPING)),
          floater.getMooringLines().stream().map(line -> line(line, density)).toList());
    }
    if (turbine.getFoundation() instanceof Monopile pile) {
      return new FoundationDesign.Fixed(
          si(pile, Literals.MONOPILE__DRAG_COEFFICIENT),
          si(pile, Literals.TUBE__DAMPING_RATIO),
          pile.getSoil() == null ? 0 : si(pile.getSoil(), Literals.SOIL__DAMPING_RATIO));
    }
    return new FoundationDesign.Fixed(0, 0, 0);
  }

  private static FoundationDesign.Wetted wetted(Floater floater, double density) {
    double draft = si(floater, Literals.FLOATER__DRAFT);
    List<Column> columns = new ArrayList<>();
    List<Pontoon> pontoons = new ArrayList<>();
    double pontoonDrag = 0;
    if (floater instanceof Spar spar) {
      columns.add(new Column(0, 0, spar.getSections().stream().map(Foundations::section).toList()));
    } else if (floater instanceof SemiSubmersible semi) {
      double centre = si(semi, Literals.SEMI_SUBMERSIBLE__CENTRE_COLUMN_DIAMETER);
      double outer = si(semi, Literals.SEMI_SUBMERSIBLE__COLUMN_DIAMETER);
      double offset = si(semi, Literals.SEMI_SUBMERSIBLE__COLUMN_OFFSET);
      double height = Math.min(draft, si(semi, Literals.SEMI_SUBMERSIBLE__PONTOON_HEIGHT));
      int count = (int) si(semi, Literals.SEMI_SUBMERSIBLE__COLUMN_COUNT);
      columns.add(new Column(0, 0, List.of(new Hull.Section(draft, centre, centre))));
      for (int i = 0; i < count; i++) {
        double heading =
            si(semi, Literals.SEMI_SUBMERSIBLE__COLUMN_HEADING) + 2 * Math.PI * i / count;
        columns.add(
            new Column(
                offset * StrictMath.cos(heading),
                offset * StrictMath.sin(heading),
                List.of(new Hull.Section(draft, outer, outer))));
        pontoons.add(new Pontoon(heading, centre / 2, offset - outer / 2, height));
      }
      pontoonDrag = si(semi, Literals.SEMI_SUBMERSIBLE__PONTOON_DRAG_COEFFICIENT);
    }
    return new FoundationDesign.Wetted(
        density,
        draft,
        columns,
        pontoons,
        si(floater, Literals.FLOATER__ADDED_MASS_COEFFICIENT),
        si(floater, Literals.FLOATER__DRAG_COEFFICIENT),
        si(floater, Literals.FLOATER__HEAVE_DRAG_COEFFICIENT),
        pontoonDrag);
  }

  private static Hull.Section section(HullSection section) {
    double bottom = si(section, Literals.HULL_SECTION__DIAMETER);
    double top = findSi(section, Literals.HULL_SECTION__TOP_DIAMETER).orElse(bottom);
    return new Hull.Section(si(section, Literals.HULL_SECTION__LENGTH), bottom, top);
  }

  private static FoundationDesign.Line line(MooringLine line, double density) {
    LineType type = line.getType();
    double diameter =
        findSi(type, Literals.LINE_TYPE__VOLUME_DIAMETER)
            .orElse(si(type, Literals.LINE_TYPE__DIAMETER));
    double displaced = density * Math.PI / 4 * diameter * diameter;
    return new FoundationDesign.Line(
        si(line, Literals.MOORING_LINE__LENGTH),
        si(type, Literals.LINE_TYPE__AXIAL_STIFFNESS),
        si(type, Literals.LINE_TYPE__MASS_PER_LENGTH),
        displaced * si(type, Literals.LINE_TYPE__ADDED_MASS_COEFFICIENT),
        0.5 * density * diameter * si(type, Literals.LINE_TYPE__DRAG_COEFFICIENT));
  }
}
