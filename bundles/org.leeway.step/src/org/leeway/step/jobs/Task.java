package org.leeway.step.jobs;

import java.util.Optional;
import java.util.function.Function;
import org.leeway.parallel.Progress;
import org.leeway.step.data.Data;

/** A piece of work that a step hands to {@link org.leeway.step.StepContext#execute}. Immutable. */
public final class Task {
  private final String name;
  private final String label;
  private final Optional<Function<Progress, Data>> work;
  private final Optional<Program> program;
  private final boolean dependsOnSettings;
  private final Optional<TaskOwner> owner;

  private Task(
      String name,
      String label,
      Optional<Function<Progress, Data>> work,
      Optional<Program> program,
      boolean dependsOnSettings,
      Optional<TaskOwner> owner) {
    this.name = name;
    this.label = label;
    this.program = program;
    this.owner = owner;
    this.work = work;
    this.dependsOnSettings = dependsOnSettings;
  }

  /**
   * Describes a task.
   *
   * @param name tells it from every other task of the step, whose settings and inputs settle, with
   *     this name, what the work gives: the result is stored under them
   * @param work throws {@link org.leeway.step.StepException} to fail with a reason for the user
   */
  public static Task of(String name, Function<Progress, Data> work) {
    return new Task(name, name, Optional.of(work), Optional.empty(), true, Optional.empty());
  }

  /** Describes a task that external programs do, once the user has allowed them. */
  public static Task ofProgram(String name, Program program) {
    return new Task(name, name, Optional.empty(), Optional.of(program), true, Optional.empty());
  }

  /**
   * The same task, which belongs to an earlier step: that step's settings and inputs settle, with
   * the name, what it gives. All steps that execute it share its stored result.
   */
  public Task ownedBy(TaskOwner step) {
    return new Task(name, label, work, program, dependsOnSettings, Optional.of(step));
  }

  /** The same task, which tables of jobs show under this text in place of its name. */
  public Task withLabel(String text) {
    return new Task(name, text, work, program, dependsOnSettings, owner);
  }

  /** What tables of jobs call it. */
  public String label() {
    return label;
  }

  /** The step that it belongs to, unless that is the one that executes it. */
  public Optional<TaskOwner> owner() {
    return owner;
  }

  /**
   * The same task, whose name and the step's inputs alone settle what it gives. Its stored result
   * outlives a change of the step's settings.
   */
  public Task regardlessOfSettings() {
    return new Task(name, label, work, program, false, owner);
  }

  /** Whether its result is stored under the step's settings too. */
  public boolean dependsOnSettings() {
    return dependsOnSettings;
  }

  /** The name, which is also the job's. */
  public String name() {
    return name;
  }

  /** The work, if it is done inside Leeway. */
  public Optional<Function<Progress, Data>> work() {
    return work;
  }

  /** The programs, if they do the work. */
  public Optional<Program> program() {
    return program;
  }
}
