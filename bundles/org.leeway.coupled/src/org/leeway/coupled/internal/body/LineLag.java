package org.leeway.coupled.internal.body;

import org.leeway.coupled.FoundationDesign;
import org.leeway.structure.Catenary;

/**
 * The tension that drag and inertia add to a line, by one degree of freedom. The line changes its
 * shape as it would at rest, but late; what the shape has not yet yielded stretches it.
 */
final class LineLag {
  private static final int PIECES = 100;

  private final double elastic;
  private final double geometric;
  private final double mass;
  private final double drag;

  /** How far the shape is behind, and how fast it yields, as lengths hauled at the fairlead. */
  private double behind;

  private double yielding;

  /** Takes the shape of a uniform line with the same forces at its ends. */
  LineLag(FoundationDesign.Line line, Catenary.State state, double height) {
    double horizontal = state.horizontal();
    double top = state.tension();
    double bottom = StrictMath.hypot(horizontal, state.anchorVertical());
    double length = (state.vertical() - state.anchorVertical()) * height / (top - bottom);
    // How the vertical force grows with the horizontal one, at the same height.
    double growth =
        horizontal
            * (1 / bottom - 1 / top)
            / (state.vertical() / top - state.anchorVertical() / bottom);
    double piece = length / PIECES;
    double x = 0;
    double z = 0;
    double inertia = 0;
    double resistance = 0;
    for (int i = 0; i < PIECES; i++) {
      double vertical =
          state.anchorVertical() + (state.vertical() - state.anchorVertical()) * (i + 0.5) / PIECES;
      double tension = StrictMath.hypot(horizontal, vertical);
      double turn = piece * (horizontal * growth - vertical) / (tension * tension);
      x -= turn * vertical / tension;
      z += turn * horizontal / tension;
      double across = Math.abs(z * horizontal - x * vertical) / tension;
      inertia += piece * (line.mass() * (x * x + z * z) + line.addedMass() * across * across);
      resistance += piece * line.drag() * across * across * across;
    }
    double hauled = x * horizontal / top;
    elastic = line.axialStiffness() / line.length();
    geometric = x / (hauled * hauled);
    mass = inertia / (hauled * hauled);
    drag = resistance / (hauled * hauled * hauled);
  }

  double tension() {
    return elastic * behind;
  }

  /** Takes a step, implicitly, since a stiff line is far quicker than the hull. */
  void advance(double step, double hauling) {
    double stiffness = elastic + geometric;
    double target = hauling * elastic / stiffness;
    double spring = 0.25 * step * step * stiffness;
    double friction = step * drag * Math.abs(yielding);
    double change =
        (step * stiffness * behind + 2 * spring * (target - yielding) - friction * yielding)
            / (mass + spring + friction);
    behind += step * (target - yielding - change / 2);
    yielding += change;
  }
}
