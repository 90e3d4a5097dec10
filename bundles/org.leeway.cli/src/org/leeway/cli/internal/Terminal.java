package org.leeway.cli.internal;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a command writes: answers to {@code out}, everything else to {@code err}.
 *
 * @param interactive whether a person is watching {@code err}
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
  static Terminal ofProcess() {
    Console console = System.console();
    Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
    // Java cannot tell whether standard error alone is a terminal; the launcher script can.
    String told = System.getProperty("leeway.terminal", String.valueOf(console != null));
    Terminal terminal =
        new Terminal(
            new PrintWriter(System.out, true, charset),
            new PrintWriter(System.err, true, charset),
            Boolean.parseBoolean(told));
    // A plug-in that prints must not spoil the JSON.
    System.setOut(System.err);
    return terminal;
  }

  /** Writes rows with their columns lined up. */
  void table(String indent, List<List<String>> rows) {
    List<Integer> widths = new ArrayList<>();
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        if (column == widths.size()) {
          widths.add(0);
        }
        widths.set(column, Math.max(widths.get(column), row.get(column).length()));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int column = 0; column < row.size(); column++) {
        line.append(row.get(column));
        line.append(" ".repeat(widths.get(column) - row.get(column).length() + 2));
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
