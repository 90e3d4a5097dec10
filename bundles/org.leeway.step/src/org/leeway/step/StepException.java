package org.leeway.step;

/** Refuses a step's input, with a message that tells the user what is wrong and how to mend it. */
public final class StepException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final transient Place place;

  /** A fault of the step as a whole. */
  public StepException(String message) {
    this(message, Place.STEP);
  }

  /** A fault in one field. */
  public StepException(String message, Place place) {
    super(message);
    this.reason = String.valueOf(message);
    this.place = place;
  }

  @Override
  public String getMessage() {
    return reason;
  }

  /** Where the fault lies. */
  public Place place() {
    return place;
  }
}
