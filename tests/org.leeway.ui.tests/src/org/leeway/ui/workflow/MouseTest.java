package org.leeway.ui.workflow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Step;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Mouse;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.driver.UiTest;
import org.leeway.ui.editing.StepState;
import org.leeway.ui.editing.ViewIds;

@UiTest
class MouseTest {
  @TempDir Path folder;

  @Test
  void dragInWireRunAndUndo() throws IOException {
    Studies.open(folder, Studies.CHAIN, Studies.LAYOUT);
    Mouse.drag(Drawing.paletteEntry("FORM"), Drawing.at(480, 200));
    Drawing.expectSelection("FORM");
    Bench.waitForState("FORM", StepState.INVALID);
    Drawing.expectTooltip(Drawing.step("FORM"), "is not wired");

    Mouse.drag(
        Drawing.output("Variables"),
        Drawing.input("FORM"),
        () -> Find.text(Bench.editor(), "\"FORM\" takes reliability problem"));
    Mouse.drag(Drawing.output("Variables"), Drawing.input("Margin"));
    Find.text(Bench.editor(), "wired already");
    Drawing.expectWires("Variables > Margin");
    Mouse.drag(Drawing.output("Margin"), Drawing.step("FORM"));
    Drawing.expectWires("Variables > Margin", "Margin > FORM");

    Mouse.click(Find.tool(Bench.editor(), "Run up to here"));
    Bench.waitForState("FORM", StepState.DONE);
    Drawing.expectTooltip(Drawing.step("FORM"), "beta = 3.000");
    Find.text(Bench.view(ViewIds.PROPERTIES), "first-order reliability method");

    Mouse.click(Drawing.step("Margin"));
    Keys.press("ctrl+z");
    Drawing.expectWires("Variables > Margin");
    Keys.press("ctrl+z");
    Drawing.expectSteps("Variables", "Margin");
    assertFalse(Bench.isDirty());
    Keys.press("ctrl+shift+z", "ctrl+shift+z");
    Drawing.expectWires("Variables > Margin", "Margin > FORM");
  }

  @Test
  void noteIsAddedFromTheMenuAndResized() throws IOException {
    Studies.open(folder, Studies.CHAIN, Studies.LAYOUT);
    Point place = Drawing.at(16, 160);
    Mouse.rightClick(place);
    Menu menu = Ui.get(Drawing.canvas()::getMenu);
    Ui.waitUntil("the menu", menu::isVisible);
    // On an empty place: Run all, Select next wire, Paste, Select all, Add step, Add note.
    Keys.press("Down", "Down", "Down", "Down", "Down", "Down", "Return");
    Find.control(Drawing.canvas(), Text.class, Text::isFocusControl);
    Keys.type("Storm");
    Keys.press("Return");
    Drawing.expectSelection("Storm");
    Note note = Drawing.study().getNotes().get(0);
    Rectangle box = Drawing.bounds(note);
    assertEquals(160, box.y, 4);
    int y = box.y + box.height / 2;
    Mouse.drag(Drawing.at(box.x + box.width, y), Drawing.at(box.x + 320, y));
    Keys.press("alt+Right");
    Drawing.expect(336, () -> Drawing.bounds(note).width);
  }

  @Test
  void movingChangesOnlyTheLayoutFile() throws IOException {
    Path file = Studies.open(folder, Studies.CHAIN, Studies.LAYOUT);
    String model = Files.readString(file);
    Point from = Drawing.step("Margin");
    Mouse.drag(from, new Point(from.x + 41, from.y + 95));
    Studies.save();
    assertEquals(model, Files.readString(file));
    assertEquals(
        Studies.LAYOUT.replace("x=288 y=0", "x=328 y=96"),
        Files.readString(folder.resolve("study.layout")));
    Keys.press("ctrl+z");
    Studies.save();
    assertEquals(Studies.LAYOUT, Files.readString(folder.resolve("study.layout")));
  }

