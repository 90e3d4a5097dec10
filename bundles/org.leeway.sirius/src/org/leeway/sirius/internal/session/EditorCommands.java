package org.leeway.sirius.internal.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.leeway.engine.StudyFolders;
import org.leeway.model.workflow.Step;
import org.leeway.report.ReportWriter;
import org.leeway.ui.editing.Change;

/** Makes the window's Run and Save commands work on a Sirius editor while it is on top. */
final class EditorCommands {
  private static final String PREFIX = "org.leeway.ui.";

  private final IEditorPart editor;
  private final Control owner;
  private final DiagramSession session;

  private EditorCommands(IEditorPart editor, Control owner, DiagramSession session) {
    this.editor = editor;
    this.owner = owner;
    this.session = session;
  }

  static void install(IEditorPart editor, Control owner, DiagramSession session) {
    new EditorCommands(editor, owner, session).install();
  }

  private void install() {
    Path report = StudyFolders.results(session.file()).resolve(ReportWriter.FILE_NAME);
    handle(PREFIX + "runAll", () -> !session.isRunning(), session::runAll);
    handle(
        PREFIX + "runUpTo",
        () -> !session.isRunning() && selectedStep().isPresent(),
        () -> selectedStep().ifPresent(session::runUpTo));
    handle(PREFIX + "cancel", session::isRunning, session::cancel);
    handle(
        PREFIX + "openReport",
        () -> !session.isRunning() && session.lastRun().isPresent(),
        () -> {
          if (!Files.exists(report) || !Program.launch(report.toString())) {
            Workbench.tell(
                "Open Report",
                "The report could not be opened. A run writes it to " + report + ".");
          }
        });
    // Text that is still being typed in the Properties view belongs to the study.
    handle(
        IWorkbenchCommandConstants.FILE_SAVE,
        () -> true,
        afterCommit(page -> page.saveEditor(editor, false)));
    handle(
        IWorkbenchCommandConstants.FILE_CLOSE,
        () -> true,
        afterCommit(page -> page.closeEditor(editor, true)));
  }

  private Runnable afterCommit(Consumer<IWorkbenchPage> work) {
    return () -> {
      session.commit();
      work.accept(editor.getSite().getPage());
    };
  }

  private Optional<Step> selectedStep() {
    return session.selection().size() == 1 && session.selection().get(0) instanceof Step step
        ? Optional.of(step)
        : Optional.empty();
  }

  private void handle(String command, BooleanSupplier enabled, Runnable work) {
    Handler handler = new Handler(enabled, work);
    IHandlerService handlers =
        Objects.requireNonNull(
            editor.getSite().getWorkbenchWindow().getService(IHandlerService.class));
    IHandlerActivation activation = handlers.activateHandler(command, handler, new OnTop());
    owner.addDisposeListener(event -> handlers.deactivateHandler(activation));
    session.listen(owner, handler::refresh, Change.STATES, Change.SELECTION);
    handler.refresh();
  }

  @NonNullByDefault({})
  private final class OnTop extends Expression {
    @Override
    public EvaluationResult evaluate(IEvaluationContext context) {
      return EvaluationResult.valueOf(context.getVariable(ISources.ACTIVE_EDITOR_NAME) == editor);
    }

    @Override
    public void collectExpressionInfo(ExpressionInfo info) {
      info.addVariableNameAccess(ISources.ACTIVE_EDITOR_NAME);
    }
  }

  private static final class Handler extends AbstractHandler {
    private final BooleanSupplier enabled;
    private final Runnable work;

    Handler(BooleanSupplier enabled, Runnable work) {
      this.enabled = enabled;
      this.work = work;
    }

    void refresh() {
      setBaseEnabled(enabled.getAsBoolean());
    }

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
      work.run();
      return null;
    }
  }
}
