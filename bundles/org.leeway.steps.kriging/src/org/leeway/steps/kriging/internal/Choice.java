package org.leeway.steps.kriging.internal;

import java.util.List;
import java.util.Optional;
import org.leeway.kriging.Kernel;
import org.leeway.kriging.Nugget;
import org.leeway.kriging.Transform;
import org.leeway.kriging.Trend;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepException;

/** The words that studies and results have for the kernel's options. The first is the default. */
record Choice<T>(List<String> words, List<T> values) {
  static final Choice<Trend> TRENDS =
      new Choice<>(
          List.of("constant", "linear", "quadratic"),
          List.of(Trend.CONSTANT, Trend.LINEAR, Trend.QUADRATIC));
  static final Choice<Kernel> KERNELS =
      new Choice<>(
          List.of("matern-5/2", "matern-3/2", "exponential", "gaussian"),
          List.of(Kernel.MATERN_5_2, Kernel.MATERN_3_2, Kernel.EXPONENTIAL, Kernel.GAUSSIAN));
  static final Choice<Nugget> NUGGETS =
      new Choice<>(
          List.of("automatic", "none", "estimated"),
          List.of(Nugget.AUTOMATIC, Nugget.NONE, Nugget.ESTIMATED));
  static final Choice<Transform> TRANSFORMS =
      new Choice<>(List.of("none", "log"), List.of(Transform.NONE, Transform.LOG));

  T value(String word) {
    return values.get(words.indexOf(word));
  }

  String word(T value) {
    return words.get(values.indexOf(value));
  }

  /** A setting that lists some of the words, and by default all. */
  SettingSpec<String> listSetting(String name, String label) {
    return SettingSpec.text(name, label, "Those to compare, with commas between them.")
        .withDefault(String.join(", ", words));
  }

  List<T> listed(SettingValues settings, SettingSpec<String> setting) {
    List<String> given = settings.items(setting);
    Optional<String> unknown = given.stream().filter(word -> !words.contains(word)).findFirst();
    if (given.isEmpty() || unknown.isPresent()) {
      throw new StepException(
          unknown.map(word -> "'" + word + "' is not known. ").orElse("")
              + ("List one or more of: " + String.join(", ", words) + "."),
          Place.of(setting));
    }
    return given.stream().map(this::value).toList();
  }
}
