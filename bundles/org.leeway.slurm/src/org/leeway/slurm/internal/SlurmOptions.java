package org.leeway.slurm.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * A user's choices for a cluster.
 *
 * @param flags for sbatch
 * @param throttle the most tasks that run at once
 * @param arrayLimit the most tasks in one array, if fewer than the cluster allows
 */
record SlurmOptions(List<String> flags, OptionalInt throttle, OptionalInt arrayLimit) {
  private static final String THROTTLE = "throttle";
  private static final String ARRAY_LIMIT = "array-limit";
  static final List<String> NAMES =
      List.of("partition", "account", "time", "qos", "mem", "constraint", THROTTLE, ARRAY_LIMIT);

  /** Throws {@link IllegalArgumentException} with a message for the user. */
  static SlurmOptions parse(Map<String, String> given) {
    List<String> flags = new ArrayList<>();
    new TreeMap<>(given)
        .forEach(
            (name, value) -> {
              if (!NAMES.contains(name)) {
                throw new IllegalArgumentException(
                    "slurm has no option \""
                        + name
                        + "\". It takes "
                        + String.join(", ", NAMES)
                        + ".");
              }
              if (name.equals("time") && !value.matches("(\\d+-)?\\d+(:\\d+){0,2}")) {
                throw new IllegalArgumentException(
                    "Give the time of one run in minutes, as HH:MM:SS or as DAYS-HH.");
              }
              if (!name.equals(THROTTLE) && !name.equals(ARRAY_LIMIT)) {
                flags.add("--" + name + "=" + value);
              }
            });
    return new SlurmOptions(List.copyOf(flags), count(given, THROTTLE), count(given, ARRAY_LIMIT));
  }

  private static OptionalInt count(Map<String, String> given, String name) {
    String text = given.get(name);
    if (text == null) {
      return OptionalInt.empty();
    }
    if (!text.matches("[1-9]\\d{0,8}")) {
      throw new IllegalArgumentException(
          "The " + name + " must be a whole number above 0, but is \"" + text + "\".");
    }
    return OptionalInt.of(Integer.parseInt(text));
  }
}
