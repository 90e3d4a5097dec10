package org.leeway.engine.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import org.leeway.engine.internal.plan.Findings;
import org.leeway.engine.internal.plan.InputFiles;
import org.leeway.engine.internal.plan.Keys;
import org.leeway.engine.internal.plan.Node;
import org.leeway.engine.internal.plan.Parameters;
import org.leeway.engine.internal.plan.Setup;
import org.leeway.formula.RangeLog;
import org.leeway.parallel.CancelledException;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.step.Input;
import org.leeway.step.RangeWarnings;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.jobs.Task;
import org.leeway.step.jobs.TaskResult;

/** Computes steps for one set of parameter values. */
final class Evaluation {
  private static final StepResult CANCELLED =
      StepResult.none(Status.CANCELLED, "The run was cancelled.");

  private final Run run;
  private final Parameters parameters;
  private final Keys keys;
  private final Map<Node, StepResult> results = new ConcurrentHashMap<>();

  Evaluation(Run run, List<Node> nodes, Parameters parameters) {
    this.run = run;
    this.parameters = parameters;
    this.keys = new Keys(nodes, parameters);
  }

  String key(Node node) {
    return keys.of(node);
  }

  /** Computes a step whose sources are done. Whatever goes wrong becomes its status. */
  Computed compute(Node node, DoubleConsumer progress) {
    Computed computed = attempt(node, progress);
    StepResult standing =
        withCaveatsOfSources(node, withStandingOfSources(node, computed.result()));
    results.put(node, standing);
    return computed.with(standing);
  }

  private Computed attempt(Node node, DoubleConsumer progress) {
    if (run.isCancelled()) {
      return Computed.now(CANCELLED, 0);
    }
    Findings findings = new Findings(List.of());
    try {
      Context context = new Context(node, findings, progress);
      Optional<Node.Feed> empty = context.emptyFeed();
      if (empty.isPresent()) {
        return Computed.now(skipped(empty.get().source()), 0);
      }
      if (findings.firstError().isEmpty()) {
        node.requireExternalVersions();
        return run.once(key(node), node, () -> execute(node, context, findings));
      }
    } catch (RuntimeException caught) {
      Throwable cause = caught.getCause();
      Throwable thrown = caught instanceof CompletionException && cause != null ? cause : caught;
      if (thrown instanceof CancelledException) {
        return Computed.now(CANCELLED, 0);
      }
      findings.error(node, thrown);
    }
    return Computed.now(StepResult.none(Status.FAILED, findings.firstError().orElse("")), 0);
  }

  private static Computed execute(Node node, Context context, Findings findings) {
    long start = System.nanoTime();
    InputFiles.Watch files = node.files().watch();
    node.type().check(context);
    StepResult.Builder result = context.ranges.during(() -> node.type().run(context)).toBuilder();
    double seconds = (System.nanoTime() - start) / 1e9;
    files.requireUntouched();
    node.files().requireContent();
    findings.warningTexts().forEach(result::warning);
    RangeWarnings.of(context.ranges).forEach(result::warning);
    return Computed.now(result.build(), seconds);
  }

  private StepResult skipped(Node source) {
    StepResult cause = results.getOrDefault(source, CANCELLED);
    String message = "\"" + source.name() + "\" has no answer. " + cause.message();
    return StepResult.none(
        Status.SKIPPED, cause.status() == Status.SKIPPED ? cause.message() : message.strip());
  }

  /** What is computed from an answer that does not stand does not stand either. */
  private StepResult withStandingOfSources(Node node, StepResult result) {
    if (result.status() != Status.OK) {
      return result;
    }
    for (Node.Feed feed : node.feeds()) {
      StepResult source = results.getOrDefault(feed.source(), result);
      if (!feed.input().isRepeated() && source.status() != Status.OK) {
        String reason = "It rests on \"" + feed.source().name() + "\". " + source.message();
        return result.toBuilder().status(source.status(), reason).build();
      }
    }
    return result;
  }

  private StepResult withCaveatsOfSources(Node node, StepResult result) {
    List<String> passed =
        node.feeds().stream()
            .flatMap(feed -> caveatsOf(feed).stream())
            .filter(
                text ->
                    !node.description().settlesCaveats()
                        || node.feeds().stream()
                            .filter(feed -> feed.input().isRequired())
                            .allMatch(feed -> caveatsOf(feed).contains(text)))
            .toList();
    if (passed.isEmpty() || result.type().isEmpty()) {
      return result;
    }
    StepResult.Builder noted = result.toBuilder();
    passed.forEach(noted::caveat);
    return noted.build();
  }

  private List<String> caveatsOf(Node.Feed feed) {
    return results.getOrDefault(feed.source(), CANCELLED).caveats();
  }

  private StepResult evaluateWith(Node end, Map<String, Double> overrides) {
    Set<Node> keyed = Node.upstream(List.of(end), feed -> true);
    Set<Node> needed = Node.upstream(List.of(end), feed -> !feed.input().isRepeated());
    List<Node> ordered = run.nodes.stream().filter(keyed::contains).toList();
    Evaluation varied = new Evaluation(run, ordered, parameters.with(overrides));
    StepResult last = CANCELLED;
    for (Node node : ordered) {
      if (needed.contains(node)) {
        last = varied.compute(node, fraction -> {}).result();
      }
    }
    if (run.isCancelled()) {
      throw new CancelledException();
    }
    return last;
  }

  private final class Context extends Setup implements Progress {
    private final Node node;
    private final DoubleConsumer progress;
    private final RangeLog ranges = new RangeLog();

    Context(Node node, Findings findings, DoubleConsumer progress) {
      super(node, parameters, source -> Optional.ofNullable(results.get(source)), findings);
      this.node = node;
      this.progress = progress;
    }

    @Override
    public StepResult evaluate(Input<?> port, Map<String, Double> overrides) {
      if (!port.isRepeated()) {
        throw new IllegalArgumentException(port.name() + " is no repeated port");
      }
      return evaluateWith(node.feeds(port).get(0).source(), overrides);
    }

    @Override
    public List<TaskResult> execute(List<Task> tasks, Progress reports) {
      return new Batch(run, asOwner(), ranges, this, reports).execute(tasks);
    }

    @Override
    public Owner asOwner() {
      return new Owner(node, keys);
    }

    @Override
    public Workers workers() {
      return new LoggedWorkers(run.workers, ranges);
    }

    @Override
    public Progress progress() {
      return this;
    }

    @Override
    public void report(double fraction) {
      progress.accept(fraction > 0 ? Math.min(fraction, 1) : 0);
    }

    @Override
    public boolean isCancelled() {
      return run.isCancelled();
    }
  }
}
