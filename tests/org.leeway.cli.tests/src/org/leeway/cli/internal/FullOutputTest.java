package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class FullOutputTest {
  @Test
  @EnabledOnOs(OS.LINUX)
  void anAnswerThatCannotBePrintedIsNoSuccess() throws IOException {
    StringWriter err = new StringWriter();
    try (PrintStream full = new PrintStream("/dev/full", StandardCharsets.UTF_8)) {
      PrintWriter out = new PrintWriter(full, true, StandardCharsets.UTF_8);
      Terminal terminal = new Terminal(out, new PrintWriter(err), false);

      assertEquals(1, LeewayCommand.execute(List.of("--version"), terminal));
    }
    assertTrue(err.toString().contains("Standard output could not be written"), err.toString());
  }
}
