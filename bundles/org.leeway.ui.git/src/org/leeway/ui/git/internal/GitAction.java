package org.leeway.ui.git.internal;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.ui.IWorkbenchPage;

/** The items of the Git menu. Each works on the repository that holds a file or folder. */
enum GitAction {
  COMMIT("commit", "&Commit\u2026", Operations::commit),
  PULL("pull", "Pu&ll", Operations::pull),
  PUSH("push", "&Push", Operations::push),
  HISTORY("history", "&History", Operations::history),
  COMPARE("compare", "Compare with &Revision\u2026", Operations::compare),
  SET_UP("setUp", "&Set Up Repository\u2026", Operations::setUp);

  final String commandId;
  final String label;
  private final Consumer<Operations> operation;

  GitAction(String id, String label, Consumer<Operations> operation) {
    commandId = "org.leeway.ui.git." + id;
    this.label = label;
    this.operation = operation;
  }

  void run(IWorkbenchPage page, Path path) {
    operation.accept(new Operations(page, path, label.replaceAll("[&\u2026]", "")));
  }
}
