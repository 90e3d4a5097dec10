package org.leeway.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.leeway.model.base.Model;
import org.leeway.model.environment.Environment;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.internal.Log;
import org.leeway.ui.internal.PathList;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.Workspace;
import org.leeway.ui.internal.session.LiveSession;

/** Opens and finds editors. */
public final class Editors {
  private Editors() {}

  /** The model file that a path names: itself, or the study in a folder. */
  public static Path modelFile(Path fileOrFolder) throws IOException {
    if (Files.isDirectory(fileOrFolder)) {
      Path study = fileOrFolder.resolve(ModelFiles.STUDY_FILE);
      if (!Files.exists(study)) {
        throw new IOException(
            fileOrFolder
                + ": This folder holds no "
                + ModelFiles.STUDY_FILE
                + ". Give the study's file or its folder.");
      }
      return study;
    }
    if (!Files.exists(fileOrFolder)) {
      throw new IOException(fileOrFolder + ": There is no such file or folder. Check the path.");
    }
    if (!isModelFile(fileOrFolder)) {
      throw new IOException(
          fileOrFolder
              + ": The name of a model file ends in .leeway"
              + (isModelFileInAnyCase(fileOrFolder)
                  ? ", in lower case. Rename the file."
                  : ". Check the path."));
    }
    return fileOrFolder;
  }

  /** Whether a path has the name of a model file. */
  public static boolean isModelFile(Path file) {
    return file.toString().endsWith("." + ModelFiles.EXTENSION);
  }

  /** Whether a path is meant for a model file. Links and git's rules know lower case only. */
  public static boolean isModelFileInAnyCase(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + ModelFiles.EXTENSION);
  }

  /** Opens a model file or a study's folder, or tells the user why not. */
  public static void open(IWorkbenchPage page, Path fileOrFolder) {
    try {
      ModelInput input = new ModelInput(modelFile(fileOrFolder));
      page.openEditor(input, ModelEditor.ID);
      PathList.remember(input.file());
    } catch (IOException failure) {
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(), "Open", Texts.literal(Texts.reason(failure)));
    } catch (PartInitException fault) {
      Log.error(fileOrFolder + " could not be opened.", fault);
    }
  }

  /** Asks for a model file, and opens it. */
  public static void askToOpen(IWorkbenchPage page) {
    FileDialog dialog = fileDialog(page.getWorkbenchWindow().getShell(), SWT.OPEN);
    dialog.setText("Open a Study, Turbine or Site");
    dialog.setFilterPath(
        PathList.recentFiles().get().stream()
            .findFirst()
            .map(Path::getParent)
            .orElseGet(Workspace::folder)
            .toString());
    Optional.ofNullable(dialog.open()).ifPresent(chosen -> open(page, Path.of(chosen)));
  }

  static FileDialog fileDialog(Shell shell, int style) {
    FileDialog dialog = new FileDialog(shell, style);
    dialog.setFilterNames("Leeway files");
    dialog.setFilterExtensions("*." + ModelFiles.EXTENSION);
    return dialog;
  }

  /** Hands a file or folder to the desktop's program for it, or tells the user where it is. */
  public static void openOutside(Shell shell, Path file) {
    if (!Program.launch(file.toString())) {
      MessageDialog.openInformation(
          shell,
          "Open",
          Texts.literal("This desktop has no program for such a file. Open it yourself:\n" + file));
    }
  }

  /** The sessions of all editors that have been shown. */
  public static List<LiveSession> sessions(IWorkbenchPage page) {
    List<LiveSession> sessions = new ArrayList<>();
    for (IEditorReference reference : page.getEditorReferences()) {
      IEditorPart editor = reference.getEditor(false);
      if (editor != null && editor.getAdapter(ModelSession.class) instanceof LiveSession session) {
        sessions.add(session);
      }
    }
    return sessions;
  }

  /** Has the fields of all editors turn what was typed into edits. */
  public static void commitFields(IWorkbenchPage page) {
    sessions(page).forEach(LiveSession::commit);
  }

  /** Brings a view to the front without giving it the focus; empty if it is not installed. */
  public static Optional<IViewPart> showView(IWorkbenchPage page, String id) {
    if (PlatformUI.getWorkbench().getViewRegistry().find(id) == null) {
      return Optional.empty();
    }
    try {
      return Optional.ofNullable(page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE));
    } catch (PartInitException fault) {
      Log.error("The view " + id + " could not be shown.", fault);
      return Optional.empty();
    }
  }

  /** The icon of a kind of model. */
  public static Icon icon(Model model) {
    if (model instanceof Turbine) {
      return Icon.TURBINE;
    }
    if (model instanceof Environment) {
      return Icon.SITE;
    }
    return model instanceof UncertaintyModel ? Icon.UNCERTAINTY : Icon.STUDY;
  }
}