  @Test
  void rubberBandCopiesIntoAnotherStudy() throws IOException {
    Studies.open(folder.resolve("from"), Studies.CHAIN, Studies.LAYOUT);
    Mouse.drag(Drawing.at(600, 200), Drawing.step("Variables"));
    Drawing.expectSelection("Variables", "Margin");
    Keys.press("ctrl+x");
    Drawing.expectSteps();

    Studies.open(folder.resolve("to"), "", "");
    Mouse.click(Drawing.at(20, 20));
    Keys.press("ctrl+v");
    Drawing.expectWires("Variables > Margin");
    Bench.waitForState("Margin", StepState.READY);
    Keys.press("ctrl+v");
    Drawing.expectWires("Variables > Margin", "Variables 2 > Margin 2");
    Rectangle copy = Drawing.bounds(Bench.step("Margin 2"));
    assertFalse(copy.intersects(Drawing.bounds(Bench.step("Margin"))));
  }

  @Test
  void selectedWireIsReconnectedByItsEndAndDeleted() throws IOException {
    Studies.open(folder, Studies.CHAIN, Studies.LAYOUT);
    Mouse.doubleClick(Drawing.paletteEntry("Limit state"));
    Drawing.expectSelection("Limit state");
    Mouse.click(Drawing.at(Drawing.study().getWires().get(0)));
    Drawing.expectSelection("Variables > Margin");
    Mouse.drag(Drawing.input("Margin"), Drawing.step("Limit state"));
    Drawing.expectWires("Variables > Limit state");
    Keys.press("Delete");
    Drawing.expectWires();
  }

  @Test
  void wheelZoomsAboutThePointerAndSpacePans() throws IOException {
    Studies.open(folder, Studies.CHAIN, Studies.LAYOUT);
    Step margin = Bench.step("Margin");
    Point pointer = Drawing.at(margin);
    int width = Drawing.bounds(margin).width;
    Mouse.click(pointer);
    Keys.holding("ctrl", () -> Mouse.wheel(pointer, -2));
    Ui.waitUntil("the node to shrink", () -> Drawing.bounds(margin).width < width);
    assertEquals(pointer.x, Drawing.at(margin).x, 1);
    Keys.holding("space", () -> Mouse.drag(pointer, new Point(pointer.x + 60, pointer.y + 30)));
    assertEquals(pointer.x + 60, Drawing.at(margin).x, 1);
    assertFalse(Bench.isDirty());
  }

  @Test
  void aTooltipFollowsItsStepAndGoesWithThePointer() throws IOException {
    Studies.open(folder, Studies.CHAIN, Studies.LAYOUT);
    Canvas canvas = Drawing.canvas();
    Drawing.expectTooltip(Drawing.step("Margin"), "ready");
    Ui.run(Bench.session()::runAll);
    Ui.waitUntil("the result", () -> String.valueOf(canvas.getToolTipText()).contains("R - 2"));
    Mouse.moveTo(Drawing.at(-40, 40));
    Ui.waitUntil("no tooltip", () -> canvas.getToolTipText() == null);
  }

  @Test
  void thePaletteOpensByCategoryAndComesBackFromASearch() throws IOException {
    Studies.open(folder, Studies.CHAIN, Studies.LAYOUT);
    Tree palette = Find.control(Bench.editor(), Tree.class, any -> true);
    Callable<Object> open =
        () ->
            Stream.of(palette.getItems())
                .filter(TreeItem::getExpanded)
                .map(TreeItem::getText)
                .toList();
    Drawing.expect(List.of(), open);
    TreeItem first = Ui.get(() -> palette.getItem(0));
    List<String> opened = List.of("Problem");
    Mouse.click(first);
    Drawing.expect(opened, open);

    Mouse.click(Drawing.at(4, 4));
    Keys.press("a");
    Keys.type("form");
    Drawing.expect("FORM", () -> palette.getItem(0).getItem(0).getText());
    Keys.press("Escape");
    Drawing.expect(opened, open);
  }
}
