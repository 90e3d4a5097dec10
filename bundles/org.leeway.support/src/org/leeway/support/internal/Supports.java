package org.leeway.support.internal;

import static org.leeway.model.Quantities.findSi;
import static org.leeway.model.Quantities.si;
import static org.leeway.model.environment.EnvironmentPackage.Literals.ENVIRONMENT__WATER_DENSITY;
import static org.leeway.model.environment.EnvironmentPackage.Literals.ENVIRONMENT__WATER_DEPTH;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.leeway.model.environment.Environment;
import org.leeway.model.turbine.Blade;
import org.leeway.model.turbine.Can;
import org.leeway.model.turbine.ElasticSoil;
import org.leeway.model.turbine.Floater;
import org.leeway.model.turbine.LayeredSoil;
import org.leeway.model.turbine.Material;
import org.leeway.model.turbine.Monopile;
import org.leeway.model.turbine.MudlineSprings;
import org.leeway.model.turbine.PointMass;
import org.leeway.model.turbine.Rotor;
import org.leeway.model.turbine.Soil;
import org.leeway.model.turbine.SoilLayer;
import org.leeway.model.turbine.Tower;
import org.leeway.model.turbine.TransitionPiece;
import org.leeway.model.turbine.Tube;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.turbine.TurbinePackage.Literals;
import org.leeway.model.turbine.YieldStep;
import org.leeway.step.StepException;
import org.leeway.structure.internal.BeamModel;
import org.leeway.structure.internal.FloatingBody;
import org.leeway.structure.internal.Footing;
import org.leeway.structure.internal.HalfSpace;
import org.leeway.structure.internal.LumpedMass;
import org.leeway.structure.internal.Part;
import org.leeway.structure.internal.Segment;
import org.leeway.structure.internal.StructureException;
import org.leeway.structure.internal.Support;
import org.leeway.structure.internal.Water;

/**
 * Turns a valid turbine model into the structures of the kernel. What cannot be built is refused
 * with a {@link StepException}.
 */
public final class Supports {
  /** Parts that are typed to the millimetre are taken to meet. */
  private static final double GAP = 0.02;

  private Supports() {}

  /**
   * The tower with its pile, or clamped at its base if it has none. The segments are the cans of
   * pile, transition piece and tower, in that order.
   */
  public static Support support(Turbine turbine, Environment site) {
    return refusing(turbine, () -> build(turbine, site));
  }

  /**
   * The beam of {@link #support} under blades that bend, if they have structural stations. The
   * rotor is at rest with its blades at 0 degrees of pitch.
   */
  public static BeamModel vibrating(Turbine turbine, Environment site) {
    return refusing(
        turbine,
        () -> {
          BeamModel beam = BeamModel.of(build(turbine, site));
          return beam.withBlades(BladeModes.of(turbine, beam.top()));
        });
  }

  /** A floating turbine as a whole, whose tower is that of {@link #vibrating}. */
  public static FloatingBody floatingBody(Turbine turbine, Environment site) {
    if (!(turbine.getFoundation() instanceof Floater floater)) {
      throw new StepException(turbine.getName() + " does not float. Choose another turbine.");
    }
    return refusing(turbine, () -> Floaters.body(floater, vibrating(turbine, site), site));
  }

  /** The mass of one blade: as given, or else that of its stations. */
  public static double bladeMass(Blade blade) {
    return BladeMass.of((Rotor) blade.eContainer()).mass();
  }

  /**
   * The nominal yield strength of one of the segments of {@link #support}, for a wall thickness.
   */
  public static double yieldStrength(Turbine turbine, int segment, double thickness) {
    Material material =
        material(
            tubes(turbine).stream().flatMap(tube -> tube.getCans().stream()).toList().get(segment));
    double strength = si(material, Literals.MATERIAL__YIELD_STRENGTH);
    for (YieldStep step : material.getYieldSteps()) {
      if (thickness > si(step, Literals.YIELD_STEP__ABOVE_THICKNESS)) {
        strength = si(step, Literals.YIELD_STEP__YIELD_STRENGTH);
      }
    }
    return strength;
  }

  private static <T> T refusing(Turbine turbine, Supplier<T> maker) {
    try {
      return maker.get();
    } catch (StructureException e) {
      throw new StepException(turbine.getName() + ": " + e.getMessage());
    }
  }

