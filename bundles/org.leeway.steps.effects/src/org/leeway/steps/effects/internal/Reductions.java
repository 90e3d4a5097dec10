package org.leeway.steps.effects.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.leeway.formula.Names;
import org.leeway.series.ChannelTable;
import org.leeway.simulation.ReducedValue;
import org.leeway.simulation.Reduction;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

/** What the steps that give a reduction have in common. */
final class Reductions {
  static final String CATEGORY = "Load effects";

  private record Simple(List<String> channels, Function<ChannelTable, List<ReducedValue>> work)
      implements Reduction {
    @Override
    public List<ReducedValue> reduce(ChannelTable run) {
      return work.apply(run);
    }
  }

  private Reductions() {}

  /** A result that gives the reduction and says how it works. */
  static StepResult.Builder result(
      List<String> loads, String method, Function<ChannelTable, List<ReducedValue>> work) {
    List<String> channels = Load.channels(loads);
    return StepResult.builder("org.leeway.reduction")
        .headline(channels.size() == 1 ? channels.get(0) : channels.size() + " channels")
        .data(Data.builder().putTexts("channels", channels).put("method", method).build())
        .output(Reduction.OUTPUT, new Simple(channels, work));
  }

  static List<String> required(SettingValues values, SettingSpec<String> setting) {
    List<String> names = values.items(setting);
    if (names.isEmpty()) {
      throw new StepException("Give at least one name.", Place.of(setting));
    }
    return names;
  }

  static String name(SettingValues values, SettingSpec<String> setting) {
    String name = values.get(setting).strip();
    Optional<String> problem = Names.problem(name);
    if (problem.isPresent()) {
      throw new StepException(problem.get(), Place.of(setting));
    }
    return name;
  }
}
