package org.leeway.engine.internal.run;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.leeway.engine.RunOptions;
import org.leeway.engine.internal.plan.Node;
import org.leeway.parallel.Workers;
import org.leeway.step.Status;
import org.leeway.step.data.Data;
import org.leeway.step.jobs.Permit;

/** What all evaluations in one run share, so that no key is computed twice. */
final class Run {
  /** The next run may do better than these without any change to the study. */
  private static final Set<Status> NOT_STORED =
      Set.of(Status.FAILED, Status.SKIPPED, Status.CANCELLED, Status.INCOMPLETE);

  final List<Node> nodes;
  final Workers workers;
  final RunOptions options;
  final RunFolders folders;
  private final Map<Permit, Boolean> permits = new HashMap<>();
  private final Optional<Store> store;
  private final Map<String, CompletableFuture<Computed>> results = new ConcurrentHashMap<>();
  private volatile String storeFault = "";

  Run(List<Node> nodes, Workers workers, RunOptions options) {
    this.nodes = nodes;
    this.workers = workers;
    this.options = options;
    this.folders = new RunFolders(options.workFolder());
    this.store = options.cache().map(Store::new);
  }

  /** Asks once for each permit, and one question at a time. */
  synchronized boolean allows(Permit permit) {
    return permits.computeIfAbsent(permit, options::allows);
  }

  boolean isCancelled() {
    return options.isCancelled();
  }

  /** Why results could not be stored, if that happened. */
  List<String> warnings() {
    return storeFault.isEmpty() ? List.of() : List.of(storeFault);
  }

  /** The result under a key: from this run, from the store, or else computed now and stored. */
  Computed once(String key, Node node, Supplier<Computed> computation) {
    CompletableFuture<Computed> mine = new CompletableFuture<>();
    CompletableFuture<Computed> earlier = results.putIfAbsent(key, mine);
    if (earlier != null) {
      // Its thread is at work and waits only for steps further upstream, so this ends.
      return earlier.join();
    }
    Optional<Store> usable = store.filter(any -> Store.takes(node.description()));
    mine.completeAsync(
        () ->
            usable
                .flatMap(disk -> disk.read(key, node.description()))
                .orElseGet(() -> keep(key, node, computation.get(), usable)),
        Runnable::run);
    return mine.join();
  }

  private Computed keep(String key, Node node, Computed computed, Optional<Store> usable) {
    if (usable.isPresent() && !NOT_STORED.contains(computed.result().status())) {
      try {
        usable.get().write(key, node.description(), computed);
      } catch (IOException failure) {
        note(failure);
      }
    }
    return computed;
  }

  Optional<Data> storedTask(String key) {
    return store.flatMap(disk -> disk.readEntry(key));
  }

  void keepTask(String key, Data result) {
    try {
      if (store.isPresent()) {
        store.get().writeEntry(key, result);
      }
    } catch (IOException failure) {
      note(failure);
    }
  }

  private void note(IOException failure) {
    storeFault = "The next run will compute everything again, since " + failure.getMessage();
  }
}
