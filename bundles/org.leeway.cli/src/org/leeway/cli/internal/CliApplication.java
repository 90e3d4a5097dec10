package org.leeway.cli.internal;

import java.util.List;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;

/** Hands the launcher's arguments to the commands. */
public final class CliApplication implements IApplication {
  @Override
  public Object start(@Nullable IApplicationContext context) {
    Object given =
        Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
    List<String> arguments = given instanceof String[] array ? List.of(array) : List.of();
    // The launcher script puts "--" between Equinox's arguments and the user's.
    return LeewayCommand.execute(
        arguments.subList(arguments.indexOf("--") + 1, arguments.size()), Terminal.ofProcess());
  }

  @Override
  public void stop() {
    // Results are stored as they come, so an interrupted run has nothing to tidy up.
  }
}
