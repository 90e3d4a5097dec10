package org.leeway.ui.editing;

/** The ids of the views in the Leeway perspective. */
public final class ViewIds {
  /** The study folders. */
  public static final String STUDIES = "org.leeway.ui.studies";

  /** The form of the selected object. */
  public static final String PROPERTIES = "org.leeway.ui.properties";

  /** The problems of the open files. */
  public static final String PROBLEMS = "org.leeway.ui.problems";

  /** The result of the selected step. */
  public static final String RESULT = "org.leeway.ui.results.view";

  /** The live table of simulations. */
  public static final String SIMULATIONS = "org.leeway.ui.runs.view";

  private ViewIds() {}
}
