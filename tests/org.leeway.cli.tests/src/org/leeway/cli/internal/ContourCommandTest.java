package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.probability.RandomStream;
import org.leeway.testing.Shared;

class ContourCommandTest {
  private static Call contour(Path file, String columns, String... more) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "contour",
                file.toString(),
                "--columns",
                columns,
                "--years",
                "50",
                "--bootstrap",
                "0",
                "--json"));
    arguments.addAll(List.of(more));
    return Call.of(arguments, false);
  }

  private static double largest(Call call, int column) {
    return JsonParser.parseString(call.out())
        .getAsJsonObject()
        .getAsJsonArray("points")
        .asList()
        .stream()
        .mapToDouble(pair -> pair.getAsJsonArray().get(column).getAsDouble())
        .max()
        .orElseThrow();
  }

  @Test
  void everyRecordGivesAContourAboutItsStatesAndIsFlaggedAsShort() {
    Map.of(
            "ec-benchmark_A.txt",
            "Hs,Tz",
            "ndbc_44005_2012.txt",
            "WSPD,WVHT",
            "ndbc_46097_2019-08.txt",
            "WVHT,DPD",
            "ndbc_46097_realtime.txt",
            "WVHT,DPD")
        .forEach(
            (name, columns) -> {
              Call call = contour(Shared.file("metocean/" + name), columns);
              assertEquals(0, call.exit(), call.err());
              JsonObject answer = JsonParser.parseString(call.out()).getAsJsonObject();
              assertTrue(
                  answer.get("states_outside").getAsDouble()
                      < 0.005 * answer.get("states").getAsDouble(),
                  name);
              assertTrue(
                  answer.get("record_too_short").getAsBoolean() && call.err().contains("too short"),
                  name);
              assertTrue(answer.getAsJsonObject("model").has("wave_height"), name);
            });
  }

  @Test
  void pairsFollowTheOrderOfTheColumns(@TempDir Path folder) throws IOException {
    StringBuilder text = new StringBuilder("HS (M),TZ (S)\n");
    RandomStream stream = RandomStream.of(1, 0);
    for (int state = 0; state < 20_000; state++) {
      double height = 0.8888 + 2.776 * Math.pow(stream.nextStandardExponential(), 1 / 1.471);
      double period =
          Math.exp(
              0.1
                  + 1.489 * Math.pow(height, 0.1901)
                  + (0.04 + 0.1748 * Math.exp(-0.2243 * height)) * stream.nextStandardNormal());
      text.append(String.format(Locale.ROOT, "%.3f,%.3f%n", height, period));
    }
    Path file = Files.writeString(folder.resolve("record.csv"), text);
    double top = largest(contour(file, "Hs,Tz", "--state-hours", "3"), 0);
    assertEquals(15.83013, top, 0.07 * 15.83013);
    assertEquals(top, largest(contour(file, "2,1", "--state-hours", "3"), 1));
    assertTrue(
        largest(contour(file, "Hs,Tz", "--state-hours", "3", "--method", "isorm"), 0) > 1.1 * top);
  }

  @Test
  void badInputIsRefusedWithItsCure(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("short.csv"), "Hs,Tz\n1.5,5.5\n2.5,6.5\n");
    Map.of(
            contour(file, "Hs,Tp"),
            "Its columns are: Hs, Tz",
            contour(file, "Hs"),
            "two columns",
            contour(file, "Hs,Tz"),
            "a fit needs 100",
            contour(file, "Hs,Tz", "--method", "form"),
            "--method",
            contour(folder.resolve("none.csv"), "Hs,Tz"),
            "no readable file")
        .forEach(
            (call, cure) -> {
              assertEquals(2, call.exit(), call.err());
              assertTrue(call.err().contains(cure), call.err());
            });
  }
}
