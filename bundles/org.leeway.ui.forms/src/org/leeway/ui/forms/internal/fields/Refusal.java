package org.leeway.ui.forms.internal.fields;

import java.util.Objects;

/** An edit that cannot be made. The message is for users and gives the cure. */
public final class Refusal extends RuntimeException {
  /** Refuses for a reason; an empty one means that the user has called the edit off. */
  public Refusal(String reason) {
    super(reason, null, false, false);
  }

  /** What is wrong and the cure. */
  public String reason() {
    return Objects.toString(getMessage(), "");
  }
}
