package org.leeway.cli.internal;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Path;
import org.leeway.engine.AllowedPrograms;
import org.leeway.step.jobs.Permit;
import picocli.CommandLine.Option;

/**
 * The user's say on the programs that a study starts: given before, by an option, or when asked.
 */
final class ConsentOption {
  @Option(
      names = "--allow-programs",
      description = "Let the study start its external programs, now and until they change.")
  boolean allow;

  boolean decide(Path study, Permit permit, Terminal terminal) {
    AllowedPrograms allowed = AllowedPrograms.ofUser();
    if (allowed.allows(study, permit)) {
      return true;
    }
    if (!allow && !ask(permit, terminal)) {
      return false;
    }
    try {
      allowed.allow(study, permit);
    } catch (IOException failure) {
      terminal
          .err()
          .println("warning: Your consent holds for this run only, since " + failure.getMessage());
    }
    return true;
  }

  private static boolean ask(Permit permit, Terminal terminal) {
    Console console = System.console();
    if (console == null || !terminal.interactive()) {
      return false;
    }
    terminal
        .err()
        .println(
            "\nThis study wants to start, with your rights:\n  "
                + AllowedPrograms.describe(permit));
    terminal.err().print("Allow it, now and until it changes? [y/N] ");
    terminal.err().flush();
    return String.valueOf(console.readLine()).strip().matches("(?i)y|yes");
  }
}
