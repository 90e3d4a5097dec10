package org.leeway.engine.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.leeway.step.StepException;

/** The folders in which a run's external programs work. */
final class RunFolders {
  /** Short, since Fortran programs cut long paths. */
  private static final int NAME_LENGTH = 20;

  private Optional<Path> parent;

  RunFolders(Optional<Path> parent) {
    this.parent = parent.map(path -> path.toAbsolutePath().normalize());
  }

  synchronized RunFolder of(String key) {
    if (parent.isEmpty()) {
      try {
        parent = Optional.of(Files.createTempDirectory("leeway-runs"));
      } catch (IOException failure) {
        throw new StepException("There is no folder to run programs in: " + failure.getMessage());
      }
    }
    return new RunFolder(parent.get().resolve(key.substring(0, NAME_LENGTH)));
  }
}
