package org.leeway.report;

import java.io.IOException;
import java.nio.file.Path;
import org.leeway.engine.Plan;
import org.leeway.engine.RunResult;

/** Writes the report of a run. Leeway offers it as an OSGi service; any thread may call it. */
public interface ReportWriter {
  /** The name of the report in a results folder. */
  String FILE_NAME = "report.html";

  /**
   * Writes {@link #FILE_NAME} into a folder, whole or not at all: one page that needs no script, no
   * network and no other file. Where charts cannot be drawn, their data stands in for them.
   *
   * @param plan the plan that was run
   * @throws IOException with a message for users
   */
  void write(Plan plan, RunResult run, Path folder) throws IOException;
}
