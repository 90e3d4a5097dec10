package org.leeway.step;

import org.leeway.step.data.Data;

/**
 * A kind of step. Register an implementation as an OSGi service, and it appears in the palette, in
 * {@code leeway steps} and in every study.
 *
 * <p>One instance serves all steps of its kind, on several threads at once, so keep no state in it.
 * Results are stored under a hash of the settings, the inputs and the version, and so must depend
 * on nothing else: not on the time, the number of threads or an unseeded generator.
 */
public interface StepType {
  /** The id, ports and settings. */
  StepDescription description();

  /**
   * Checks what the description cannot say, such as a rule across two settings, before anything is
   * computed. It must be quick, since it runs while the user types.
   *
   * @throws StepException to refuse the step, which stops the study from running; any other
   *     exception fails this step alone
   */
  default void check(StepSetup setup) {
    // Most steps need only the checks that follow from their description.
  }

  /**
   * Computes the result. Any exception fails this step alone.
   *
   * @throws StepException to fail with a message for the user
   */
  StepResult run(StepContext context);

  /**
   * Names the versions of whatever results depend on besides this bundle, such as an external
   * program. When the text changes, stored results are no longer reused.
   */
  default String externalVersions() {
    return "";
  }

  /**
   * The same for one step, where they depend on what it has chosen.
   *
   * @param settings the text of each of its settings, unchecked, as its provenance holds them
   */
  default String externalVersions(Data settings) {
    return externalVersions();
  }
}
