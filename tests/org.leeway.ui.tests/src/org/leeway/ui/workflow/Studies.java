package org.leeway.ui.workflow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Ui;

/** Small studies of one model, R ~ N(5, 1), and the limit state R - 2, whose beta is 3. */
final class Studies {
  static final String CHAIN =
      """
      <step id="v" name="Variables" type="org.leeway.variables">
        <setting name="model" element="model"/>
        <output id="v.out" name="variables" type="org.leeway.variables"/>
      </step>
      <step id="g" name="Margin" type="org.leeway.limit-state">
        <setting name="formula" value="R - 2"/>
        <input id="g.in" name="variables" type="org.leeway.variables"/>
        <output id="g.out" name="problem" type="org.leeway.problem"/>
      </step>
      <wire id="w" source="v.out" target="g.in"/>
      """;
  static final String LAYOUT = "leeway-layout 1\n\ng x=288 y=0\n\nv x=0 y=0\n";

  private Studies() {}

  /** Writes a study with some elements, and its layout unless that is empty, and opens it. */
  static Path open(Path folder, String elements, String layout) throws IOException {
    Path file = Files.createDirectories(folder).resolve("study.leeway");
    Files.writeString(
        file,
        """
        <workflow:Study formatVersion="1" xmlns:workflow="urn:leeway:workflow"
            xmlns:uncertainty="urn:leeway:uncertainty"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" id="study" name="Study">
          <model xsi:type="uncertainty:UncertaintyModel" id="model" name="Model">
            <variable id="r" name="R" family="normal">
              <argument name="mean" value="5"/>
              <argument name="sd" value="1"/>
            </variable>
          </model>
        """
            + elements
            + "</workflow:Study>\n");
    if (!layout.isEmpty()) {
      Files.writeString(folder.resolve("study.layout"), layout);
    }
    Bench.open(file);
    return file;
  }

  static void save() {
    Keys.press("ctrl+s");
    Ui.waitUntil("the study to be saved", () -> !Bench.isDirty());
  }
}
