package org.leeway.engine;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.leeway.step.jobs.JobExecutor;
import org.leeway.step.jobs.Permit;

/** How a plan is run. None of this changes a result. */
public final class RunOptions {
  /** Changed only on a fresh copy, before the options that hold it are made. */
  private static final class Choices {
    int threads = Runtime.getRuntime().availableProcessors();
    Optional<Path> cache = Optional.empty();
    Optional<Path> workFolder = Optional.empty();
    RunListener listener = RunListener.NONE;
    BooleanSupplier cancelled = () -> false;
    JobExecutor executor = JobExecutor.LOCAL;
    Predicate<Permit> consent = permit -> false;

    Choices copy() {
      Choices copy = new Choices();
      copy.threads = threads;
      copy.cache = cache;
      copy.workFolder = workFolder;
      copy.listener = listener;
      copy.cancelled = cancelled;
      copy.executor = executor;
      copy.consent = consent;
      return copy;
    }
  }

  private final Choices choices;

  private RunOptions(Choices choices) {
    this.choices = choices;
  }

  /** All cores of this machine, nothing stored, no program allowed, nobody listening. */
  public static RunOptions defaults() {
    return new RunOptions(new Choices());
  }

  /** The same options with this many threads, at least 1. */
  public RunOptions withThreads(int count) {
    return with(copy -> copy.threads = count);
  }

  /** The same options, storing and reusing results in a folder; see {@link StudyFolders}. */
  public RunOptions withCache(Path folder) {
    return with(copy -> copy.cache = Optional.of(folder));
  }

  /** The same options, with the folder within which external programs run. */
  public RunOptions withWorkFolder(Path folder) {
    return with(copy -> copy.workFolder = Optional.of(folder));
  }

  /** The same options with a listener. */
  public RunOptions withListener(RunListener follower) {
    return with(copy -> copy.listener = follower);
  }

  /** The same options with a flag that stops the run. It is asked often and from any thread. */
  public RunOptions withCancellation(BooleanSupplier flag) {
    return with(copy -> copy.cancelled = flag);
  }

  /** The same options with another place for jobs, such as simulations, to run. */
  public RunOptions withExecutor(JobExecutor chosen) {
    return with(copy -> copy.executor = chosen);
  }

  /**
   * The same options with the user's say on external programs; see {@link AllowedPrograms}. It is
   * asked once for each permit, on any thread, and may wait for the user.
   */
  public RunOptions withConsent(Predicate<Permit> user) {
    return with(copy -> copy.consent = user);
  }

  private RunOptions with(Consumer<Choices> change) {
    Choices copy = choices.copy();
    change.accept(copy);
    return new RunOptions(copy);
  }

  /** Where jobs run. */
  public JobExecutor executor() {
    return choices.executor;
  }

  /** The number of threads. */
  public int threads() {
    return choices.threads;
  }

  /** Where results are stored, if they are. */
  public Optional<Path> cache() {
    return choices.cache;
  }

  /**
   * Where programs run: the folder given, or else one in the cache; with neither, a temporary one.
   */
  public Optional<Path> workFolder() {
    return choices.workFolder.or(() -> choices.cache.map(folder -> folder.resolve("runs")));
  }

  /** Who follows the run. */
  public RunListener listener() {
    return choices.listener;
  }

  /** Whether the run should stop. */
  public boolean isCancelled() {
    return choices.cancelled.getAsBoolean();
  }

  /** Whether the user lets these programs start. */
  public boolean allows(Permit permit) {
    return choices.consent.test(permit);
  }
}
