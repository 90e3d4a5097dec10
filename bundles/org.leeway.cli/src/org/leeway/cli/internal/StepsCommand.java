package org.leeway.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import org.leeway.engine.StepCatalog;
import org.leeway.step.StepDescription;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code leeway steps}. */
@Command(name = "steps", description = "List the installed step types, or describe one.")
final class StepsCommand implements Callable<Integer> {
  private final LeewayCommand root;

  @Parameters(paramLabel = "TYPE", arity = "0..1", description = "The id or name of a step type.")
  String wanted = "";

  @Option(names = "--markdown", description = "Print the whole reference as Markdown.")
  boolean markdown;

  StepsCommand(LeewayCommand root) {
    this.root = root;
  }

  @Override
  public Integer call() {
    StepCatalog catalog = Services.get(StepCatalog.class);
    catalog.faults().forEach(fault -> root.terminal.err().println("warning: " + fault));
    List<StepDescription> types =
        catalog.all().stream().map(StepType::description).filter(this::isWanted).toList();
    if (types.isEmpty()) {
      throw BadInput.of(
          "", "No step type is called \"" + wanted + "\". \"leeway steps\" lists them.");
    }
    if (root.json) {
      List<Data> steps = types.stream().map(StepReference::json).toList();
      root.terminal.out().println(Data.builder().putObjects("steps", steps).build().toJson());
    } else if (markdown) {
      root.terminal.out().print(StepReference.markdown(types));
      root.terminal.out().flush();
    } else if (wanted.isEmpty()) {
      root.terminal.table(
          "",
          types.stream().map(type -> List.of(type.category(), type.label(), type.id())).toList());
      root.terminal.out().println("\n\"leeway steps TYPE\" shows a type's ports and settings.");
    } else {
      types.forEach(type -> StepReference.print(type, root.terminal));
    }
    return LeewayCommand.DONE;
  }

  private boolean isWanted(StepDescription type) {
    return wanted.isEmpty()
        || ("." + type.id()).endsWith("." + wanted)
        || type.label().equalsIgnoreCase(wanted);
  }
}
