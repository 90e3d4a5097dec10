package org.leeway.step.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.leeway.step.data.Data;

/**
 * Work that external programs do in a folder of its own, here or on another machine that sees the
 * folder. Each method but {@link #explain} may throw {@link org.leeway.step.StepException} to fail
 * the task with a reason for the user.
 */
public interface Program {
  /** What the user must allow before anything is started. Tasks of one kind give equal ones. */
  Permit permit();

  /**
   * Writes the input files into an empty folder. It starts nothing.
   *
   * @return the commands to run there, in order, until one of them fails
   */
  List<ProgramCall> prepare(Path folder) throws IOException;

  /** Reads the result, once every command has ended with the exit code 0. */
  Data read(Path folder) throws IOException;

  /** Why a command failed, in a sentence, from the end of what it printed; empty if unknown. */
  default String explain(String log) {
    return "";
  }

  /** Whether a file stays after a success. Its path starts at the folder and has slashes. */
  default boolean keeps(String file) {
    return true;
  }

  /**
   * Whether the inputs of the task's {@link TaskOwner owner} change only what is read from the
   * outputs, and not their values. If so, the files that were kept are read again after such a
   * change, and the commands are repeated only if that fails.
   */
  default boolean outlivesInputs() {
    return false;
  }

  /** The seconds after which all its commands together are stopped. */
  default OptionalDouble timeOut() {
    return OptionalDouble.empty();
  }

  /** How often it is started again after a failure. */
  default int retries() {
    return 0;
  }
}
