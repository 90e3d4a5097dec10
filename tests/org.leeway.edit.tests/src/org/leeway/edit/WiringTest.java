package org.leeway.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.edit.Workbench.PRINT;
import static org.leeway.edit.Workbench.READ;
import static org.leeway.edit.Workbench.SCALE;
import static org.leeway.edit.Workbench.SHOW;
import static org.leeway.edit.Workbench.SUM;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.validation.ModelValidator;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Wire;

class WiringTest {
  @TempDir Path folder;
  private Workbench bench;

  @BeforeEach
  void open() throws IOException {
    bench = new Workbench(folder.resolve("a/study.leeway"));
  }

  @Test
  void wrongTypeIsRefusedInTheTypesOwnWords() {
    assertEquals(
        Optional.of(
            "\"Scale\" gives a number, but \"Print\" takes words here. Wire ports of the same type."),
        bench.connecting(bench.add(SCALE), bench.add(PRINT)).refusal());
  }

  @Test
  void anInputForAnythingTakesAnyOutput() {
    Wire wire = bench.wire(bench.add(SCALE), bench.add(SHOW));
    assertEquals(List.of(wire), bench.study.getWires());
  }

  @Test
  void cyclesAndDuplicatesAreRefused() {
    Step first = bench.add(SUM);
    Step second = bench.add(SUM);
    bench.wire(first, second);
    assertTrue(bench.connecting(second, first).refusal().orElseThrow().contains("cycle"));
    assertTrue(bench.connecting(first, first).refusal().orElseThrow().contains("cycle"));
    assertTrue(bench.connecting(first, second).refusal().orElseThrow().contains("already"));
  }

  @Test
  void secondWireReplacesTheFirstUnlessTheInputTakesSeveral() {
    Step one = bench.add(READ);
    Step two = bench.add(READ);
    Step scale = bench.add(SCALE);
    Step sum = bench.add(SUM);
    Wire replaced = bench.wire(one, scale);
    assertEquals(List.of(replaced), bench.edits.replacedAt(scale.getInputs().get(0)));
    List<Wire> kept = List.of(bench.wire(two, scale), bench.wire(one, sum), bench.wire(two, sum));
    assertEquals(kept, bench.study.getWires());
  }

  @Test
  void wireCanBeTurnedRoundSinceItDoesNotBlockItself() {
    Step first = bench.add(SCALE);
    Step second = bench.add(SCALE);
    Wire wire = bench.wire(first, second);
    bench.make(bench.edits.reconnect(wire, second.getOutputs().get(0), first.getInputs().get(0)));
    assertEquals(
        List.of(second.getId() + ".out.out--" + first.getId() + ".in.in"),
        bench.study.getWires().stream().map(Wire::getId).toList());
  }

  @Test
  void danglingWireCanBeMended() {
    Step gone = bench.add(SCALE);
    Step other = bench.add(SCALE);
    Wire wire = bench.wire(gone, bench.add(SUM));
    bench.study.getSteps().remove(gone);
    bench.make(bench.edits.reconnect(wire, other.getOutputs().get(0), wire.getTarget()));
    assertEquals(List.of(), ModelValidator.validate(bench.study));
  }

  @Test
  void randomEditsKeepTheStudyValidAndUndoToTheStart() {
    Random random = new Random(3);
    String start = bench.text();
    List<Step> steps = bench.study.getSteps();
    int mostWires = 0;
    for (int round = 0; round < 300; round++) {
      Edit edit = bench.edits.addStep(random.nextBoolean() ? SCALE : SUM);
      if (steps.size() >= 6) {
        Step one = steps.get(random.nextInt(steps.size()));
        Step two = steps.get(random.nextInt(steps.size()));
        edit =
            switch (random.nextInt(12)) {
              case 0, 1 -> bench.edits.delete(List.of(one));
              case 2 -> bench.edits.rename(one, "Scale " + random.nextInt(4));
              case 3 -> bench.edits.paste(Clip.of(bench.study, List.of(one, two)));
              default -> bench.connecting(one, two);
            };
      }
      if (edit.command().canExecute()) {
        bench.make(edit);
      }
      assertEquals(List.of(), ModelValidator.validate(bench.study));
      mostWires = Math.max(mostWires, bench.study.getWires().size());
    }
    assertTrue(mostWires > 5);
    while (bench.domain.getCommandStack().canUndo()) {
      bench.domain.getCommandStack().undo();
    }
    assertEquals(start, bench.text());
  }
}
