package org.leeway.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.leeway.merge.Difference;
import org.leeway.merge.Version;
import org.leeway.model.io.ModelFileException;
import org.leeway.step.data.Data;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code leeway diff}. */
@Command(
    name = "diff",
    customSynopsis = "leeway diff [--json] A B",
    description = "List what differs between two versions of a model or a layout.")
final class DiffCommand implements Callable<Integer> {
  /** Git passes the path, then the file, hash and mode of each side, then more for a renaming. */
  private static final int GIT_ARGUMENTS = 7;

  private final LeewayCommand root;

  @Parameters(paramLabel = "A B", description = "The older and the newer file, or study folder.")
  List<String> files = new ArrayList<>();

  @Option(names = "--git", description = "Take the arguments that git gives to a diff driver.")
  boolean git;

  DiffCommand(LeewayCommand root) {
    this.root = root;
  }

  @Override
  public Integer call() {
    if (git && !files.isEmpty()) {
      forGit();
      return LeewayCommand.DONE;
    }
    if (files.size() != 2) {
      throw BadInput.of("", "Give two files: the older, then the newer.");
    }
    try {
      List<Difference> differences =
          Difference.between(read(files.get(0), files.get(0)), read(files.get(1), files.get(1)));
      if (root.json) {
        List<Data> data = differences.stream().map(DiffCommand::data).toList();
        Data answer = Data.builder().put("status", "ok").putObjects("differences", data).build();
        root.terminal.out().println(answer.toJson());
      } else {
        print("", differences);
      }
      return LeewayCommand.DONE;
    } catch (ModelFileException fault) {
      throw BadInput.of(fault);
    }
  }

  /** Never fails, since git would then leave out the files that follow. */
  private void forGit() {
    String path = files.get(0);
    PrintWriter out = root.terminal.out();
    out.println(files.size() > GIT_ARGUMENTS ? path + " -> " + files.get(GIT_ARGUMENTS) : path);
    if (files.size() < GIT_ARGUMENTS) {
      out.println("  Not merged yet. \"leeway settle\" lists its conflicts.");
      return;
    }
    try {
      print("  ", Difference.between(read("before", files.get(1)), read("after", files.get(4))));
    } catch (ModelFileException fault) {
      out.println("  " + fault.getMessage());
      out.println("  Add --no-ext-diff to compare the lines.");
    }
  }

  private void print(String indent, List<Difference> differences) {
    differences.forEach(difference -> root.terminal.out().println(indent + difference));
    if (differences.isEmpty()) {
      root.terminal.out().println(indent + "No differences.");
    }
  }

  private static Version read(String name, String file) throws ModelFileException {
    // Git spells "no file" like this on every system.
    return file.equals("/dev/null")
        ? Version.of(name, new byte[0])
        : Version.read(name, StudyArgument.file(Path.of(file)));
  }

  private static Data data(Difference difference) {
    return Data.builder()
        .put("kind", difference.kind().name().toLowerCase(Locale.ROOT))
        .put("element", difference.element())
        .put("property", difference.property())
        .put("before", difference.before())
        .put("after", difference.after())
        .build();
  }
}
