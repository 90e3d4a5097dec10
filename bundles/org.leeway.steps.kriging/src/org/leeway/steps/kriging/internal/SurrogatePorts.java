package org.leeway.steps.kriging.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.leeway.formula.BlockFunction;
import org.leeway.formula.ValidRange;
import org.leeway.kriging.Hyperparameters;
import org.leeway.kriging.Kriging;
import org.leeway.kriging.KrigingSettings;
import org.leeway.kriging.Surrogate;
import org.leeway.kriging.TrainingSet;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.ports.NamedFunction;
import org.leeway.ports.Ports;
import org.leeway.step.Output;
import org.leeway.step.PortType;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/**
 * The functions that a fit gives, and their stored form. That is the data and the hyperparameters,
 * from which one factorisation gives the same digits again.
 */
final class SurrogatePorts {
  private static final PortType<NamedFunction> STORED =
      Ports.FUNCTION.storedAs(SurrogatePorts::encode, SurrogatePorts::decode);
  static final Output<NamedFunction> FUNCTION =
      Output.of("function", STORED, "The surrogate, for formulas to call.");
  static final Output<NamedFunction> DEVIATION =
      Output.of("sd", STORED, "Its standard deviation, under the same name with _sd added.");

  private record Deviation(Surrogate surrogate) implements BlockFunction {
    @Override
    public int arity() {
      return surrogate.arity();
    }

    @Override
    public void evaluate(double[][] x, int count, double[] out) {
      surrogate.deviation(x, count, out);
    }

    @Override
    public boolean isCheap() {
      return true;
    }
  }

  private SurrogatePorts() {}

  static NamedFunction function(String name, Surrogate surrogate, Observations rows) {
    return named(name, surrogate, surrogate.data(), rows);
  }

  static NamedFunction deviation(String name, Surrogate surrogate, Observations rows) {
    return named(name + "_sd", new Deviation(surrogate), surrogate.data(), rows);
  }

  static NamedFunction named(
      String name, BlockFunction function, TrainingSet data, Observations rows) {
    ValidRange range = ValidRange.of(name);
    for (int k = 0; k < data.dimension(); k++) {
      range =
          range.with(
              rows.inputs().get(k).name(), rows.inputs().get(k).unit(), data.min(k), data.max(k));
    }
    return named(function, range, rows.response().unit());
  }

  static NamedFunction named(BlockFunction function, ValidRange range, Unit unit) {
    List<String> arguments = IntStream.range(0, range.arity()).mapToObj(range::name).toList();
    return NamedFunction.of(range.function(), arguments, function).withUnit(unit).withRange(range);
  }

  static Data encode(NamedFunction named) {
    Surrogate surrogate =
        named.function() instanceof Deviation of ? of.surrogate() : (Surrogate) named.function();
    Kriging model = surrogate.model();
    double[][] points = surrogate.data().points();
    ValidRange range = named.range().orElseThrow();
    List<Data> inputs = new ArrayList<>();
    for (int k = 0; k < points.length; k++) {
      inputs.add(
          Data.builder()
              .put("name", range.name(k))
              .put("unit", range.unit(k).symbol())
              .put("values", points[k])
              .build());
    }
    return Data.builder()
        .put("name", named.name())
        .put("unit", named.unit().orElseThrow().symbol())
        .put("deviation", named.function() instanceof Deviation)
        .put("transform", Choice.TRANSFORMS.word(surrogate.transform()))
        .put("trend", Choice.TRENDS.word(model.settings().trend()))
        .put("kernel", Choice.KERNELS.word(model.settings().kernel()))
        .put("nugget_rule", Choice.NUGGETS.word(model.settings().nugget()))
        .put("lengths", model.hyperparameters().lengths())
        .put("variance", model.hyperparameters().variance())
        .put("nugget", model.hyperparameters().nugget())
        .putObjects("inputs", inputs)
        .put("responses", surrogate.data().responses())
        .put("noise", surrogate.data().noise())
        .build();
  }

  static NamedFunction decode(Data stored) {
    List<Data> inputs = stored.objects("inputs");
    double[][] x = inputs.stream().map(input -> input.numbers("values")).toArray(double[][]::new);
    TrainingSet data =
        TrainingSet.of(x, stored.numbers("responses")).withNoise(stored.numbers("noise"));
    KrigingSettings settings =
        KrigingSettings.defaults()
            .withTrend(Choice.TRENDS.value(stored.text("trend")))
            .withKernel(Choice.KERNELS.value(stored.text("kernel")))
            .withNugget(Choice.NUGGETS.value(stored.text("nugget_rule")))
            .withFixed(
                Hyperparameters.of(stored.numbers("lengths"), stored.number("variance"))
                    .withNugget(stored.number("nugget")));
    Surrogate surrogate =
        Surrogate.fit(
            data,
            Choice.TRANSFORMS.value(stored.text("transform")),
            settings,
            Workers.SERIAL,
            Progress.NONE);
    ValidRange range = ValidRange.of(stored.text("name"));
    for (int k = 0; k < x.length; k++) {
      Data input = inputs.get(k);
      range =
          range.with(input.text("name"), Unit.parse(input.text("unit")), data.min(k), data.max(k));
    }
    BlockFunction function = stored.flag("deviation") ? new Deviation(surrogate) : surrogate;
    return named(function, range, Unit.parse(stored.text("unit")));
  }
}
