package org.leeway.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.leeway.install.internal.InstallException;
import org.leeway.install.internal.SiriusInstaller;
import org.leeway.install.internal.Sites;
import org.leeway.step.Status;
import org.leeway.step.data.Data;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code leeway install-sirius}. */
@Command(name = "install-sirius", description = "Install Eclipse Sirius, for its diagram editors.")
final class InstallSiriusCommand implements Callable<Integer> {
  private static final String FROM = "--from";

  private final LeewayCommand root;

  @Option(
      names = FROM,
      paramLabel = "URL",
      description =
          "A p2 site to use instead of the official ones: an https: or file: address, a folder or"
              + " a zip archive. May be repeated.")
  List<String> from = new ArrayList<>();

  InstallSiriusCommand(LeewayCommand root) {
    this.root = root;
  }

  @Override
  public Integer call() {
    List<String> sites = from.isEmpty() ? Sites.OFFICIAL : from;
    try {
      tell(SiriusInstaller.installUnattended(sites, root.terminal.err()::println));
      return LeewayCommand.DONE;
    } catch (InstallException failure) {
      String message = String.valueOf(failure.getMessage());
      if (failure.isSiteAtFault() && !from.isEmpty()) {
        throw BadInput.of(FROM, message);
      }
      root.terminal.err().println("error: " + message);
      if (root.json) {
        Data.Builder answer = Data.builder().put("status", Status.FAILED.key());
        root.terminal.out().println(answer.put("message", message).build().toJson());
      }
      return LeewayCommand.NO_ANSWER;
    }
  }

  private void tell(SiriusInstaller.Outcome outcome) {
    Data answer =
        Data.builder()
            .put("status", Status.OK.key())
            .put("version", outcome.version())
            .put("changed", outcome.changed())
            .build();
    String text =
        "Sirius "
            + outcome.version()
            + (outcome.changed()
                ? " is installed. Start the workbench anew, and choose File > Open with Sirius."
                : " was installed already.");
    root.terminal.out().println(root.json ? answer.toJson() : text);
  }
}
