package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.step.data.Data;
import org.leeway.testing.Shared;

class FatigueTest {
  private static Call call(Path file, String options) {
    return Call.of(
        Stream.concat(Stream.of("fatigue", file.toString()), Stream.of(options.split(" ")))
            .toList(),
        false);
  }

  private static Call call(Path folder, String content, String options) throws IOException {
    return call(Files.writeString(folder.resolve("a.csv"), content.replace(';', '\n')), options);
  }

  /** Without the pairs, which Data cannot hold. */
  private static Data answer(Call call) {
    assertEquals(0, call.exit(), call.err());
    return Data.fromJson(call.out().replaceFirst(",\\s*\"cycles\": \\[.*]", ""));
  }

  @Test
  void theResultNamesItsRuleAndListsPairs(@TempDir Path folder) throws IOException {
    Call half = call(folder, "s;0;10;4;6;2", "--channel s --m 3 --json");
    assertTrue(half.out().contains("[[2.0, 1.0], [8.0, 0.5], [10.0, 0.5]]"), half.out());
    assertTrue(half.err().contains("N_eq is 1"));
    assertEquals("half", answer(half).text("residue"));
    assertEquals(Math.cbrt(764), answer(half).number("del"), 1e-12);
    Call closed = call(folder, "s;0;10;4;6;2", "--channel s --m 3 --residue repeat --json");
    assertEquals(Math.cbrt(1008), answer(closed).number("del"), 1e-12);
  }

  @Test
  void aReferenceRunHasItsEquivalentLoadAtOneHertz() {
    Path file = Shared.file("openfast/reference-runs/iea15-u12.outb");
    Data answer = answer(call(file, "--channel RotThrust --m 4 --skip 60 --json"));
    assertEquals(441.1984, answer.number("del"), 1e-3);
    assertEquals(1, answer.number("frequency"));
    assertTrue(call(file, "--channel RotThrust --m 4 --skip 60 --neq 1200").out().contains("2 Hz"));
  }

  @Test
  void aCurveGivesTheDamage(@TempDir Path folder) throws IOException {
    String options = "--channel s --m 3 --curve E --exposure cathodic --thickness 67 --scf 1.13";
    Data answer = answer(call(folder, "Time,s [MPa];0,0;1,50;2,0", options + " --json"));
    assertEquals(1.45085e6, 1 / answer.number("damage"), 10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time,s;0,1;1,NaN;2,3|--m 3|not finite at 1 s",
        "a,s;0,1;1,NaN;2,3|--m 3|row 2",
        "Time,s;0,1;1,2;1,3|--m 3|do not rise",
        "Time,s;0,1;1,2|--m 3 --skip 60|nothing is left",
        "s;1;2|--m 3 --skip 1|no channel",
        "s;1;2|--m 0|above 0",
        "s;1;2|--m 3 --scf 2|Name the curve",
        "s;1;2|--m 3 --curve D --exposure air --thickness 30|no unit of stress"
      })
  void badInputIsRefused(String content, String options, String message, @TempDir Path folder)
      throws IOException {
    Call call = call(folder, content, "--channel s " + options);
    assertEquals(2, call.exit());
    assertTrue(call.err().contains(message), call.err());
  }
}
