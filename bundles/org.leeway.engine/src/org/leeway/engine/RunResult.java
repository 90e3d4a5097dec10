package org.leeway.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.leeway.engine.internal.plan.InputFiles;
import org.leeway.engine.internal.run.FolderLock;
import org.leeway.engine.internal.run.JsonFiles;
import org.leeway.model.internal.file.AtomicFile;
import org.leeway.step.Status;
import org.leeway.step.data.Data;

/** The results of a run, as {@code results.json} holds them. */
public final class RunResult {
  /** The name of the file in a results folder. */
  public static final String FILE_NAME = "results.json";

  private static final int FORMAT_VERSION = 1;
  private static final String LOCK = ".leeway-lock";

  private final Data header;
  private final List<StepRecord> steps;
  private volatile List<Object> written = List.of();

  RunResult(Data header, List<StepRecord> steps) {
    this.header = header;
    this.steps = List.copyOf(steps);
  }

  /**
   * Reads a results file.
   *
   * @throws IOException with a message for users if it is damaged or from a newer release
   */
  public static RunResult read(Path file) throws IOException {
    try {
      Data json = JsonFiles.read(file);
      long version = json.count("format_version");
      if (version > FORMAT_VERSION) {
        throw new IOException(file + " was written by a newer Leeway. Update Leeway to read it.");
      }
      if (version < 1) {
        throw new IllegalArgumentException("It has no format version.");
      }
      Data steps = json.object("steps");
      return new RunResult(
          json.without(List.of("status", "format_version", "steps")),
          steps.keys().stream()
              .map(name -> StepRecord.fromData(name, steps.object(name)))
              .toList());
    } catch (IllegalArgumentException damaged) {
      throw new IOException(
          file + " holds no results. " + damaged.getMessage() + " Run the study again.", damaged);
    }
  }

  /** The {@link org.leeway.step.StepResult#caveats() caveats} of its steps, each once. */
  public List<String> caveats() {
    return steps().stream().flatMap(step -> step.result().caveats().stream()).distinct().toList();
  }

  /** Writes {@link #FILE_NAME} into a folder, whole or not at all. */
  public void write(Path folder) throws IOException {
    FolderLock.holding(folder, LOCK, () -> writeUnlessThere(folder));
  }

  /**
   * Writes a file that belongs with {@link #FILE_NAME}, such as the report. If another run has put
   * its results into the folder meanwhile, these replace them, so that the two files agree.
   */
  public void writeBeside(Path folder, String name, String text) throws IOException {
    FolderLock.holding(
        folder,
        LOCK,
        () -> {
          writeUnlessThere(folder);
          OutputFiles.write(folder.resolve(name), text);
        });
  }

  private void writeUnlessThere(Path folder) throws IOException {
    Path file = folder.resolve(FILE_NAME);
    if (!written.equals(List.of(file, InputFiles.stamp(file)))) {
      AtomicFile.removeAbandoned(folder);
      JsonFiles.write(file, toData());
      written = List.of(file, InputFiles.stamp(file));
    }
  }

  /** {@link Status#OK} if every step's answer stands; else that of the first one that does not. */
  public Status status() {
    List<Status> all = steps.stream().map(step -> step.result().status()).toList();
    if (all.contains(Status.CANCELLED)) {
      return Status.CANCELLED;
    }
    return all.stream().filter(status -> status != Status.OK).findFirst().orElse(Status.OK);
  }

  /** The name of the study. */
  public String study() {
    return header.text("study");
  }

  /** The version and build of Leeway that ran it. */
  public String leewayVersion() {
    return header.text("leeway_version");
  }

  /** Each parameter's SI {@code value}, the {@code unit} to show it in, and its {@code formula}. */
  public Data parameters() {
    return header.object("parameters");
  }

  /** The texts that replaced the study's own parameters and settings. */
  public Data overrides() {
    return header.object("overrides");
  }

  /** The warnings that belong to no step. */
  public List<String> warnings() {
    return header.texts("warnings");
  }

  /** The steps, each after those that feed it. */
  public List<StepRecord> steps() {
    return steps;
  }

  /** The step with this id, if it was part of the run. */
  public Optional<StepRecord> step(String id) {
    return steps.stream().filter(step -> step.id().equals(id)).findFirst();
  }

  /** The content of the file. */
  public Data toData() {
    Data.Builder byName = Data.builder();
    steps.forEach(step -> byName.put(step.name(), step.toData()));
    return Data.builder()
        .put("status", status().key())
        .put("format_version", FORMAT_VERSION)
        .putAll(header)
        .put("steps", byName.build())
        .build();
  }
}
