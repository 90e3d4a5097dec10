package org.leeway.ui.internal.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IEvaluationService;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.ui.editing.ActiveSession;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.editor.Editors;
import org.leeway.ui.internal.session.LiveSession;
import org.leeway.ui.internal.start.DeckWizard;
import org.leeway.ui.internal.start.NewModel;
import org.leeway.ui.internal.start.NewModelWizard;
import org.leeway.ui.internal.start.WelcomeEditor;

/** Gives the window's commands their handlers, and keeps them and the status line up to date. */
public final class WindowCommands {
  private static final String PREFIX = "org.leeway.ui.";

  private final IWorkbenchWindow window;
  private final IWorkbenchPage page;
  private final IStatusLineManager statusLine;
  private final Map<String, WindowHandler> handlers = new LinkedHashMap<>();
  private final UnsavedWork unsaved;
  private Optional<LiveSession> session = Optional.empty();
  private Optional<Menu> subscription = Optional.empty();

  private WindowCommands(IWorkbenchWindow window, IStatusLineManager statusLine) {
    this.window = window;
    this.page = window.getActivePage();
    this.statusLine = statusLine;
    unsaved = new UnsavedWork(window.getShell(), this::refresh);
  }

  /** Sets up a window that has its page. */
  public static void install(IWorkbenchWindow window, IStatusLineManager statusLine) {
    WindowCommands commands = new WindowCommands(window, statusLine);
    commands.addFileCommands();
    commands.addEditCommands();
    commands.addRunCommands();
    IHandlerService service = Objects.requireNonNull(window.getService(IHandlerService.class));
    commands.handlers.forEach(service::activateHandler);
    ActiveSession.follow(commands.page, window.getShell(), commands::follow);
    commands.watchWindow();
  }

  private void addFileCommands() {
    always(PREFIX + "newStudy", () -> NewModelWizard.open(page, NewModel.Kind.STUDY));
    always(PREFIX + "newTurbine", () -> NewModelWizard.open(page, NewModel.Kind.TURBINE));
    always(PREFIX + "newSite", () -> NewModelWizard.open(page, NewModel.Kind.SITE));
    always(PREFIX + "importDeck", () -> DeckWizard.open(page));
    always(PREFIX + "open", () -> Editors.askToOpen(page));
    always(PREFIX + "welcome", () -> WelcomeEditor.open(page));
    // The platform's own handlers would overlook text that is still being typed.
    afterCommit(
        IWorkbenchCommandConstants.FILE_SAVE,
        unsaved::isIn,
        editor -> page.saveEditor(editor, false));
    afterCommit(
        IWorkbenchCommandConstants.FILE_CLOSE,
        editor -> true,
        editor -> page.closeEditor(editor, true));
  }

  private void afterCommit(String id, Predicate<IEditorPart> enabled, Consumer<IEditorPart> work) {
    Supplier<Optional<IEditorPart>> editor = () -> Optional.ofNullable(page.getActiveEditor());
    handlers.put(
        id,
        new WindowHandler(
            () -> editor.get().filter(enabled).isPresent(),
            () -> {
              session.ifPresent(LiveSession::commit);
              editor.get().ifPresent(work);
            },
            Optional.empty()));
  }

  private void addEditCommands() {
    history(
        IWorkbenchCommandConstants.EDIT_UNDO,
        "Undo",
        CommandStack::canUndo,
        CommandStack::getUndoCommand,
        CommandStack::undo);
    history(
        IWorkbenchCommandConstants.EDIT_REDO,
        "Redo",
        CommandStack::canRedo,
        CommandStack::getRedoCommand,
        CommandStack::redo);
  }

  private void history(
      String id,
      String verb,
      Predicate<CommandStack> possible,
      Function<CommandStack, Command> next,
      Consumer<CommandStack> work) {
    Supplier<Optional<CommandStack>> stack =
        () -> session.map(open -> open.domain().getCommandStack());
    Supplier<Optional<Command>> command = () -> stack.get().map(next);
    handlers.put(
        id,
        new WindowHandler(
            // Sirius's stack names no command for the edits of a diagram, yet can undo them.
            () -> stack.get().filter(possible).isPresent(),
            () -> {
              session.ifPresent(LiveSession::commit);
              stack.get().ifPresent(work);
            },
            Optional.of(
                () ->
                    verb
                        + command
                            .get()
                            .map(Command::getLabel)
                            .map(label -> " " + Texts.literal(label))
                            .orElse(""))));
  }

