package org.leeway.engine.internal.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.workflow.Step;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.StepDescription;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;

/** A step of an installed type, with its settings and the wires into it. */
public final class Node {
  /** A wire, seen from the input at which it ends. */
  public record Feed(Input<?> input, Node source, Output<?> output) {}

  private final Step step;
  private final StepType type;
  private final StepDescription description;
  private final List<Given> settings;
  private final Sources sources;
  private final List<Feed> feeds = new ArrayList<>();
  private @Nullable InputFiles files;
  private @Nullable CompletableFuture<String> externalVersions;

  Node(Step step, StepType type, List<Given> settings) {
    this.step = step;
    this.type = type;
    this.description = type.description();
    this.settings = settings;
    this.sources = new Sources(step, settings);
  }

  /** These nodes and all that feed them along the wires that pass the filter. */
  public static Set<Node> upstream(Collection<Node> ends, Predicate<Feed> followed) {
    Set<Node> reached = new HashSet<>();
    Deque<Node> open = new ArrayDeque<>(ends);
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (reached.add(node)) {
        node.feeds.stream().filter(followed).forEach(feed -> open.push(feed.source));
      }
    }
    return reached;
  }

  public Step step() {
    return step;
  }

  public String id() {
    return Texts.orEmpty(step.getId());
  }

  public String name() {
    return Texts.orEmpty(step.getName());
  }

  public StepType type() {
    return type;
  }

  public StepDescription description() {
    return description;
  }

  /** The bundle whose code the step runs. */
  public String provider() {
    return DescribedType.providerOf(type);
  }

  /** The versions that the type names; empty if it cannot. */
  public String externalVersions() {
    return askedVersions().exceptionally(thrown -> "").join();
  }

  /** Throws, inside a {@code CompletionException}, what the type threw instead of naming them. */
  public void requireExternalVersions() {
    askedVersions().join();
  }

  /** Asked once, since the answer may take starting a program. */
  private synchronized CompletableFuture<String> askedVersions() {
    CompletableFuture<String> versions = externalVersions;
    if (versions == null) {
      versions =
          CompletableFuture.supplyAsync(
              () -> type.externalVersions(settingTexts()).strip(), Runnable::run);
      externalVersions = versions;
    }
    return versions;
  }

  /** The wires, in an order that does not depend on the order in the file. */
  public List<Feed> feeds() {
    return feeds;
  }

  /** The wires into one port. */
  public List<Feed> feeds(Input<?> port) {
    if (description.input(port.name()).isEmpty()) {
      throw new IllegalArgumentException(port.name() + " is not in the step's description");
    }
    return feeds.stream().filter(feed -> feed.input.name().equals(port.name())).toList();
  }

  /** The names of the parameters that the step's own settings mention. */
  public List<String> mentioned(Parameters parameters) {
    return sources.names().stream().filter(parameters.values()::containsKey).toList();
  }

  /** The parameters that whatever is wired into a port depends on. */
  public Set<String> parametersBehind(Input<?> port, Parameters parameters) {
    Set<Node> behind = upstream(feeds(port).stream().map(Feed::source).toList(), feed -> true);
    return parameters.closure(
        behind.stream().flatMap(node -> node.sources.names().stream()).toList());
  }

  /** The settings as they were typed. */
  public Data settingTexts() {
    return Given.describe(settings);
  }

  /** The input files as they were when they were first asked for. */
  public synchronized InputFiles files() {
    InputFiles known = files;
    if (known == null) {
      known = new InputFiles(sources.files());
      files = known;
    }
    return known;
  }

  List<Given> settings() {
    return settings;
  }

  Sources sources() {
    return sources;
  }

  List<String> sourceNames() {
    return feeds.stream().map(feed -> feed.source.name()).toList();
  }

  void add(Feed feed) {
    feeds.add(feed);
    feeds.sort(
        Comparator.comparing((Feed each) -> each.input.name())
            .thenComparing(each -> each.source.name())
            .thenComparing(each -> each.output.name()));
  }
}
