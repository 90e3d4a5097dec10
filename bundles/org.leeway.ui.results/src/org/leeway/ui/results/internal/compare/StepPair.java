package org.leeway.ui.results.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepRecord;
import org.leeway.step.Figure;
import org.leeway.step.Status;
import org.leeway.step.StepResult;

/** One step in two runs. It is in at least one of them. */
record StepPair(Optional<StepRecord> a, Optional<StepRecord> b) {
  /** Pairs steps by id, so that a renamed one is followed, and the rest by name. */
  static List<StepPair> match(RunResult a, RunResult b) {
    List<StepRecord> unpaired = new ArrayList<>(b.steps());
    List<StepPair> pairs = new ArrayList<>();
    for (StepRecord step : a.steps()) {
      Optional<StepRecord> other =
          b.step(step.id())
              .or(
                  () ->
                      unpaired.stream()
                          .filter(
                              each ->
                                  each.name().equals(step.name()) && a.step(each.id()).isEmpty())
                          .findFirst());
      other.ifPresent(unpaired::remove);
      pairs.add(new StepPair(Optional.of(step), other));
    }
    unpaired.forEach(step -> pairs.add(new StepPair(Optional.empty(), Optional.of(step))));
    return pairs;
  }

  String name() {
    return b.or(this::a).orElseThrow().name();
  }

  boolean isInBoth() {
    return a.isPresent() && b.isPresent();
  }

  boolean stands() {
    return isInBoth() && results().allMatch(result -> result.status() == Status.OK);
  }

  Stream<StepResult> results() {
    return Stream.concat(a.stream(), b.stream()).map(StepRecord::result);
  }

  List<Figure> figures() {
    return results().flatMap(result -> result.figures().stream()).distinct().toList();
  }
}
