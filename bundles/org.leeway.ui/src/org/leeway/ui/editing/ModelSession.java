package org.leeway.ui.editing;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Widget;
import org.leeway.engine.JobTable;
import org.leeway.engine.Plan;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepRecord;
import org.leeway.model.base.Model;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Step;
import org.leeway.probability.Families;

/**
 * An open model file with the files that it links to, its problems and its runs. Each editor has
 * one, and adapts to it. Leeway implements it; it may grow. Use it on the UI thread only.
 *
 * <p>When a file is read again, every model object is replaced: the editor disposes of its pages
 * and makes new ones, and all others hear {@link Change#RELOADED}.
 */
public interface ModelSession {
  /** The absolute path of the file. */
  Path file();

  /** The root of the file: a study, an uncertainty model, a turbine or a site. */
  Model root();

  /** The one editing domain, and so the one command stack, of this file and all linked ones. */
  EditingDomain domain();

  /** Makes an edit that can be undone. A command that cannot execute is dropped. */
  void execute(Command command);

  /** The installed step types. */
  StepCatalog catalog();

  /** The built-in and the installed distribution families. */
  Families families();

  /** The problems that the last check found, on the session's own objects, errors first. */
  List<Problem> problems();

  /**
   * The problems of one step: its own, those of its settings and of the wires into it, and the
   * errors in the model elements that its settings link to.
   */
  List<Problem> problems(Step step);

  /** Whether the problems and states take in the last edit. Checks run in the background. */
  boolean isChecked();

  /** What the last check made of a copy of the study; empty before it, and for other models. */
  Optional<Plan> plan();

  /** Where a step stands. */
  StepState state(Step step);

  /** The share of its work that a running step has done, from 0 to 1. */
  double progress(Step step);

  /** The jobs, such as simulations, that the step last waited for in this session's last run. */
  Optional<JobTable> jobs(Step step);

  /** The step's latest result, which may be {@link StepState#STALE stale}. */
  Optional<StepRecord> record(Step step);

  /** The last run, be it of this session or read from the study's results folder. */
  Optional<RunResult> lastRun();

  /** The latest runs, oldest first. The last one is {@link #lastRun()}. */
  List<PastRun> runs();

  /** Starts a run of every step, or tells the user why not. Does nothing during a run. */
  void runAll();

  /** Starts a run of one step and those that it needs, or tells the user why not. */
  void runUpTo(Step step);

  /** Asks the run to stop, if there is one. */
  void cancel();

  /** Whether a run is under way. */
  boolean isRunning();

  /** The selected objects, which the Properties and Result views follow. */
  List<EObject> selection();

  /** Sets the selection. Objects that leave the model leave the selection too. */
  void select(Collection<? extends EObject> objects);

  /** Turns to the page that shows an object, and selects the object. */
  void reveal(EObject object);

  /** Turns to the field at fault, on a page or in the Properties view, and gives it the focus. */
  void reveal(Problem problem);

  /** Calls a listener after each change of these kinds, until its owner is disposed of. */
  void listen(Widget owner, Runnable listener, Change... kinds);

  /** Reads a companion file now, and saves it with the model until its owner is disposed of. */
  void attach(Widget owner, Companion companion);
}
