package org.leeway.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.leeway.merge.Choice;
import org.leeway.model.base.Conflict;
import org.leeway.step.data.Data;

/** The conflicts of a file, as {@code merge} and {@code settle} both show them. */
final class ConflictList {
  private ConflictList() {}

  static void print(Terminal terminal, Path file, List<Conflict> conflicts) {
    PrintWriter out = terminal.out();
    out.println(
        file + ": " + conflicts.size() + (conflicts.size() == 1 ? " conflict" : " conflicts"));
    int number = 0;
    for (Conflict conflict : conflicts) {
      out.println("  " + ++number + ". " + conflict.getName() + ": " + conflict.getReason());
    }
    out.println(
        "Settle in the workbench, or with: leeway settle FILE --ours|--theirs|--current [NUMBER]...");
  }

  static Data.Builder data(List<Conflict> conflicts) {
    return Data.builder()
        .put("status", conflicts.isEmpty() ? "ok" : "conflict")
        .putObjects("conflicts", conflicts.stream().map(ConflictList::data).toList());
  }

  private static Data data(Conflict conflict) {
    return Data.builder()
        .put("kind", conflict.getKind().getLiteral())
        .put("place", Objects.toString(conflict.getName(), ""))
        .put("message", Objects.toString(conflict.getReason(), ""))
        .put("ours", Choice.OURS.describe(conflict))
        .put("theirs", Choice.THEIRS.describe(conflict))
        .build();
  }
}
