package org.leeway.coupled.internal.rotor;

import static org.leeway.coupled.internal.field.WindField.RINGS;
import static org.leeway.coupled.internal.rotor.BladeElement.COUNT;
import static org.leeway.coupled.internal.rotor.HubMotion.SIZE;
import static org.leeway.coupled.internal.rotor.HubMotion.SPIN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.leeway.coupled.internal.field.WindField;

/** The blades of one run, as they sweep through the wind and past the tower. */
public final class TurningRotor {
  /** A blade is near the tower when the cosine of its azimuth is below this. */
  private static final double NEAR_TOWER = -0.3;

  private final RotorModel model;
  private final Aerodynamics aerodynamics;
  private final PitchedMode[] modes;
  private final Blade[] blades;
  private final BladeFlow flow = new BladeFlow();
  private final double[][] rings = new double[3][RINGS + 1];
  private final double[] wind = new double[COUNT];
  private final double[] ringPlaces = new double[COUNT];
  private final double[] areaShares = new double[COUNT];
  private final double[] towerRadiiSquared = new double[COUNT];
  private final double[] air = new double[SIZE];
  private final double cosTilt;
  private final double sinTilt;
  private double pitch = Double.NaN;
  private double cosPitch;
  private double sinPitch;
  private double meanWind;

  /** Unbent blades, in front of a tower whose diameter is given by elevation. */
  public TurningRotor(RotorModel model, boolean parked, DoubleUnaryOperator towerDiameter) {
    this.model = model;
    aerodynamics = model.aerodynamics(!parked);
    modes =
        Arrays.stream(model.blade.modes)
            .map(mode -> new PitchedMode(mode, model.design.blade().dampingRatio()))
            .toArray(PitchedMode[]::new);
    blades = new Blade[model.design.bladeCount()];
    Arrays.setAll(blades, b -> new Blade(model, modes));
    cosTilt = QuickMath.cos(model.design.tilt());
    sinTilt = QuickMath.sin(model.design.tilt());
    double area = Arrays.stream(model.elements).mapToDouble(e -> e.radius * e.width).sum();
    for (int j = 0; j < COUNT; j++) {
      BladeElement element = model.elements[j];
      ringPlaces[j] = RINGS * element.radius / model.design.radius();
      areaShares[j] = element.radius * element.width / (area * blades.length);
      double diameter = towerDiameter.applyAsDouble(model.nacelle.hubHeight() - element.radius);
      towerRadiiSquared[j] = diameter * diameter / 4;
    }
  }

  /** The blades, in the order in which they pass a point. */
  public List<Blade> blades() {
    return List.of(blades);
  }

  /** The wind along the shaft, averaged over the moving rotor at the last step. */
  public double meanWind() {
    return meanWind;
  }

  /** A part of the air's load on the hub at the last step. */
  public double airLoad(int part) {
    return air[part];
  }

  /** The largest deflection of a tip along its chord (part 1) or across it (part 0). */
  public double largestDeflection(int part) {
    double largest = 0;
    for (Blade blade : blades) {
      double normal = blade.tipDeflection(0);
      double tangential = blade.tipDeflection(1);
      double along = part == 0 ? pitched(normal, tangential) : pitched(tangential, -normal);
      largest = Math.max(largest, Math.abs(along));
    }
    return largest;
  }

  /** For how many steps in a row a blade has shaken, as it does when the step is too long. */
  public int chatter() {
    int most = 0;
    for (Blade blade : blades) {
      most = Math.max(most, blade.flips);
    }
    return most;
  }

  /** What the user should know about the steps so far. */
  public List<String> warnings() {
    return aerodynamics.warnings();
  }

  /** Turns the blades to an azimuth and a pitch. */
  public void turnTo(double azimuth, double newPitch) {
    for (int b = 0; b < blades.length; b++) {
      blades[b].axes.turnTo(azimuth + 2 * Math.PI * b / blades.length);
    }
    if (newPitch != pitch) {
      pitch = newPitch;
      cosPitch = QuickMath.cos(pitch);
      sinPitch = QuickMath.sin(pitch);
      for (PitchedMode mode : modes) {
        mode.turn(cosPitch, sinPitch);
      }
    }
  }

  /** The first times the cosine of the pitch, plus the second times its sine. */
  public double pitched(double first, double second) {
    return first * cosPitch + second * sinPitch;
  }

  /** For each mode of each blade, the vector of the hub that couples their accelerations. */
  public List<double[]> couplings() {
    List<double[]> all = new ArrayList<>();
    for (Blade blade : blades) {
      for (int k = 0; k < modes.length; k++) {
        double[] coupling = new double[SIZE];
        blade.coupling(k, coupling);
        all.add(coupling);
      }
    }
    return all;
  }

