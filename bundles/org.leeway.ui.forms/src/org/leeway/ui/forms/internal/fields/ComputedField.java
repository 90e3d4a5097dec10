package org.leeway.ui.forms.internal.fields;

import org.leeway.model.validation.Problem;

/** A value that is shown but cannot be edited. */
public record ComputedField(String label, String help, String text) implements Field {
  @Override
  public Style style() {
    return Style.READ_ONLY;
  }

  @Override
  public void write(Changes changes, String newText) {
    throw new Refusal(label + " cannot be edited.");
  }

  @Override
  public boolean owns(Problem problem) {
    return false;
  }
}
