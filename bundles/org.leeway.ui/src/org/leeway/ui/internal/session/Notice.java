package org.leeway.ui.internal.session;

import java.util.List;

/**
 * A message across the top of the editor. It blocks nothing.
 *
 * @param severe whether something failed, or may be lost
 * @param text what happened, and the cure
 * @param choices the buttons beside it; a notice with none can be dismissed
 */
public record Notice(boolean severe, String text, List<Choice> choices) {
  /** What a notice is about. A new one replaces the last of its topic. */
  public enum Topic {
    /** The files on disk. */
    DISK,
    /** The last run. */
    RUN
  }

  /** A button and what it does. */
  public record Choice(String label, Runnable action) {}
}
