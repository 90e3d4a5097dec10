package org.leeway.step;

/** How a setting is typed in and read. More may be added. */
public enum SettingKind {
  /** Plain text. */
  TEXT,
  /** {@code true} or {@code false}. */
  FLAG,
  /** One of a list of words. */
  CHOICE,
  /** A number or a formula of the study's parameters, with a unit where the setting has one. */
  NUMBER,
  /** A whole number, or a formula of the study's parameters that gives one. */
  INTEGER,
  /** Numbers with commas between them, or a range such as {@code 1 to 1.6 step 0.05}. */
  NUMBERS,
  /** A formula that the step evaluates itself. */
  FORMULA,
  /** The name of one of the study's parameters. */
  PARAMETER,
  /** Values for some of the study's parameters, such as {@code c = 0.2, t = 27 mm}. */
  ASSIGNMENTS,
  /** The name of a step that is wired into this one. */
  SOURCE,
  /**
   * The path of a file, from the study's folder. The result is renewed when its content changes.
   */
  FILE,
  /** A link to a model element, in this file or another. */
  ELEMENT,
  /** Rows of further settings. */
  TABLE;

  /** Whether the text can hold names of parameters or variables, which a rename must follow. */
  public boolean holdsNames() {
    return switch (this) {
      case NUMBER, INTEGER, NUMBERS, FORMULA, PARAMETER, ASSIGNMENTS -> true;
      default -> false;
    };
  }
}
