package org.leeway.coupled.internal.body;

import java.util.Arrays;
import org.leeway.coupled.internal.model.FoundationDesign;
import org.leeway.linear.Cholesky;
import org.leeway.structure.internal.Catenary;

/**
 * The tension that drag and inertia add to a line. Its hanging part is a chain of rigid links that
 * turn a little in its plane, with the whole line's elasticity in a spring at the fairlead. The
 * links lag behind the angles that they would have at rest, and that lag stretches the spring.
 *
 * <p>The chain cannot carry waves along the line, and would ring on its spring. So a dashpot of the
 * line's axial impedance stands beside the spring, as if the part on the sea bed absorbed them.
 */
final class LineLag {
  private static final int LINKS = 8;

  /** The motion of each joint across the line, as rows over the links' angles. */
  private final double[][] across = new double[LINKS][];

  private final double[] drags = new double[LINKS];
  private final double[][] stiffness = new double[LINKS][LINKS];
  private final double[][] damping = new double[LINKS][LINKS];
  private final double[][] inverse = new double[LINKS][LINKS];
  private final double[] tensionPerLag;

  /** The angles at rest, per unit of the fairlead's motion away from the anchor and upwards. */
  private final double[][] following = new double[2][LINKS];

  private final double step;
  private final double dashpotTime;
  private final double[] growth = new double[LINKS];
  private final double[] lag = new double[LINKS];
  private final double[] rate = new double[LINKS];
  private final double[] halfway = new double[LINKS];
  private final double[] force = new double[LINKS];
  private final double[] resistance = new double[LINKS];

  /** Takes the shape of a uniform line with the same forces at its ends. */
  LineLag(FoundationDesign.Line line, Catenary.State state, double height, double step) {
    this.step = step;
    double horizontal = state.horizontal();
    double bottom = state.anchorVertical();
    double gain = (state.vertical() - bottom) / LINKS;
    double link = gain * height / (state.tension() - StrictMath.hypot(horizontal, bottom));
    double[][] mass = new double[LINKS][LINKS];
    double[][] joint = new double[2][LINKS];
    double[] along = new double[LINKS];
    for (int j = 0; j < LINKS; j++) {
      double middle = bottom + (j + 0.5) * gain;
      double tension = StrictMath.hypot(horizontal, middle);
      stiffness[j][j] = tension * link;
      joint[0][j] = -link * middle / tension;
      joint[1][j] = link * horizontal / tension;
      double vertical = bottom + (j + 1) * gain;
      double length = j == LINKS - 1 ? link / 2 : link;
      along = towards(joint, horizontal, vertical);
      across[j] = towards(joint, -vertical, horizontal);
      drags[j] = length * line.drag();
      Small.addOuter(length * line.mass(), along, along, mass);
      Small.addOuter(length * (line.mass() + line.addedMass()), across[j], across[j], mass);
    }
    double spring = line.axialStiffness() / line.length();
    tensionPerLag = Arrays.stream(along).map(share -> spring * share).toArray();
    Small.addOuter(spring, joint[0], joint[0], stiffness);
    Small.addOuter(spring, joint[1], joint[1], stiffness);
    dashpotTime = Math.sqrt(line.axialStiffness() * line.mass()) / spring;
    Small.addOuter(spring * dashpotTime, joint[0], joint[0], damping);
    Small.addOuter(spring * dashpotTime, joint[1], joint[1], damping);
    Cholesky resting = Cholesky.inPlace(Small.copy(stiffness)).orElseThrow();
    for (int part = 0; part < 2; part++) {
      following[part] = Arrays.stream(joint[part]).map(share -> spring * share).toArray();
      resting.solveLower(following[part]);
      resting.solveUpper(following[part]);
    }
    for (int i = 0; i < LINKS; i++) {
      for (int j = 0; j < LINKS; j++) {
        mass[i][j] += step * step / 4 * stiffness[i][j] + step / 2 * damping[i][j];
      }
    }
    Small.invert(Cholesky.inPlace(mass).orElseThrow(), inverse);
  }

  double tension() {
    return Small.dot(tensionPerLag, lag) + dashpotTime * Small.dot(tensionPerLag, growth);
  }

  /** Takes a step by the trapezoidal rule, since a stiff line is far quicker than the hull. */
  void advance(double away, double up) {
    for (int j = 0; j < LINKS; j++) {
      double speed = Small.dot(across[j], rate);
      resistance[j] = -drags[j] * speed * Math.abs(speed);
      growth[j] = following[0][j] * away + following[1][j] * up - rate[j];
      halfway[j] = lag[j] + step * growth[j] / 2;
    }
    Small.multiply(stiffness, halfway, force);
    Small.addTransposed(damping, growth, force);
    Small.addTransposed(across, resistance, force);
    for (int j = 0; j < LINKS; j++) {
      double change = step * Small.dot(inverse[j], force);
      growth[j] -= change / 2;
      lag[j] += step * growth[j];
      rate[j] += change;
    }
  }

  private static double[] towards(double[][] joint, double x, double z) {
    double[] row = new double[LINKS];
    Arrays.setAll(row, i -> (joint[0][i] * x + joint[1][i] * z) / StrictMath.hypot(x, z));
    return row;
  }
}
