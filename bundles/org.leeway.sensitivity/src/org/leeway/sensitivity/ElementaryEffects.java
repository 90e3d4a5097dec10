package org.leeway.sensitivity;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** One variable's effects: changes in the response per unit of its fractile. Immutable. */
public final class ElementaryEffects {
  private final String name;
  private final double step;
  private final double[] effects;
  private final boolean moved;

  ElementaryEffects(String name, double step, double[] effects, boolean moved) {
    this.name = name;
    this.step = step;
    this.effects = effects;
    this.moved = moved;
  }

  /** The variable's name. */
  public String name() {
    return name;
  }

  /** The change in its fractile at each move. */
  public double step() {
    return step;
  }

  /** Whether any move changed its value. A discrete variable may not, and then all is NaN. */
  public boolean hasMoved() {
    return moved;
  }

  /** The mean effect, whose sign gives the direction. */
  public double mu() {
    return moved ? StatUtils.mean(effects) : Double.NaN;
  }

  /** The mean absolute effect, which ranks the variables. */
  public Uncertain muStar() {
    double[] sizes = Arrays.stream(effects).map(e -> moved ? Math.abs(e) : Double.NaN).toArray();
    double error = Math.sqrt(StatUtils.variance(sizes) / sizes.length);
    return Uncertain.of(StatUtils.mean(sizes), error, sizes.length)
        .within(0, Double.POSITIVE_INFINITY);
  }

  /** The standard deviation of the effects, which comes from curvature and interaction. */
  public double sigma() {
    return moved ? Math.sqrt(StatUtils.variance(effects)) : Double.NaN;
  }
}
