package org.leeway.step;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What is known of a step before anything is computed. Leeway implements it; it may grow. */
public interface StepSetup extends SettingValues {
  /**
   * The study's parameters that this step's settings, or the model elements that they point at,
   * mention. The others are withheld because the stored result is not renewed when they change.
   */
  Map<String, ParameterValue> parameters();

  /** The names of all the study's parameters, for suggestions and to refuse clashing names. */
  Set<String> parameterNames();

  /** The parameters that the steps wired into a port depend on, directly or through others. */
  Set<String> parametersBehind(Input<?> port);

  /** The names of the steps wired into a {@link Input#multiple() multiple} port, in order. */
  List<String> sources(Input<?> port);

  /** Whether any step is wired into a port, as an optional one need not be. */
  boolean isWired(Input<?> port);

  /** The value at a port, if it comes from {@link StepDescription#isInstant() instant} steps. */
  <T> Optional<T> known(Input<T> port);

  /** Notes something that the user should look at. It does not stop the step. */
  void warn(String message, Place place);
}
