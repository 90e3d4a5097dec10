package org.leeway.edit;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.leeway.model.base.Element;

/**
 * A change that has been checked but not made: a command, or the reason why there is none. It fits
 * the study as it is now, so execute it before any other.
 */
public final class Edit {
  private final Command command;
  private final List<Element> created;
  private final String refusal;

  private Edit(Command command, List<? extends Element> created, String refusal) {
    this.command = command;
    this.created = List.copyOf(created);
    this.refusal = refusal;
  }

  static Edit of(String label, List<Command> parts, List<? extends Element> created) {
    if (parts.isEmpty()) {
      return new Edit(UnexecutableCommand.INSTANCE, List.of(), "");
    }
    Command command = new CompoundCommand(CompoundCommand.MERGE_COMMAND_ALL, label, parts);
    return command.canExecute()
        ? new Edit(command, created, "")
        : refused("The study is read-only. Make its file writable, or work on a copy.");
  }

  static Edit refused(String reason) {
    return new Edit(UnexecutableCommand.INSTANCE, List.of(), reason);
  }

  /** Why the change is not allowed, in words for users; empty if it is. */
  public Optional<String> refusal() {
    return refusal.isEmpty() ? Optional.empty() : Optional.of(refusal);
  }

  /** The command. It cannot execute if the change is refused or would change nothing. */
  public Command command() {
    return command;
  }

  /** The steps, notes and wires that the command adds. They have their ids already. */
  public List<Element> created() {
    return created;
  }
}
