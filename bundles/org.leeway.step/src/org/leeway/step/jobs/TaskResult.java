package org.leeway.step.jobs;

import java.util.Optional;
import org.leeway.step.data.Data;

/** What a task gave, or why it gave nothing. Immutable. */
public final class TaskResult {
  private final Optional<Data> data;
  private final String reason;

  private TaskResult(Optional<Data> data, String reason) {
    this.data = data;
    this.reason = reason;
  }

  /** A success. */
  public static TaskResult of(Data data) {
    return new TaskResult(Optional.of(data), "");
  }

  /** A failure. */
  public static TaskResult failure(String reason) {
    return new TaskResult(Optional.empty(), String.valueOf(reason));
  }

  /** What the work returned; empty if it failed. */
  public Optional<Data> data() {
    return data;
  }

  /** Why it failed; empty if it did not. */
  public String reason() {
    return reason;
  }
}
