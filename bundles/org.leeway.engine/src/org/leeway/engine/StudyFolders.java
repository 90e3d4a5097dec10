package org.leeway.engine;

import java.nio.file.Path;

/** Where a study's results go, so that the workbench and the command line find each other's. */
public final class StudyFolders {
  private StudyFolders() {}

  /** The folder of stored step results, shared by the studies in one folder. */
  public static Path cache(Path studyFile) {
    return studyFile.resolveSibling(".leeway-cache");
  }

  /** {@code results} beside {@code study.leeway}, {@code results/NAME} beside any other study. */
  public static Path results(Path studyFile) {
    String name = studyFile.getFileName().toString().replaceFirst("\\.leeway$", "");
    Path results = studyFile.resolveSibling("results");
    return name.equals("study") ? results : results.resolve(name);
  }
}
