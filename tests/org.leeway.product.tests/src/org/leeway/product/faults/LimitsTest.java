package org.leeway.product.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.product.Product;
import org.leeway.product.Product.Outcome;

/** Input far past the stated limits, in the product with a heap of 512 MB. */
class LimitsTest {
  @TempDir Path folder;

  private Outcome run(String content) throws Exception {
    Files.writeString(
        folder.resolve("study.leeway"),
        """
        <workflow:Study formatVersion="1" xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" id="test" name="Test"
            xmlns:uncertainty="urn:leeway:uncertainty" xmlns:workflow="urn:leeway:workflow">
        """
            + content
            + "</workflow:Study>");
    return Product.leeway(
        folder, Map.of("LEEWAY_OPTS", "-Xmx512m -XX:TieredStopAtLevel=1"), "run", ".");
  }

  private static String step(String type, String setting, String value) {
    return ("<step name='" + type + value.hashCode() + "' type='org.leeway." + type + "'>")
        + ("<setting name='" + setting + "' value='" + value + "'/></step>\n");
  }

  /** The rest of the gigabyte is a hole, which takes no room on the disk. */
  private String huge(String name, String start) throws IOException {
    try (RandomAccessFile file =
        new RandomAccessFile(Files.writeString(folder.resolve(name), start).toFile(), "rw")) {
      file.setLength(1 << 30);
    }
    return name;
  }

  private static void assertRefusals(Outcome outcome, int exit, List<String> refusals) {
    assertEquals(exit, outcome.exit(), outcome.err());
    assertTrue(outcome.err().length() < 5000, "The message repeats the input.");
    refusals.forEach(part -> assertTrue(outcome.err().contains(part), part + outcome.err()));
  }

  @Test
  void aStudyPastTheLimitsIsRefusedBeforeItRuns() throws Exception {
    String variables =
        IntStream.rangeClosed(0, 5000)
            .mapToObj(i -> "<variable name='X" + i + "' family='normal'/>")
            .collect(Collectors.joining());

    Outcome outcome =
        run(
            "<model xsi:type='uncertainty:UncertaintyModel' id='m' name='M'>"
                + variables
                + "</model><step name='X' type='org.leeway.variables'>"
                + "<setting name='model' element='m'/></step>"
                + step("limit-state", "formula", "1" + "+1".repeat(1_000_000))
                + step("limit-state", "formula", "(".repeat(100_000) + "1" + ")".repeat(100_000))
                + step("monte-carlo", "samples", "1e15")
                + step("sweep", "values", "1 to 1e12 step 1")
                + step("output-files", "list", huge("list.csv", "file\n")));

    assertRefusals(
        outcome,
        2,
        List.of(
            "5000 variables",
            "longer than 500000 characters",
            "more than 200 levels",
            "but is 1e15",
            "more than 10000 values",
            "list.csv is larger than 16 MB"));
  }

  @Test
  void filesWithoutEndAreRefusedWhileTheOtherStepsGoOn() throws Exception {
    String rows = "1,2\n".repeat(50_000);
    Files.writeString(folder.resolve("wide.csv"), "1,2,".repeat(10_000) + "3\n");
    Files.writeString(folder.resolve("sound.csv"), "a,b\n1,2\n");
    Files.writeString(folder.resolve("quote.csv"), "a,b\n" + rows + "\"3,4\n" + rows.repeat(10));
    Files.writeString(folder.resolve("line.csv"), "a,b\n" + rows + "1,2,".repeat(5_000_000));
    huge("study.layout", "");

    Outcome outcome =
        run(
            List.of("wide.csv", "sound.csv", "quote.csv", "line.csv").stream()
                .map(name -> step("table-file", "file", name))
                .collect(Collectors.joining()));

    assertRefusals(
        outcome,
        1,
        List.of(
            "wide.csv: Line 1 has more than 16384 cells",
            "quote.csv: The row at line 50002 has more than a million",
            "line.csv: The row at line 50002 has more than a million"));
    assertTrue(outcome.out().contains("1 rows of 2 columns"), outcome.out());
    assertTrue(Files.exists(folder.resolve("results/report.html")));
  }
}
