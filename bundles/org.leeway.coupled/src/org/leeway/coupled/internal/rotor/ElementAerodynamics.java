package org.leeway.coupled.internal.rotor;

import static org.leeway.coupled.internal.rotor.BladeElement.COUNT;

import org.leeway.coupled.internal.model.RotorDesign;

/**
 * Blade-element momentum theory. The wake follows its steady value through Oye's two filters, and
 * is skewed as by Pitt and Peters. Separation lags behind the angle of attack, as in Oye's dynamic
 * stall.
 */
final class ElementAerodynamics implements Aerodynamics {
  /** The share of a change of the wake that passes the slow filter at once. */
  private static final double PROMPT = 0.6;

  /** The chords that the flow travels while its separation catches up. */
  private static final double STALL_CHORDS = 4;

  private final RotorDesign rotor;
  private final BladeElement[] elements;
  private final InductionTable[] tables;
  private final boolean wake;
  private final double[] reach = new double[COUNT];
  private final double[] quickness = new double[COUNT];
  private final double[] steady = new double[2];

  /** By blade: for each element the axial and the tangential part. */
  private final double[][] slow;

  private final double[][] induced;

  /** By blade and element: the share of the chord to which the flow is attached. */
  private final double[][] attached;

  private final double[] stallRates = new double[COUNT];
  private double lastStep;
  private double slowRate;
  private double pitch;
  private double pitchPlace;
  private double skewFactor;

  /** Without a wake there is no induction, as suits an idling rotor. */
  ElementAerodynamics(
      RotorDesign rotor, BladeElement[] elements, InductionTable[] tables, boolean wake) {
    this.rotor = rotor;
    this.elements = elements;
    this.tables = tables;
    this.wake = wake;
    slow = new double[rotor.bladeCount()][2 * COUNT];
    induced = new double[rotor.bladeCount()][2 * COUNT];
    attached = new double[rotor.bladeCount()][COUNT];
    for (int j = 0; j < COUNT; j++) {
      reach[j] = elements[j].radius / rotor.radius();
      quickness[j] = 1 / (0.39 - 0.26 * reach[j] * reach[j]);
    }
  }

  @Override
  public void begin(double step, double wind, double speed, double newPitch) {
    for (int j = 0; j < COUNT && step != lastStep; j++) {
      // Finite, since a steady step may meet no flow at all.
      stallRates[j] = Math.min(step / (STALL_CHORDS * elements[j].chord), 1e30);
    }
    lastStep = step;
    double sum = 0;
    for (double[] blade : induced) {
      for (int j = 0; j < COUNT; j++) {
        sum += blade[2 * j];
      }
    }
    double flow = Math.max(wind, 0.1);
    double induction = QuickMath.clamp(sum / (induced.length * COUNT * flow), 0, 0.5);
    slowRate = step * (1 - 1.3 * induction) * flow / (1.1 * rotor.radius());
    skewFactor = 15 * Math.PI / 32 * (1 + 0.6 * induction);
    pitch = newPitch;
    pitchPlace = InductionTable.place(pitch);
  }

  @Override
  public void load(int blade, BladeFlow flow) {
    double[] wakeSpeeds = induced[blade];
    if (wake) {
      follow(flow, slow[blade], wakeSpeeds);
    }
    double[] shares = attached[blade];
    double skew = skewFactor * flow.skew;
    for (int j = 0; j < COUNT; j++) {
      BladeElement element = elements[j];
      double axial = flow.axial[j] - wakeSpeeds[2 * j] * (1 + skew * reach[j]);
      double tangential = flow.tangential[j] + wakeSpeeds[2 * j + 1];
      double speed = Math.sqrt(axial * axial + tangential * tangential);
      double place = Polar.place(QuickMath.atan2(axial, tangential) - pitch - element.twist);
      double scale = 0.5 * rotor.airDensity() * element.chord * element.width * speed;
      Polar polar = element.polar;
      double resting = polar.at(place, Polar.ATTACHED);
      double late = (shares[j] - resting) / (1 + speed * stallRates[j]);
      shares[j] = resting + late;
      double lift =
          scale * (polar.at(place, Polar.LIFT) + late * polar.at(place, Polar.RECOVERABLE));
      double drag = scale * polar.at(place, Polar.DRAG);
      flow.normalForce[j] = lift * tangential + drag * axial;
      flow.drivingForce[j] = lift * axial - drag * tangential;
    }
  }

  private void follow(BladeFlow flow, double[] slowPart, double[] wakeSpeeds) {
    double first = slowRate < 1 ? slowRate : 1;
    for (int j = 0; j < COUNT; j++) {
      tables[j].lookUp(pitchPlace, flow.axial[j], flow.tangential[j], steady);
      double second = QuickMath.clamp(slowRate * quickness[j], 0, 1);
      for (int part = 0; part < 2; part++) {
        int i = 2 * j + part;
        slowPart[i] += first * ((1 - PROMPT) * steady[part] - slowPart[i]);
        wakeSpeeds[i] += second * (PROMPT * steady[part] + slowPart[i] - wakeSpeeds[i]);
      }
    }
  }
}
