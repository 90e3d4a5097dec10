package org.leeway.sirius.internal.services;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.leeway.engine.StepCatalog;
import org.leeway.model.workflow.Step;
import org.leeway.ui.editing.ModelSession;

/** What the services need of the workbench. */
public interface Surroundings {
  /** The installed step types. */
  StepCatalog catalog();

  /** Has the user pick one of some things; empty if they cancel. */
  <T> Optional<T> choose(String title, List<T> options, Function<T, String> label);

  /** Tells the user why an edit was not made. */
  void refuse(String reason);

  /** The session of the diagrams that show an object, once one of them is open. */
  Optional<ModelSession> session(EObject object);

  /** Runs the study of an object, once the tool's transaction is over. */
  void runAll(EObject member);

  /** The same for one step and those that it needs. */
  void runUpTo(Step step);

  /** Opens the form of an object. */
  void showForm(EObject object);

  /** A picture of a step's state, in any form that Sirius can draw. */
  Object badge(Step step);
}
