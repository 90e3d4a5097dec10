package org.leeway.sirius.internal.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.IdentityCommand;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Study;

/** A session of Sirius: a file of diagrams, and the model files that they show. */
public final class SiriusSession {
  static final String CORE = "org.eclipse.sirius";
  static final String UI = "org.eclipse.sirius.ui";
  private static final String COMMON = "org.eclipse.sirius.common";
  private static final String DESCRIPTION = "org.leeway.sirius/description/leeway.odesign";
  private static final String VIEWPOINT = "viewpoint:/org.leeway.sirius/Leeway";
  private static final Set<Integer> EDITS =
      Set.of(
          OperationHistoryEvent.DONE,
          OperationHistoryEvent.UNDONE,
          OperationHistoryEvent.REDONE,
          OperationHistoryEvent.OPERATION_REMOVED);

  private final Foreign session;
  private final IProgressMonitor monitor = new NullProgressMonitor();

  SiriusSession(Foreign session) {
    this.session = session;
  }

  /** Makes Leeway's viewpoint known to Sirius. */
  public static void registerViewpoint() {
    registry().call("registerFromPlugin", DESCRIPTION);
  }

  private static Foreign registry() {
    return Foreign.type(CORE, "business.api.componentization.ViewpointRegistry")
        .call("getInstance");
  }

  /** The open session of a file of diagrams, which is made if it is not there. */
  public static SiriusSession open(URI diagrams) {
    IProgressMonitor monitor = new NullProgressMonitor();
    Foreign session =
        Foreign.type(CORE, "business.api.session.SessionManager")
            .constant("INSTANCE")
            .call("getSession", diagrams, monitor);
    if (!session.call("isOpen").as(Boolean.class)) {
      session.call("open", monitor);
    }
    return new SiriusSession(session);
  }

  /** The transactional domain of all the session's files. */
  public EditingDomain domain() {
    return session.call("getTransactionalEditingDomain").as(EditingDomain.class);
  }

  /**
   * Tells a listener of each edit, undo and redo, on any thread, until the owner is disposed of.
   * The domain's command stack would not do, since the tools of a diagram go past it.
   */
  public void onEdit(Widget owner, Runnable listener) {
    IOperationHistory history =
        Foreign.of(domain().getCommandStack())
            .call("getOperationHistory")
            .as(IOperationHistory.class);
    IOperationHistoryListener filter =
        event -> {
          if (event != null && EDITS.contains(event.getEventType())) {
            listener.run();
          }
        };
    history.addOperationHistoryListener(filter);
    owner.addDisposeListener(event -> history.removeOperationHistoryListener(filter));
  }

  /**
   * Opens a diagram of a study, after adding the study, the viewpoint and the diagram if need be.
   */
  public void show(Study study, Diagram diagram) {
    boolean wasDirty = isDirty();
    if (representation(study, diagram).isEmpty()) {
      write(() -> createRepresentation(study, diagram));
    }
    Foreign.type(UI, "business.api.dialect.DialectUIManager")
        .constant("INSTANCE")
        .call("openEditor", session.value(), representation(study, diagram).orElseThrow(), monitor);
    if (!wasDirty) {
      forgetSetUpLater();
    }
  }

  /** Waits for the arranging of new figures, which Sirius queues up to twice over. */
  private void forgetSetUpLater() {
    Display display = Display.getCurrent();
    display.asyncExec(() -> display.asyncExec(this::forgetSetUp));
  }

  /** Fitting a diagram to its model is no edit of the user's, to be undone or asked about. */
  private void forgetSetUp() {
    if (isOpen()) {
      domain().getCommandStack().flush();
      session.call("save", monitor);
    }
  }

  private void createRepresentation(Study study, Diagram diagram) {
    if (!session.call("getSemanticResources").members().contains(study.eResource())) {
      session.call("addSemanticResource", study.eResource().getURI(), monitor);
    }
    if (description(diagram).isEmpty()) {
      Object viewpoint = registry().call("getViewpoint", URI.createURI(VIEWPOINT)).value();
      Foreign.type(UI, "business.api.viewpoint.ViewpointSelectionCallback")
          .create()
          .call("selectViewpoint", viewpoint, session.value(), false, monitor);
    }
    String name = diagram.description() + " of " + study.getName();
    Object description = description(diagram).orElseThrow();
    dialects().call("createRepresentation", name, study, description, session.value(), monitor);
  }

