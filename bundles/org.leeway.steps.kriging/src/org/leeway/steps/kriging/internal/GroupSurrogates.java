package org.leeway.steps.kriging.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leeway.formula.DifferentiableFunction;
import org.leeway.formula.ValidRange;
import org.leeway.kriging.Surrogate;
import org.leeway.kriging.Transform;
import org.leeway.ports.NamedFunction;
import org.leeway.ports.Ports;
import org.leeway.step.Output;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/**
 * A surrogate for each group, as one function whose first argument chooses the group. Under a log
 * transform it gives the mean over the scatter that is left, since such values are summed.
 *
 * @param factors that mean over the median, for each group
 */
record GroupSurrogates(double[] groups, List<Surrogate> surrogates, double[] factors)
    implements DifferentiableFunction {
  static final Output<NamedFunction> FUNCTION =
      Output.of(
          "function",
          Ports.FUNCTION.storedAs(GroupSurrogates::encode, GroupSurrogates::decode),
          "The surrogates, as one function of the group and the inputs.");

  /** The function with the box that all groups were trained in. */
  NamedFunction named(String name, String by, Unit byUnit, NamedFunction one) {
    ValidRange inputs = one.range().orElseThrow();
    ValidRange range = ValidRange.of(name).with(by, byUnit, groups[0], groups[groups.length - 1]);
    for (int k = 0; k < inputs.arity(); k++) {
      int input = k;
      range =
          range.with(
              inputs.name(k),
              inputs.unit(k),
              surrogates.stream().mapToDouble(each -> each.data().min(input)).min().orElseThrow(),
              surrogates.stream().mapToDouble(each -> each.data().max(input)).max().orElseThrow());
    }
    return SurrogatePorts.named(this, range, one.unit().orElseThrow());
  }

  @Override
  public int arity() {
    return 1 + surrogates.get(0).arity();
  }

  @Override
  public boolean isCheap() {
    return true;
  }

  @Override
  public void evaluate(double[][] x, int count, double[] out) {
    for (int from = 0, to = 1; from < count; from = to++) {
      while (to < count && x[0][to] == x[0][from]) {
        to++;
      }
      int group = Arrays.binarySearch(groups, x[0][from] + 0.0);
      if (group < 0) {
        Arrays.fill(out, from, to, Double.NaN);
        continue;
      }
      double[][] inputs = new double[arity() - 1][];
      for (int k = 0; k < inputs.length; k++) {
        inputs[k] = from == 0 ? x[k + 1] : Arrays.copyOfRange(x[k + 1], from, to);
      }
      double[] values = new double[to - from];
      surrogates.get(group).evaluate(inputs, values.length, values);
      double factor = factors[group];
      for (int point = from; point < to; point++) {
        out[point] = factor * values[point - from];
      }
    }
  }

  @Override
  public double gradient(double[] point, double[] gradientOut) {
    int group = Arrays.binarySearch(groups, point[0] + 0.0);
    if (group < 0) {
      Arrays.fill(gradientOut, Double.NaN);
      return Double.NaN;
    }
    double[] slopes = new double[arity() - 1];
    double factor = factors[group];
    double value =
        factor * surrogates.get(group).gradient(Arrays.copyOfRange(point, 1, arity()), slopes);
    gradientOut[0] = 0;
    for (int k = 0; k < slopes.length; k++) {
      gradientOut[k + 1] = factor * slopes[k];
    }
    return value;
  }

  static GroupSurrogates of(double[] groups, List<Surrogate> surrogates) {
    return new GroupSurrogates(
        groups,
        surrogates,
        surrogates.stream().mapToDouble(GroupSurrogates::meanOverMedian).toArray());
  }

  /** Duan's smearing, from leave-one-out errors: a fit may take scatter for a rough process. */
  private static double meanOverMedian(Surrogate surrogate) {
    if (surrogate.transform() != Transform.LOG) {
      return 1;
    }
    double[] logs = surrogate.model().data().responses();
    double[] predicted = surrogate.model().leaveOneOut().means();
    return IntStream.range(0, logs.length)
        .mapToDouble(i -> StrictMath.exp(logs[i] - predicted[i]))
        .filter(Double::isFinite)
        .average()
        .orElse(1);
  }

  private static Data encode(NamedFunction named) {
    GroupSurrogates all = (GroupSurrogates) named.function();
    ValidRange range = named.range().orElseThrow();
    ValidRange inputs = ValidRange.of(named.name());
    for (int k = 1; k < range.arity(); k++) {
      inputs = inputs.with(range.name(k), range.unit(k), range.lower(k), range.upper(k));
    }
    List<Data> each = new ArrayList<>();
    for (Surrogate surrogate : all.surrogates) {
      each.add(
          SurrogatePorts.encode(
              SurrogatePorts.named(surrogate, inputs, named.unit().orElseThrow())));
    }
    return Data.builder()
        .put("by", range.name(0))
        .put("unit", range.unit(0).symbol())
        .put("groups", all.groups)
        .putObjects("surrogates", each)
        .build();
  }

  private static NamedFunction decode(Data stored) {
    List<NamedFunction> each =
        stored.objects("surrogates").stream().map(SurrogatePorts::decode).toList();
    return of(
            stored.numbers("groups"), each.stream().map(one -> (Surrogate) one.function()).toList())
        .named(each.get(0).name(), stored.text("by"), Unit.parse(stored.text("unit")), each.get(0));
  }
}