  private void addRunCommands() {
    Predicate<LiveSession> idleStudy = open -> open.root() instanceof Study && !open.isRunning();
    when(PREFIX + "runAll", idleStudy, LiveSession::runAll);
    when(
        PREFIX + "runUpTo",
        idleStudy.and(open -> selectedStep(open).isPresent()),
        open -> selectedStep(open).ifPresent(open::runUpTo));
    when(PREFIX + "cancel", open -> open.isRunning() && !open.isCancelling(), LiveSession::cancel);
    when(
        PREFIX + "openReport",
        idleStudy.and(open -> open.lastRun().isPresent()),
        open -> openReport(open.report()));
  }

  private void openReport(Path report) {
    if (Files.isRegularFile(report)) {
      Editors.openOutside(window.getShell(), report);
    } else {
      MessageDialog.openInformation(
          window.getShell(),
          "Open Report",
          Texts.literal(report + " is not there. Run the study to write it."));
    }
  }

  private static Optional<Step> selectedStep(LiveSession open) {
    return open.selection().size() == 1 && open.selection().get(0) instanceof Step step
        ? Optional.of(step)
        : Optional.empty();
  }

  private void always(String id, Runnable work) {
    handlers.put(id, new WindowHandler(() -> true, work, Optional.empty()));
  }

  private void when(String id, Predicate<LiveSession> enabled, Consumer<LiveSession> work) {
    handlers.put(
        id,
        new WindowHandler(
            () -> session.filter(enabled).isPresent(),
            () -> session.ifPresent(work),
            Optional.empty()));
  }

  private void watchWindow() {
    Shell shell = window.getShell();
    // A click on a tab's close button moves no focus, so no field would notice it.
    Listener onClick =
        event -> {
          if (event.widget instanceof CTabFolder) {
            Editors.sessions(page).forEach(LiveSession::commit);
          }
        };
    Display display = shell.getDisplay();
    display.addFilter(SWT.MouseDown, onClick);
    shell.addDisposeListener(event -> display.removeFilter(SWT.MouseDown, onClick));
    page.addPartListener(
        new IPartListener2() {
          @Override
          public void partActivated(@Nullable IWorkbenchPartReference part) {
            refresh();
          }

          @Override
          public void partClosed(@Nullable IWorkbenchPartReference part) {
            display.asyncExec(WindowCommands.this::refresh);
          }
        });
    // The user may come back from changing a data file in another program.
    shell.addListener(SWT.Activate, event -> session.ifPresent(LiveSession::recheck));
  }

  private void follow(Optional<ModelSession> active) {
    if (PlatformUI.getWorkbench().isClosing()) {
      return;
    }
    session.ifPresent(LiveSession::commit);
    subscription.ifPresent(Menu::dispose);
    session = active.filter(LiveSession.class::isInstance).map(LiveSession.class::cast);
    // Listeners live as long as a widget, and a menu that is never shown is the lightest.
    Menu owner = new Menu(window.getShell());
    subscription = Optional.of(owner);
    session.ifPresent(
        open -> {
          open.listen(owner, this::refresh, Change.MODEL, Change.STATES, Change.SELECTION);
          open.listen(owner, unsaved::committed, Change.COMMIT);
        });
    refresh();
  }

  private void refresh() {
    if (PlatformUI.getWorkbench().isClosing()) {
      return;
    }
    ICommandService commands = Objects.requireNonNull(window.getService(ICommandService.class));
    List<Boolean> before = enablement();
    handlers.forEach(
        (id, handler) -> {
          if (handler.refresh()) {
            commands.refreshElements(id, null);
          }
        });
    if (!enablement().equals(before)) {
      // The toolbar does not listen to handlers. By itself it looks only when the focus moves.
      Objects.requireNonNull(window.getService(IEvaluationService.class))
          .requestEvaluation(PREFIX + "session");
    }
    statusLine.setMessage(Texts.literal(session.map(StatusText::of).orElse("")));
    String title = session.map(open -> Texts.name(open.root(), open.file()) + " - ").orElse("");
    if (!window.getShell().getText().equals(title + "Leeway")) {
      window.getShell().setText(title + "Leeway");
    }
  }

  private List<Boolean> enablement() {
    return handlers.values().stream().map(WindowHandler::isEnabled).toList();
  }
}
