package org.leeway.ui.internal.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepRecord;
import org.leeway.step.Status;
import org.leeway.ui.editing.PastRun;
import org.leeway.ui.editing.StepState;

/** The latest record of each step, and the runs that they came from. */
final class Results {
  private static final int MOST_RUNS = 20;
  private static final Set<Status> NOT_RUN = Set.of(Status.SKIPPED, Status.CANCELLED);
  private static final Set<Status> NO_ANSWER =
      Set.of(Status.FAILED, Status.NOT_CONVERGED, Status.NOT_A_NUMBER);

  private final Map<String, StepRecord> records = new HashMap<>();
  private final List<PastRun> runs = new ArrayList<>();
  private int count;

  Optional<StepRecord> record(String stepId) {
    return Optional.ofNullable(records.get(stepId));
  }

  List<PastRun> runs() {
    return List.copyOf(runs);
  }

  Optional<RunResult> lastRun() {
    return runs.isEmpty() ? Optional.empty() : Optional.of(runs.get(runs.size() - 1).result());
  }

  /** Takes a step's record. Cancelling a step does not take its earlier result away. */
  void add(StepRecord record) {
    if (record.result().status() != Status.CANCELLED || !records.containsKey(record.id())) {
      records.put(record.id(), record);
    }
  }

  /** Takes a run that has just ended. */
  void add(RunResult run) {
    add(new PastRun(++count, Instant.now(), run));
  }

  private void add(PastRun run) {
    run.result().steps().forEach(this::add);
    runs.add(run);
    if (runs.size() > MOST_RUNS) {
      runs.remove(0);
    }
  }

  /** Takes the run in a results file, and says whether it is a new one. */
  boolean read(Path file, boolean onOpening) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    RunResult run = RunResult.read(file);
    String json = run.toData().toJson();
    if (runs.stream().anyMatch(known -> known.result().toData().toJson().equals(json))) {
      return false;
    }
    add(new PastRun(onOpening ? 0 : ++count, Files.getLastModifiedTime(file).toInstant(), run));
    return true;
  }

  /** The state of a valid step that is not running, given the key that its result would have. */
  StepState state(String stepId, String key) {
    return record(stepId).map(record -> state(record, key)).orElse(StepState.READY);
  }

  private static StepState state(StepRecord record, String key) {
    if (NOT_RUN.contains(record.result().status())) {
      return StepState.READY;
    }
    if (!record.key().equals(key)) {
      return StepState.STALE;
    }
    return hasFailed(record) ? StepState.FAILED : StepState.DONE;
  }

  static boolean hasFailed(StepRecord record) {
    return NO_ANSWER.contains(record.result().status());
  }
}
