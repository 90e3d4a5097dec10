package org.leeway.cli.internal;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.leeway.step.data.Data;

/** One call of the command line, in this process, with the installed steps. */
record Call(int exit, String out, String err) {
  static Call of(String... arguments) {
    return of(List.of(arguments), false);
  }

  static Call of(List<String> arguments, boolean interactive) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), interactive);
    return new Call(LeewayCommand.execute(arguments, terminal), out.toString(), err.toString());
  }

  /** Fails unless standard output is one JSON object and nothing else. */
  Data json() {
    return Data.fromJson(out);
  }
}
