package org.leeway.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import org.leeway.engine.Plan;
import org.leeway.step.Status;
import org.leeway.step.data.Data;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code leeway} command: what all commands share, and how each of them ends. */
@Command(
    name = "leeway",
    description = {
      "Structural reliability of offshore wind turbines.",
      "With no command it opens the workbench."
    },
    synopsisSubcommandLabel = "[COMMAND]",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {"0:done", "1:the analysis failed or did not converge", "2:bad input"})
final class LeewayCommand implements Callable<Integer> {
  static final int DONE = 0;
  static final int NO_ANSWER = 1;
  static final int BAD_INPUT = 2;
  private static final String JSON = "--json";

  final Terminal terminal;

  @Option(names = JSON, scope = ScopeType.INHERIT, description = "Print one JSON object.")
  boolean json;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", description = "Show the version.")
  boolean version;

  private LeewayCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  static int execute(List<String> arguments, Terminal terminal) {
    LeewayCommand root = new LeewayCommand(terminal);
    // Known before parsing, so that a usage error is JSON too.
    boolean json = arguments.contains(JSON);
    try {
      int exitCode = commands(root, json).execute(arguments.toArray(String[]::new));
      if (terminal.out().checkError()) {
        terminal
            .err()
            .println(
                "error: Standard output could not be written: its disk is full, or its reader has gone.");
        return exitCode == DONE ? NO_ANSWER : exitCode;
      }
      return exitCode;
    } catch (RuntimeException | Error fault) {
      // Equinox would write it to a log that nobody reads, and exit with 13.
      return root.breakDown(fault, json);
    }
  }

  private static CommandLine commands(LeewayCommand root, boolean json) {
    Terminal terminal = root.terminal;
    return new CommandLine(root)
        .addSubcommand(openHelp())
        .addSubcommand(new RunCommand(root))
        .addSubcommand(new ValidateCommand(root))
        .addSubcommand(new SolveCommand(root))
        .addSubcommand(new StatsCommand(root))
        .addSubcommand(new FatigueCommand(root))
        .addSubcommand(new SimulateCommand(root))
        .addSubcommand(new ContourCommand(root))
        .addSubcommand(new DoctorCommand(root))
        .addSubcommand(new StepsCommand(root))
        .addSubcommand(new DiffCommand(root))
        .addSubcommand(new MergeCommand(root))
        .addSubcommand(new SettleCommand(root))
        .addSubcommand(new GitSetupCommand(root))
        .addSubcommand(new InstallSiriusCommand(root))
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setPosixClusteredShortOptionsAllowed(false)
        .setParameterExceptionHandler(
            (fault, given) -> root.refuse(usageFault(fault), fault.getCommandLine(), json))
        .setExecutionExceptionHandler(
            (fault, command, parsed) ->
                fault instanceof BadInput bad
                    ? root.refuse(bad, command, json)
                    : root.breakDown(fault, json));
  }

  static int exitCode(Status status) {
    return status == Status.OK ? DONE : NO_ANSWER;
  }

  @Override
  public Integer call() {
    if (!version) {
      throw BadInput.of("", "Name a command; \"leeway --help\" lists them.");
    }
    Data data = Data.builder().put("version", Plan.leewayVersion()).build();
    terminal.out().println(json ? data.toJson() : "Leeway " + Plan.leewayVersion());
    return DONE;
  }

  /** The launcher script starts the workbench itself; only its help comes from here. */
  private static CommandSpec openHelp() {
    CommandSpec open = CommandSpec.create().name("open");
    open.usageMessage().description("Open the workbench, with a study if one is given.");
    return open.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("STUDY")
            .arity("0..1")
            .description(StudyArgument.HELP)
            .build());
  }

  private static BadInput usageFault(ParameterException fault) {
    List<String> meant =
        fault instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
    return BadInput.of(
        "",
        fault.getMessage()
            + (meant.isEmpty() ? "." : ". Did you mean " + String.join(" or ", meant) + "?")
            + " See \""
            + fault.getCommandLine().getCommandSpec().qualifiedName()
            + " --help\".");
  }

  private int refuse(BadInput bad, CommandLine command, boolean asJson) {
    bad.entries.forEach(entry -> terminal.err().println(entry.text()));
    if (asJson) {
      Data.Builder answer = Data.builder().put("status", "invalid");
      if (command.getCommand() instanceof SolveCommand) {
        answer.put("pf", Double.NaN).put("beta", Double.NaN);
      }
      answer.putObjects("problems", bad.entries.stream().map(BadInput.Entry::data).toList());
      terminal.out().println(answer.build().toJson());
    }
    return BAD_INPUT;
  }

  private int breakDown(Throwable fault, boolean asJson) {
    String message =
        fault instanceof OutOfMemoryError
            ? "Out of memory. Give more with LEEWAY_OPTS=-Xmx8g."
            : "Leeway broke down (" + fault + "). Please report this with your input.";
    terminal.err().println("error: " + message);
    if (asJson) {
      Data answer =
          Data.builder().put("status", Status.FAILED.key()).put("message", message).build();
      terminal.out().println(answer.toJson());
    }
    return NO_ANSWER;
  }
}
