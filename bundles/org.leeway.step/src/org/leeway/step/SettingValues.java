package org.leeway.step;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The checked values of a step's settings, or of the cells in one row of a table setting. */
public interface SettingValues {
  /** The user's value, or else the default; empty only for an optional setting left blank. */
  <T> Optional<T> find(SettingSpec<T> setting);

  /** The value of a setting that is required or has a default. */
  default <T> T get(SettingSpec<T> setting) {
    return find(setting)
        .orElseThrow(
            () -> new IllegalArgumentException("Read optional " + setting.name() + " with find"));
  }

  /** The different items of a text with commas between them, in order; none if it is blank. */
  default List<String> items(SettingSpec<String> setting) {
    return Arrays.stream(find(setting).orElse("").split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .distinct()
        .toList();
  }
}
