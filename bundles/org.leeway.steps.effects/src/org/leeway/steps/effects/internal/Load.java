package org.leeway.steps.effects.internal;

import java.util.Arrays;
import java.util.List;
import org.leeway.series.Channel;
import org.leeway.series.ChannelTable;
import org.leeway.simulation.ReducedValue;
import org.leeway.step.StepException;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;

/** A channel of a run in SI units, or the difference of two, written {@code A - B}. */
record Load(String name, Unit unit, double[] values) {
  private static final String MINUS = " - ";

  static Load of(ChannelTable run, String text) {
    List<String> names = channels(text);
    Load first = of(run.find(names.get(0)).orElseThrow());
    if (names.size() == 1) {
      return first;
    }
    Load second = of(run.find(names.get(1)).orElseThrow());
    second.require(first.unit.dimension());
    double[] difference = new double[first.values.length];
    Arrays.setAll(difference, row -> first.values[row] - second.values[row]);
    return new Load(first.name + "_less_" + second.name, first.unit, difference);
  }

  private static Load of(Channel channel) {
    try {
      Unit unit = Unit.parse(channel.unit());
      double[] values = channel.values();
      Arrays.setAll(values, row -> unit.toSi(values[row]));
      return new Load(columnName(channel.name()), unit, values);
    } catch (UnitException unknown) {
      throw new StepException(
          "The unit \"" + channel.unit() + "\" of " + channel.name() + " is unknown.");
    }
  }

  /** The one or two channels that a text names. */
  static List<String> channels(String text) {
    return Arrays.stream(text.split(MINUS, 2)).map(String::strip).toList();
  }

  static List<String> channels(List<String> texts) {
    return texts.stream().flatMap(text -> channels(text).stream()).distinct().toList();
  }

  /** A name that formulas can use. A leading minus, as in -ReactMYss, is a sign and must show. */
  static String columnName(String channel) {
    return channel
        .strip()
        .replaceFirst("^-", "neg_")
        .replaceAll("[^\\p{L}\\p{N}_]+$", "")
        .replaceAll("[^\\p{L}\\p{N}_]+", "_");
  }

  void require(Dimension wanted) {
    if (!unit.dimension().equals(wanted)) {
      throw new StepException(
          (name + (unit.symbol().isEmpty() ? " has no unit" : " is in " + unit))
              + (", but must be of the kind of " + Unit.si(wanted) + "."));
    }
  }

  ReducedValue value(String suffix, double si) {
    return ReducedValue.of(name + suffix, unit, si);
  }
}