  private Optional<Object> description(Diagram diagram) {
    return session.call("getSelectedViewpoints", false).members().stream()
        .flatMap(each -> Foreign.of(each).call("getOwnedRepresentations").members().stream())
        .filter(each -> isNamed(Foreign.of(each), diagram))
        .findFirst();
  }

  private Optional<Object> representation(Study study, Diagram diagram) {
    return dialects().call("getAllRepresentationDescriptors", session.value()).members().stream()
        .map(Foreign::of)
        .filter(each -> isNamed(each.call("getDescription"), diagram))
        .filter(each -> each.call("getTarget").is(study))
        .map(each -> each.call("getRepresentation").value())
        .findFirst();
  }

  private static boolean isNamed(Foreign description, Diagram diagram) {
    return !description.isNull() && description.call("getName").is(diagram.description());
  }

  private static Foreign dialects() {
    return Foreign.type(CORE, "business.api.dialect.DialectManager").constant("INSTANCE");
  }

  /** Runs code within a transaction that may write. */
  private void write(Runnable work) {
    domain()
        .getCommandStack()
        .execute(
            new IdentityCommand() {
              @Override
              public void execute() {
                work.run();
              }
            });
  }

  private boolean isOpen() {
    return session.call("isOpen").as(Boolean.class);
  }

  /** Whether a diagram or a model has unsaved edits. */
  public boolean isDirty() {
    return session.call("getStatus").value().toString().equals("DIRTY");
  }

  /**
   * Leaves the saving of model files to Leeway, and that of the diagrams to Sirius.
   *
   * @param saveModels writes the model files, on any thread, and says whether all went well
   */
  public void saveModelsWith(BooleanSupplier saveModels) {
    Foreign standard = session.call("getSavingPolicy");
    Object policy =
        Foreign.type(CORE, "business.api.session.SavingPolicy")
            .implement(
                arguments -> {
                  if (!saveModels.getAsBoolean()) {
                    // This keeps the editor open and dirty.
                    ((IProgressMonitor) arguments[2]).setCanceled(true);
                    return null;
                  }
                  List<Object> all = Foreign.of(arguments[0]).members();
                  List<Object> others = new ArrayList<>(all);
                  others.removeIf(each -> isModelFile((Resource) each));
                  synchroniser().call("save", List.of(), all, Map.of());
                  return standard.call("save", others, arguments[1], arguments[2]).value();
                });
    session.call("setSavingPolicy", policy);
  }

  /** Whether a resource is one of Leeway's. */
  public static boolean isModelFile(Resource resource) {
    return ModelFiles.EXTENSION.equals(resource.getURI().fileExtension());
  }

  /** Reads a model file again, and drops its edits and the undo history. */
  public void reload(Resource file) {
    Foreign status = Foreign.type(COMMON, "tools.api.resource.ResourceSetSync$ResourceStatus");
    boolean wasDirty = isDirty();
    Object before = status.constant("SYNC").value();
    // New figures must wait until the editors are rebuilt, or Sirius fails to place them.
    Foreign preferences = session.call("getSiriusPreferences");
    preferences.call("setAutoRefresh", false);
    try {
      session.call("getRefreshEditorsListener").call("disable");
      synchroniser()
          .call("statusChanged", file, before, status.constant("EXTERNAL_CHANGED").value());
    } finally {
      preferences.call("unsetAutoRefresh");
    }
    List<Object> diagrams = dialects().call("getAllRepresentations", session.value()).members();
    write(() -> diagrams.forEach(each -> dialects().call("refresh", each, monitor)));
    domain().getCommandStack().flush();
    if (!wasDirty) {
      forgetSetUpLater();
    }
  }

  private Foreign synchroniser() {
    return Foreign.type(COMMON, "tools.api.resource.ResourceSetSync")
        .call("getOrInstallResourceSetSync", domain());
  }

  /** Closes the session without saving, unless Sirius has closed it. */
  public void close() {
    if (isOpen()) {
      session.call("close", monitor);
    }
  }
}