  private static Support build(Turbine turbine, Environment site) {
    List<Segment> segments = new ArrayList<>();
    List<LumpedMass> masses = new ArrayList<>();
    for (Tube tube : tubes(turbine)) {
      addCans(tube, segments);
      for (PointMass point : tube.getPointMasses()) {
        masses.add(
            new LumpedMass(
                si(point, Literals.POINT_MASS__ELEVATION), si(point, Literals.POINT_MASS__MASS)));
      }
    }
    Footing footing = new Footing.Clamped(segments.get(0).bottom());
    Water water = Water.NONE;
    double grout = 0;
    if (turbine.getFoundation() instanceof Monopile pile) {
      water =
          new Water(
              si(site, ENVIRONMENT__WATER_DEPTH),
              si(site, ENVIRONMENT__WATER_DENSITY),
              si(pile, Literals.MONOPILE__INERTIA_COEFFICIENT) - 1);
      if (segments.get(0).bottom() > GAP - water.depth()) {
        throw new StepException(
            "The pile of "
                + turbine.getName()
                + " does not reach the sea bed of "
                + site.getName()
                + ". Lengthen it, or check the water depth.");
      }
      footing = footing(pile, segments.subList(0, pile.getCans().size()), -water.depth());
      if (pile.getTransitionPiece() != null) {
        grout = si(pile.getTransitionPiece(), Literals.TRANSITION_PIECE__GROUT_DENSITY);
      }
    }
    double top = segments.get(segments.size() - 1).top();
    return new Support(segments, masses, grout, TopBodies.of(turbine, top), footing, water);
  }

  private static List<Tube> tubes(Turbine turbine) {
    List<Tube> tubes = new ArrayList<>();
    if (turbine.getFoundation() instanceof Monopile pile) {
      tubes.add(pile);
      if (pile.getTransitionPiece() != null) {
        tubes.add(pile.getTransitionPiece());
      }
    }
    tubes.add(turbine.getTower());
    return tubes;
  }

  private static void addCans(Tube tube, List<Segment> segments) {
    Part part =
        tube instanceof Tower
            ? Part.TOWER
            : tube instanceof TransitionPiece ? Part.TRANSITION_PIECE : Part.PILE;
    double bottom = si(tube, Literals.TUBE__BASE_ELEVATION);
    if (!segments.isEmpty() && Math.abs(bottom - segments.get(segments.size() - 1).top()) <= GAP) {
      bottom = segments.get(segments.size() - 1).top();
    } else if (!segments.isEmpty() && part == Part.TOWER) {
      // A variable on a length can do this to a model that was valid.
      throw new StepException(
          "The tower does not stand on the top of its foundation. Make the two meet.");
    }
    for (Can can : tube.getCans()) {
      double top = bottom + si(can, Literals.CAN__LENGTH);
      double diameter = si(can, Literals.CAN__DIAMETER);
      double thickness = si(can, Literals.CAN__THICKNESS);
      segments.add(
          new Segment(
              part,
              bottom,
              top,
              diameter,
              findSi(can, Literals.CAN__TOP_DIAMETER).orElse(diameter),
              thickness,
              findSi(can, Literals.CAN__TOP_THICKNESS).orElse(thickness),
              si(material(can), Literals.MATERIAL__YOUNGS_MODULUS),
              si(material(can), Literals.MATERIAL__DENSITY)));
      bottom = top;
    }
  }

  private static Material material(Can can) {
    return can.getMaterial() != null ? can.getMaterial() : ((Tube) can.eContainer()).getMaterial();
  }

  private static Footing footing(Monopile pile, List<Segment> cans, double mudline) {
    Soil soil = pile.getSoil();
    if (soil == null) {
      return new Footing.Clamped(mudline);
    }
    double factor = si(soil, Literals.SOIL__STIFFNESS_FACTOR);
    if (soil instanceof MudlineSprings) {
      return new Footing.Springs(
              mudline,
              si(soil, Literals.MUDLINE_SPRINGS__LATERAL),
              si(soil, Literals.MUDLINE_SPRINGS__ROCKING),
              si(soil, Literals.MUDLINE_SPRINGS__COUPLING))
          .times(factor);
    }
    if (soil instanceof ElasticSoil elastic) {
      HalfSpace.Growth growth =
          switch (elastic.getProfile()) {
            case CONSTANT -> HalfSpace.Growth.CONSTANT;
            case PARABOLIC -> HalfSpace.Growth.PARABOLIC;
            case LINEAR -> HalfSpace.Growth.LINEAR;
          };
      return new HalfSpace(
              factor * si(soil, Literals.ELASTIC_SOIL__YOUNGS_MODULUS),
              si(soil, Literals.ELASTIC_SOIL__POISSON_RATIO),
              growth)
          .springs(cans, mudline);
    }
    List<Footing.Layer> layers = new ArrayList<>();
    for (SoilLayer layer : ((LayeredSoil) soil).getLayers()) {
      double top = si(layer, Literals.SOIL_LAYER__STIFFNESS);
      double bottom = findSi(layer, Literals.SOIL_LAYER__BOTTOM_STIFFNESS).orElse(top);
      layers.add(
          new Footing.Layer(
              si(layer, Literals.SOIL_LAYER__THICKNESS), factor * top, factor * bottom));
    }
    return new Footing.Layers(mudline, layers);
  }
}
