package org.leeway.active;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leeway.parallel.Workers;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.StandardNormal;
import org.leeway.rare.SubsetSimulation;
import org.leeway.reliability.LimitState;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.SamplingSettings;

/**
 * Finds where to sample, by subset simulation on the surrogate: where it fails, where it may fail,
 * and where the model gives no value. The model is not called.
 */
final class Search {
  private static final int SAMPLES_PER_LEVEL = 500;

  private final Run run;

  /** The run's axes and one more, for the surrogate's error. */
  private final JointDistribution normals;

  Search(Run run) {
    this.run = run;
    JointDistribution.Builder joint = JointDistribution.builder(Families.builtIn());
    for (int axis = 0; axis <= run.dimension(); axis++) {
      joint.variable("u" + axis, DistributionSpec.parse("normal(mean=0,sd=1)"));
    }
    normals = joint.build();
  }

  Proposal proposal(Surrogate surrogate, Gaps gaps) {
    int dimension = run.dimension();
    List<LimitState> events = new ArrayList<>();
    events.add((u, count, out) -> System.arraycopy(surrogate.mean(u, count), 0, out, 0, count));
    events.add((u, count, out) -> pessimistic(surrogate.predict(u, count), u[dimension], out));
    if (!gaps.isEmpty()) {
      events.add(
          (u, count, out) ->
              System.arraycopy(
                  gaps.clearance(Arrays.copyOf(u, dimension), count), 0, out, 0, count));
    }
    long seed = run.stream().nextLong();
    List<List<double[]>> clouds =
        new ArrayList<>(
            run.inParallel(events.size(), index -> pointsIn(events.get(index), seed + index)));
    // The chains can lose a region that g does not slope towards, though a call has shown it.
    clouds.add(run.calls(call -> call.g() <= 0).stream().map(call -> call.u).toList());
    return Proposal.around(clouds, dimension);
  }

  /** The surrogate with an error from its lowest tail. It fails with the upper bound's chance. */
  private static void pessimistic(Surrogate.Prediction at, double[] normal, double[] out) {
    for (int point = 0; point < at.mean().length; point++) {
      double error = StandardNormal.quantile(Sums.TAIL * StandardNormal.cdf(normal[point]));
      out[point] = at.mean()[point] + at.sd()[point] * error;
    }
  }

  private List<double[]> pointsIn(LimitState event, long seed) {
    List<double[]> found = new ArrayList<>();
    LimitState watched =
        new LimitState() {
          @Override
          public void evaluate(double[][] u, int count, double[] out) {
            event.evaluate(u, count, out);
            for (int point = 0; point < count; point++) {
              if (out[point] <= 0) {
                found.add(Arrays.copyOf(Points.at(u, point), run.dimension()));
              }
            }
          }

          @Override
          public boolean isCheap() {
            return true;
          }
        };
    SubsetSimulation.solve(
        ReliabilityProblem.of(normals, watched),
        SamplingSettings.exactly(SAMPLES_PER_LEVEL).withSeed(seed),
        Workers.SERIAL,
        run.quiet());
    return found;
  }
}
