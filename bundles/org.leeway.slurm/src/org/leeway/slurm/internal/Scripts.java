package org.leeway.slurm.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.leeway.step.jobs.ProgramCall;
import org.leeway.step.jobs.ProgramJob;

/** The shell scripts that a node runs. Every word of a user's is quoted, so it stays text. */
final class Scripts {
  private static final String EXIT = ".leeway-exit";
  private static final String COMMANDS = ".leeway-commands.sh";

  /** What coreutils' timeout exits with when the time is up. */
  static final int TIMED_OUT = 124;

  private Scripts() {}

  /**
   * Writes a job's scripts. They use no path but from the folder, and are named after the array: so
   * a task of an older array can neither start them nor write among their files.
   */
  static void write(ProgramJob job, List<ProgramCall> calls, String array) throws IOException {
    StringBuilder commands = new StringBuilder();
    for (ProgramCall call : calls) {
      String words = call.words().stream().map(Scripts::quoted).collect(Collectors.joining(" "));
      commands.append("(cd " + quoted("./" + call.folder()) + " && exec " + words + ") || exit\n");
    }
    Files.writeString(job.folder().resolve(COMMANDS), commands);
    String limit =
        job.timeOut().isPresent() ? "timeout -k 5 " + job.timeOut().getAsDouble() + " " : "";
    Files.writeString(
        job.folder().resolve(nameOf(array)),
        (limit + "sh " + COMMANDS + " </dev/null >" + ProgramJob.LOG + " 2>&1\n")
            + ("echo $? >" + EXIT + ".new && mv " + EXIT + ".new " + EXIT + "\n"));
  }

  /** The script for sbatch, whose task n runs in the n-th folder. */
  static String ofArray(String array, List<Path> folders) {
    StringBuilder script = new StringBuilder("#!/bin/sh\ncase $SLURM_ARRAY_TASK_ID in\n");
    for (int index = 0; index < folders.size(); index++) {
      script.append(
          "  " + index + ") cd " + quoted(folders.get(index).toString()) + " || exit ;;\n");
    }
    return script + "esac\nexec sh " + nameOf(array) + "\n";
  }

  /** The exit code of the commands in a folder, once they have ended. */
  static OptionalInt exitCode(Path folder) {
    try {
      return OptionalInt.of(Integer.parseInt(Files.readString(folder.resolve(EXIT)).strip()));
    } catch (IOException | NumberFormatException notYet) {
      return OptionalInt.empty();
    }
  }

  private static String nameOf(String array) {
    return "." + array + ".sh";
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
