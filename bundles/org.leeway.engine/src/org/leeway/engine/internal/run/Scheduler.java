package org.leeway.engine.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.leeway.engine.RunListener;
import org.leeway.engine.RunOptions;
import org.leeway.engine.StepRecord;
import org.leeway.engine.internal.plan.Node;
import org.leeway.engine.internal.plan.Parameters;
import org.leeway.parallel.WorkerPool;
import org.leeway.step.Input;
import org.leeway.step.data.Data;

/** Starts each step as soon as those that feed it are done, and records how it was computed. */
public final class Scheduler {
  /** The records of the steps in running order, and what went wrong beside them. */
  public record Outcome(List<StepRecord> steps, List<String> warnings) {}

  private final Evaluation evaluation;
  private final Parameters parameters;
  private final RunListener listener;

  private Scheduler(Evaluation evaluation, Parameters parameters, RunListener listener) {
    this.evaluation = evaluation;
    this.parameters = parameters;
    this.listener = listener;
  }

  /** Runs nodes that are in running order, and waits for all of them. */
  public static Outcome run(List<Node> nodes, Parameters parameters, RunOptions options) {
    try (WorkerPool pool = new WorkerPool(options.threads())) {
      Run run = new Run(nodes, pool, options);
      Scheduler scheduler =
          new Scheduler(new Evaluation(run, nodes, parameters), parameters, options.listener());
      Map<Node, CompletableFuture<StepRecord>> records = new LinkedHashMap<>();
      for (Node node : nodes) {
        CompletableFuture<?>[] sources =
            node.feeds().stream()
                .map(feed -> records.get(feed.source()))
                .toArray(CompletableFuture<?>[]::new);
        records.put(
            node,
            CompletableFuture.allOf(sources)
                .thenApplyAsync(done -> scheduler.compute(node), pool::submit));
      }
      List<StepRecord> steps = new ArrayList<>();
      records.values().forEach(record -> steps.add(record.join()));
      return new Outcome(steps, run.warnings());
    }
  }

  private StepRecord compute(Node node) {
    listener.started(node.id());
    Computed computed =
        evaluation.compute(node, fraction -> listener.progressed(node.id(), fraction));
    StepRecord record = StepRecord.of(node.name(), computed.result(), provenance(node, computed));
    listener.finished(record);
    return record;
  }

  private Data provenance(Node node, Computed computed) {
    Data.Builder values = Data.builder();
    node.mentioned(parameters).forEach(name -> values.put(name, parameters.get(name).si()));
    Data.Builder inputs = Data.builder();
    for (Input<?> port : node.description().inputs()) {
      inputs.putTexts(
          port.name(), node.feeds(port).stream().map(feed -> feed.source().name()).toList());
    }
    return Data.builder()
        .put("step_id", node.id())
        .put("step_type", node.description().id())
        .put("step_version", node.description().version())
        .put("provider", node.provider())
        .put("external_versions", node.externalVersions())
        .put("key", evaluation.key(node))
        .put("settings", node.settingTexts())
        .put("parameters", values.build())
        .put("inputs", inputs.build())
        .put("files", node.files().hashes())
        .put("computed_at", computed.at())
        .put("seconds", computed.seconds())
        .put("reused", computed.reused())
        .build();
  }
}
