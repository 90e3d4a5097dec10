package org.leeway.ui.forms.internal.fields;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.edit.domain.EditingDomain;

/** One undoable command that makes all of its changes, or none if one of them is refused. */
public final class ScriptCommand extends CompoundCommand {
  private final EditingDomain domain;
  private final Consumer<Changes> script;
  private Optional<String> refusal = Optional.empty();

  private ScriptCommand(EditingDomain domain, String label, Consumer<Changes> script) {
    super(MERGE_COMMAND_ALL, label);
    this.domain = domain;
    this.script = script;
  }

  /**
   * Runs a script on the domain's command stack. One that changes nothing leaves no trace there.
   *
   * @return the reason, if the script was refused
   */
  public static Optional<String> run(EditingDomain domain, String label, Consumer<Changes> script) {
    ScriptCommand edit = new ScriptCommand(domain, label, script);
    domain.getCommandStack().execute(edit);
    return edit.refusal;
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  @Override
  public void execute() {
    Changes changes = new Changes(domain, this::perform);
    try {
      script.accept(changes);
      changes.assignIds();
    } catch (RuntimeException fault) {
      undo();
      commandList.clear();
      if (!(fault instanceof Refusal refused)) {
        throw fault;
      }
      refusal = Optional.of(refused.reason());
    }
    if (isEmpty()) {
      throw new AbortExecutionException();
    }
  }

  private void perform(Command command) {
    if (!command.canExecute()) {
      throw new Refusal("This would change a file that is read-only. Make it writable first.");
    }
    command.execute();
    commandList.add(command);
  }
}
