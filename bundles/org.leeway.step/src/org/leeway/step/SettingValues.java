package org.leeway.step;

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
}