  /**
   * The most damping that the air gives at a rotor speed, as the sum of these vectors' outer
   * products. Each is a vector of the hub, followed by the modes of all blades.
   */
  public List<double[]> dampers(double speed) {
    List<double[]> all = new ArrayList<>();
    for (int b = 0; b < blades.length; b++) {
      for (int j = 0; j < COUNT; j++) {
        double size = Math.sqrt(model.airDamping(model.elements[j], speed));
        double radius = model.elements[j].radius;
        double normal = size * cosPitch;
        double tangential = size * sinPitch;
        double[] damper = new double[SIZE + blades.length * modes.length];
        blades[b].axes.addLoad(normal, tangential, radius * normal, radius * tangential, damper);
        for (int k = 0; k < modes.length; k++) {
          damper[SIZE + b * modes.length + k] =
              normal * modes[k].normal[j] + tangential * modes[k].tangential[j];
        }
        all.add(damper);
      }
    }
    return all;
  }

  /** Brings the wake and the blades to their steady state in the wind as it is now. */
  public void settle(HubMotion motion, WindField field) {
    for (int pass = 0; pass < 12; pass++) {
      addLoads(Aerodynamics.STEADY, motion, field, new double[SIZE]);
      for (Blade blade : blades) {
        blade.settle(motion.velocity[SPIN]);
      }
    }
  }

  /** Adds to a vector of the hub what the air and the bending blades exert on it. */
  public void addLoads(double step, HubMotion motion, WindField field, double[] hub) {
    aerodynamics.begin(step, meanWind, motion.velocity[SPIN], pitch);
    Arrays.fill(air, 0);
    double through = 0;
    for (int b = 0; b < blades.length; b++) {
      Blade blade = blades[b];
      double turns = motion.azimuth * (0.5 / Math.PI) + (double) b / blades.length;
      field.alongBlade(turns - Math.floor(turns), rings);
      blade.bend();
      through += sample(0);
      if (blade.axes.cos < NEAR_TOWER) {
        passTower(blade);
      }
      move(blade, motion);
      blow(blade, motion.earth[0]);
      for (int component = 1; component < field.components(); component++) {
        sample(component);
        blow(blade, motion.earth[component]);
      }
      aerodynamics.load(b, flow);
      blade.carry(flow, air);
      blade.react(motion, hub);
    }
    meanWind = through * motion.earth[0][0] - motion.velocity[0];
    for (int i = 0; i < SIZE; i++) {
      hub[i] += air[i];
    }
  }

  /** Finds the blades' accelerations, given the hub's. */
  public void accelerate(double[] hub) {
    for (Blade blade : blades) {
      blade.accelerate(hub);
    }
  }

  /** Takes a step. */
  public void advance(double step) {
    for (Blade blade : blades) {
      blade.advance(step);
    }
  }

  /** Takes a component of the wind to the elements, and gives the blade's part of its mean. */
  private double sample(int component) {
    double[] values = rings[component];
    double mean = 0;
    for (int j = 0; j < COUNT; j++) {
      int ring = (int) ringPlaces[j];
      wind[j] = values[ring] + (ringPlaces[j] - ring) * (values[ring + 1] - values[ring]);
      mean += areaShares[j] * wind[j];
    }
    return mean;
  }

  /** Slows the wind as the potential flow round a cylinder does. */
  private void passTower(Blade blade) {
    BladeAxes axes = blade.axes;
    double apex = -model.nacelle.overhang() * cosTilt;
    double lean = axes.cosCone * axes.cos * sinTilt - axes.sinCone * cosTilt;
    for (int j = 0; j < COUNT; j++) {
      double x = apex + model.elements[j].radius * lean + blade.deflection[j];
      double y = model.elements[j].radius * axes.sin;
      double squared = x * x + y * y;
      squared = squared > towerRadiiSquared[j] ? squared : towerRadiiSquared[j];
      wind[j] *= 1 + towerRadiiSquared[j] * (y * y - x * x) / (squared * squared + 1e-12);
    }
  }

  /** Starts the flow with that from the blade's own motion. */
  private void move(Blade blade, HubMotion motion) {
    BladeAxes axes = blade.axes;
    double[] velocity = motion.velocity;
    double normal = axes.normal(velocity, 0);
    double tangential = axes.tangential(velocity, 0);
    double nodding = axes.tangential(velocity, 3);
    double turning = axes.normal(velocity, 3) + axes.cosCone * velocity[SPIN];
    for (int j = 0; j < COUNT; j++) {
      double radius = model.elements[j].radius;
      flow.axial[j] = radius * nodding - normal - blade.normalRate[j];
      flow.tangential[j] = radius * turning + tangential + blade.tangentialRate[j];
    }
    flow.skew = axes.radial(motion.earth[0], 0) / (1 + Math.abs(motion.earth[0][0]));
  }

  /** Adds the sampled wind, which blows in a direction, across the bent blade. */
  private void blow(Blade blade, double[] direction) {
    double normal = blade.axes.normal(direction, 0);
    double tangential = blade.axes.tangential(direction, 0);
    double spanwise = blade.axes.spanwise(direction, 0);
    for (int j = 0; j < COUNT; j++) {
      double slope = blade.slope[j];
      flow.axial[j] += wind[j] * (normal * (1 - 0.5 * slope * slope) - spanwise * slope);
      flow.tangential[j] -= wind[j] * tangential;
    }
  }
}
