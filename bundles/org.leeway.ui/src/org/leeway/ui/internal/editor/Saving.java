package org.leeway.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.leeway.model.io.ModelFiles;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.session.Session;

/** Saves a session, with the questions and messages that go with it. */
final class Saving {
  private Saving() {}

  /** Saves, and says whether it did. */
  static boolean save(Shell shell, Session session) {
    session.commit();
    if (!mayOverwrite(shell, session.document().conflicts())) {
      return false;
    }
    try {
      session.save();
      return true;
    } catch (IOException failure) {
      return failed(shell, failure);
    }
  }

  /** Saves under another name, and says whether it did. */
  static boolean saveAs(Shell shell, Session session, Path target) {
    session.commit();
    List<Path> linked =
        session.document().conflicts().stream()
            .filter(file -> Editors.isModelFile(file) && !file.equals(session.file()))
            .toList();
    if (!mayOverwrite(shell, linked)) {
      return false;
    }
    try {
      session.document().saveAs(target);
      return true;
    } catch (IOException failure) {
      return failed(shell, failure);
    }
  }

  /** Asks for the name of a copy. */
  static Optional<Path> askForName(Shell shell, Path file) {
    FileDialog dialog = Editors.fileDialog(shell, SWT.SAVE);
    dialog.setText("Save As");
    dialog.setFilterPath(file.getParent().toString());
    dialog.setFileName(file.getFileName().toString());
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null) {
      return Optional.empty();
    }
    if (Editors.isModelFile(Path.of(chosen))) {
      return Optional.of(Path.of(chosen));
    }
    // The dialog asked about the name without its extension, or with it in capitals.
    String stem = chosen.replaceFirst("(?i)\\." + ModelFiles.EXTENSION + "$", "");
    Path target = Path.of(stem + "." + ModelFiles.EXTENSION);
    return !Files.exists(target) || confirm(shell, "Save As", target + " exists already.")
        ? Optional.of(target)
        : Optional.empty();
  }

  private static boolean mayOverwrite(Shell shell, List<Path> conflicts) {
    return conflicts.isEmpty()
        || confirm(
            shell,
            "Changed on Disk",
            "Saving would overwrite changes that were made outside this editor, in:\n"
                + conflicts.stream().map(Path::toString).collect(Collectors.joining("\n")));
  }

  private static boolean confirm(Shell shell, String title, String text) {
    return new MessageDialog(
                shell,
                title,
                null,
                Texts.literal(text),
                MessageDialog.WARNING,
                1,
                "Overwrite",
                "Cancel")
            .open()
        == 0;
  }

  private static boolean failed(Shell shell, IOException failure) {
    MessageDialog.openError(
        shell,
        "Not Saved",
        Texts.literal(Texts.reason(failure) + "\n\nYour edits are still in the editor."));
    return false;
  }
}
