package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.step.data.Data;
import org.leeway.testing.Checkout;

class SimulateCommandTest {
  private static Call simulate(Path out, String options, String... more) {
    List<String> arguments =
        new ArrayList<>(List.of("simulate", "--json", "--out", out.toString()));
    arguments.addAll(List.of(options.split(" ")));
    arguments.addAll(List.of(more));
    return Call.of(arguments, false);
  }

  @Test
  void writesAFileThatHasTheWindAndWavesAskedFor(@TempDir Path folder) {
    Path out = folder.resolve("runs/spar.outb");
    Call call = simulate(out, "--turbine oc3-spar --wind 14 --ti 0.15 --hs 4 --tp 10 --seed 3");
    assertEquals(0, call.exit(), call.err());
    assertTrue(call.json().number("seconds") > 0);
    assertTrue(call.json().text("caveat").contains("built-in simulator"));

    Data stats = Call.of("stats", out.toString(), "--json").json();
    assertEquals(6001, stats.number("rows"));
    Data channels = stats.object("channels");
    assertEquals(600, channels.object("Time").number("max"), 1e-9);
    assertEquals(14, channels.object("Wind1VelX").number("mean"), 0.01);
    assertEquals(2.1, channels.object("Wind1VelX").number("sd"), 0.03);
    assertEquals(1, channels.object("Wave1Elev").number("sd"), 0.01);
    assertEquals("kN-m", channels.object("TwrBsMyt").text("unit"));
    assertEquals("N", channels.object("T[2]").text("unit"));
  }

  @Test
  void aTurbinesFileGivesTheSameBytesAsItsName(@TempDir Path folder) throws IOException {
    String storm = "--wind 40 --parked --hs 5 --tp 11 --current 1 --duration 10 --turbine";
    Path file = Checkout.file("examples/library/oc3-monopile.leeway");
    assertEquals(0, simulate(folder.resolve("a.outb"), storm, "oc3-monopile").exit());
    assertEquals(0, simulate(folder.resolve("b.outb"), storm, file.toString()).exit());
    assertArrayEquals(
        Files.readAllBytes(folder.resolve("a.outb")), Files.readAllBytes(folder.resolve("b.outb")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.outb|--turbine oc4 --wind 9|oc3-monopile, oc3-spar",
        "a.outb|--turbine oc3-spar --wind NaN|--wind: Give a number",
        "a.outb|--turbine oc3-spar --wind 9 --ti 14|at most 1",
        "a.outb|--turbine oc3-spar --wind 9 --hs 2|--tp",
        "a.outb|--turbine oc3-spar --wind 9 --duration 0|--duration",
        "a.outb|--turbine oc3-spar --wind 9 --depth 100|keel",
        "a.outb|--turbine oc3-monopile --wind 9 --depth 40|sea bed of the site",
        "a.csv|--turbine oc3-spar --wind 9|ends in .outb",
      })
  void badInputIsRefused(String name, String options, String message, @TempDir Path folder) {
    Call call = simulate(folder.resolve(name), options);
    assertEquals(2, call.exit(), call.err());
    assertTrue(call.err().contains(message), call.err());
    assertFalse(Files.exists(folder.resolve(name)));
  }
}
