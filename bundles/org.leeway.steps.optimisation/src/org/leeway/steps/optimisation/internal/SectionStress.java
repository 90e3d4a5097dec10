package org.leeway.steps.optimisation.internal;

import java.util.List;
import org.leeway.formula.BlockFunction;
import org.leeway.ports.NamedFunction;
import org.leeway.structure.internal.Segment;
import org.leeway.units.Unit;

/**
 * The greatest axial stress of a tube at an elevation, from its bending moment and axial force: Eq.
 * 6.3 and 6.4 of HIPERWIND's report D4.2. Where cans overlap or meet, the lowest one takes all.
 */
final class SectionStress implements BlockFunction {
  /** Elevations are sums of typed lengths, so a can's end may miss the typed one by a rounding. */
  private static final double ROUNDING = 1e-9;

  private final List<Segment> segments;

  private SectionStress(List<Segment> segments) {
    this.segments = List.copyOf(segments);
  }

  /** The function {@code section_stress(z, M, N)}, for segments from the bottom up. */
  static NamedFunction of(List<Segment> segments) {
    return NamedFunction.of("section_stress", List.of("z", "M", "N"), new SectionStress(segments))
        .withUnit(Unit.parse("MPa"));
  }

  @Override
  public int arity() {
    return 3;
  }

  @Override
  public boolean isCheap() {
    return true;
  }

  @Override
  public void evaluate(double[][] x, int count, double[] out) {
    for (int point = 0; point < count; point++) {
      out[point] = stress(x[0][point], x[1][point], x[2][point]);
    }
  }

  private double stress(double z, double moment, double force) {
    for (Segment segment : segments) {
      if (z >= segment.bottom() - ROUNDING && z <= segment.top() + ROUNDING) {
        double outer = segment.diameter(z);
        double inner = outer - 2 * segment.thickness(z);
        double area = Math.PI / 4 * (outer * outer - inner * inner);
        double modulus = area * (outer * outer + inner * inner) / (8 * outer);
        return Math.abs(moment) / modulus + Math.abs(force) / area;
      }
    }
    return Double.NaN;
  }
}
