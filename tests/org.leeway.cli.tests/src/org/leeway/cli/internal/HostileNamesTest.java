package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One odd name for the study, its steps, a data file and a column, from the file to the report. */
class HostileNamesTest {
  private static final String STUDY =
      """
      <step id="table" name="ODD 1" description="ODD" type="org.leeway.table-file">
        <setting name="file" value="ODD.csv"/>
        <output id="table.out" name="table" type="org.leeway.table"/>
      </step>
      <step id="fit" name="ODD 2" type="org.leeway.fit">
        <setting name="column" value="ODD x"/><setting name="name" value="X"/>
        <setting name="families" value="normal"/><setting name="replicates" value="0"/>
        <input id="fit.in" name="table" type="org.leeway.table"/>
      </step>
      <wire source="table.out" target="fit.in"/>
      <note id="note" text="ODD"/>
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"'><script>cmd<img src=x onerror=cmd>",
        "=cmd|' C calc'!A0",
        "@cmd $(touch hacked) `touch hacked` %s {0} $1"
      })
  void theNameStaysText(String name, @TempDir Path folder) throws IOException {
    StringBuilder table = new StringBuilder("\"" + name.replace("\"", "\"\"") + " x\",y\n");
    for (int row = 1; row <= 30; row++) {
      table.append(Math.sin(row) + "," + row + "\n");
    }
    Files.writeString(folder.resolve(name + ".csv"), table);
    Path study = Plugins.study(folder, STUDY);
    String inXml = name.replace("<", "&lt;").replace("\"", "&quot;");
    Files.writeString(study, Files.readString(study).replace("Test", "ODD").replace("ODD", inXml));

    Call run = Call.of("run", "--json", folder.toString());

    assertEquals(0, run.exit(), run.err());
    assertEquals(name, run.json().text("study"));
    String html = Files.readString(folder.resolve("results/report.html"));
    assertFalse(html.contains("<script") || html.contains("<img") || html.contains("\"'>"));
    String csv =
        Pattern.compile("base64,([^\"]*)")
            .matcher(html)
            .results()
            .map(
                link ->
                    new String(Base64.getDecoder().decode(link.group(1)), StandardCharsets.UTF_8))
            .collect(Collectors.joining());
    assertTrue(csv.contains(name.replace("\"", "\"\"") + " x"), csv);
    assertFalse(Pattern.compile("(?m)(^|,)\uFEFF?\"?[=@]").matcher(csv).find(), csv);
  }
}
