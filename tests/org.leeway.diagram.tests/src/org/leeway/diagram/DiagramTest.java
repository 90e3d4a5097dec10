package org.leeway.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.leeway.diagram.internal.layout.Layout;
import org.leeway.diagram.internal.layout.Place;
import org.leeway.diagram.internal.scene.Arranger;
import org.leeway.diagram.internal.scene.Box;
import org.leeway.diagram.internal.scene.Diagram;
import org.leeway.diagram.internal.scene.NodeFigure;
import org.leeway.diagram.internal.scene.PortLabels;
import org.leeway.diagram.internal.scene.Spot;
import org.leeway.diagram.internal.scene.WireFigure;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Wire;

class DiagramTest {
  private final Sample sample = new Sample();

  @Test
  void findsWhatLiesAtPoint() {
    Step left = sample.step("Left", 0, 0);
    Step right = sample.step("Right", 400, 0);
    Wire wire = sample.wire(left, right);
    Diagram diagram = sample.diagram();
    assertEquals(Optional.of(left), diagram.elementAt(new Spot(10, 10), 5));
    assertEquals(Optional.of(wire), diagram.elementAt(new Spot(300, 48), 5));
    assertEquals(Optional.empty(), diagram.elementAt(new Spot(300, 50), 5));
    assertEquals(Optional.of(right.getInputs().get(0)), diagram.portAt(new Spot(395, 44), 10));
    assertEquals(List.of(left, right), diagram.within(new Box(200, 0, 250, 60)));
    assertEquals(List.of(wire), diagram.within(new Box(290, 0, 20, 60)));
  }

  @Test
  void wiresGoRoundNodesInBothDirections() {
    Step left = sample.step("Left", 0, 0);
    Step middle = sample.step("Middle", 288, 0);
    Step right = sample.step("Right", 576, 0);
    List<Wire> wires = List.of(sample.wire(left, right), sample.wire(right, left));
    Diagram diagram = sample.diagram();
    for (Wire wire : wires) {
      Spot halfway = diagram.wire(wire).orElseThrow().middle();
      assertFalse(diagram.box(middle).orElseThrow().grown(4).contains(halfway));
    }
  }

  @Test
  void everyDanglingWireCanBePickedOut() {
    Step kept = sample.step("Kept", 0, 0);
    Step gone = sample.step("Gone");
    Step lost = sample.step("Lost");
    sample.wire(kept, gone);
    sample.wire(kept, lost);
    sample.wire(gone, kept);
    sample.wire(gone, lost);
    sample.wire(lost, gone).setSource(null);
    sample.study.getSteps().retainAll(List.of(kept));
    Diagram diagram = sample.diagram();
    assertEquals(5, diagram.wires().size());
    for (WireFigure figure : diagram.wires()) {
      assertEquals(Optional.of(figure.wire()), diagram.elementAt(figure.looseEnds().get(0), 5));
    }
  }

  @Test
  void arrangedStepsRunFromLeftToRightAndNeverOverlap() {
    Random random = new Random(1);
    List<Step> steps = sample.study.getSteps();
    for (int index = 0; index < 60; index++) {
      Step step = sample.step("Step " + index);
      for (int wires = index == 0 ? 0 : random.nextInt(3); wires > 0; wires--) {
        sample.wire(steps.get(random.nextInt(index)), step);
      }
    }
    IntStream.range(0, 6).forEach(index -> sample.note("A remark. ".repeat(5 * index)));
    sample.layout = Arranger.arrange(sample.study, Layout.EMPTY);
    assertNoOverlap();
    sample.diagram().wires().forEach(wire -> assertTrue(wire.start().x() < wire.end().x()));
    assertEquals(sample.layout, Arranger.arrange(sample.study, Layout.EMPTY));
  }

  @Test
  void completingMovesNothingThatHasPlace() {
    Step placed = sample.step("Placed", -40, 16);
    Step first = sample.step("First");
    Step second = sample.step("Second");
    sample.wire(placed, first);
    sample.wire(first, second);
    sample.wire(second, first);
    sample.wire(second, second);
    sample.note("New");
    sample.layout = Arranger.complete(sample.study, sample.layout);
    assertEquals(Optional.of(Place.at(-40, 16)), sample.layout.of(placed));
    assertNoOverlap();
  }

  @Test
  void noteGrowsToHoldAllItsText() {
    String text = "x".repeat(100) + "\n\n" + "word ".repeat(30);
    Note note = sample.note(text);
    List<String> lines = sample.diagram().note(note).orElseThrow().lines();
    assertEquals(text.replaceAll("\\s", ""), String.join("", lines).replace(" ", ""));
    assertTrue(lines.contains(""));
    assertTrue(sample.diagram().box(note).orElseThrow().height() > 12 * lines.size());
  }

  private void assertNoOverlap() {
    Diagram diagram = sample.diagram();
    List<Box> boxes =
        Layout.placeable(sample.study).stream().map(e -> diagram.box(e).orElseThrow()).toList();
    for (int one = 0; one < boxes.size(); one++) {
      for (int other = 0; other < one; other++) {
        assertFalse(boxes.get(one).touches(boxes.get(other)), one + " and " + other);
      }
    }
  }

  @Test
  void namesOfPortsKeepClearOfWiresAndOfEachOther() {
    for (int drop = -96; drop <= 96; drop += 8) {
      for (int wired = 0; wired < 2; wired++) {
        Sample pair = new Sample();
        Step left = pair.step("Left", 0, 0);
        Step right = pair.step("Right", NodeFigure.WIDTH + Arranger.COLUMN_GAP, drop);
        right.getInputs().add(EcoreUtil.copy(right.getInputs().get(0)));
        right.getInputs().get(0).setName("variables");
        right.getInputs().get(1).setName("functions");
        Wire wire = pair.wire(left, right);
        wire.setTarget(right.getInputs().get(wired));
        Diagram diagram = pair.diagram();
        Map<Port, PortLabels.Label> labels = PortLabels.of(diagram);
        List<Box> boxes = right.getInputs().stream().map(port -> labels.get(port).box()).toList();
        assertFalse(boxes.get(0).touches(boxes.get(1)), "at " + drop);
        // A steep wire past the other port has to cross that one's name.
        boolean passes = wired == 0 ? drop < 0 : drop > 0;
        for (Box box : passes ? List.<Box>of() : boxes) {
          assertFalse(diagram.within(box).contains(wire), "at " + drop + " to " + wired);
        }
      }
    }
  }
}
