package org.leeway.diagram.internal.scene;

import java.util.Locale;
import org.leeway.step.StepResult;

/**
 * What a node says of its step's state.
 *
 * @param sign the symbol and colour
 * @param word the state in a word or two
 * @param text the headline result, or why there is none
 * @param progress the share that a running step has done
 */
public record Badge(Sign sign, String word, String text, double progress) {
  /** For a step that has no result yet. */
  public static final Badge READY = new Badge(Sign.READY, "Ready", "Not run yet", 0);

  /** The symbols of states. Each has its own shape, so that none is told by colour alone. */
  public enum Sign {
    INVALID,
    READY,
    RUNNING,
    DONE,
    CAUTION,
    STALE,
    FAILED
  }

  /** For a step that cannot run. */
  public static Badge invalid(String reason) {
    return new Badge(Sign.INVALID, "Invalid", reason, 0);
  }

  /** For a step that is being computed. */
  public static Badge running(double progress) {
    double share = progress > 0 ? Math.min(progress, 1) : 0;
    return new Badge(Sign.RUNNING, "Running", (int) (100 * share) + " %", share);
  }

  /** For a result of the study as it was before some edit. */
  public static Badge stale(StepResult result) {
    return new Badge(Sign.STALE, "Stale", "Was: " + summary(result), 0);
  }

  /** For a result of the study as it is. One whose answer does not stand never looks done. */
  public static Badge of(StepResult result) {
    String label = result.status().label();
    String word = label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1);
    return switch (result.status()) {
      case OK -> new Badge(Sign.DONE, "Done", result.headline(), 0);
      case SKIPPED, CANCELLED -> new Badge(Sign.READY, word, summary(result), 0);
      case FAILED, NOT_CONVERGED, NOT_A_NUMBER ->
          new Badge(Sign.FAILED, "Failed", result.message().isEmpty() ? word : result.message(), 0);
      default -> new Badge(Sign.CAUTION, word, summary(result), 0);
    };
  }

  private static String summary(StepResult result) {
    return result.headline().isEmpty() ? result.message() : result.headline();
  }
}
