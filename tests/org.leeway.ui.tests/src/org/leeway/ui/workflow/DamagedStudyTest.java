package org.leeway.ui.workflow;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.workflow.Step;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Mouse;
import org.leeway.ui.driver.UiTest;

@UiTest
class DamagedStudyTest {
  @TempDir Path folder;

  @Test
  void missingLayoutIsArrangedAndNotWritten() throws IOException {
    Studies.open(folder, Studies.CHAIN, "");
    assertTrue(Drawing.output("Variables").x < Drawing.input("Margin").x);
    assertFalse(Bench.isDirty());
    Mouse.doubleClick(Drawing.step("Margin"));
    Keys.type("Bending");
    Keys.press("Return");
    Drawing.expectSteps("Variables", "Bending");
    Studies.save();
    assertFalse(Files.exists(folder.resolve("study.layout")));
  }

  @Test
  void damagedLayoutIsNamedAndLeftAlone() throws IOException {
    Studies.open(folder, Studies.CHAIN, "leeway-layout 1\n\ng x=28\n\nv x=0 y=0\n");
    Find.text(Bench.editor(), "Line 3 is damaged");
    Rectangle placed = Drawing.bounds(Bench.step("Variables"));
    assertFalse(placed.intersects(Drawing.bounds(Bench.step("Margin"))));
    assertFalse(Bench.isDirty());
  }

  @Test
  void missingPlugInAndDanglingWireAreShownAndDeleted() throws IOException {
    String broken =
        """
        <step id="x" name="Foreign" type="com.acme.x">
          <input id="x.in" name="in" type="com.acme.load"/>
        </step>
        <wire id="loose" source="g.out" target="gone.in"/>
        """;
    Studies.open(folder, Studies.CHAIN + broken, Studies.LAYOUT);
    Drawing.expectTooltip(Drawing.step("Foreign"), "is not installed");
    Point loose = Drawing.at(Drawing.study().getWires().get(1));
    Drawing.expectTooltip(loose, "dangling");
    Mouse.click(loose);
    Mouse.click(Drawing.step("Foreign"), "ctrl");
    Keys.press("Delete");
    Drawing.expectSteps("Variables", "Margin");
    Drawing.expectWires("Variables > Margin");
  }

  @Test
  void outdatedPortsAreUpdatedOnRequest() throws IOException {
    Studies.open(folder, "<step id=\"f\" name=\"FORM\" type=\"org.leeway.form\"/>", "");
    assertFalse(Bench.isDirty());
    Find.text(Bench.editor(), "The ports of 1 step differ");
    Mouse.click(Find.link(Bench.editor(), "Update ports"));
    Step step = Bench.step("FORM");
    Drawing.expect(1, () -> step.getInputs().size());
  }
}
