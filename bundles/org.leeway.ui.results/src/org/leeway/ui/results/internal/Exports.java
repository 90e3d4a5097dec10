package org.leeway.ui.results.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.leeway.engine.OutputFiles;
import org.leeway.model.Ids;
import org.leeway.presentation.Table;
import org.leeway.presentation.output.ChartException;
import org.leeway.presentation.output.TableText;

/** Sends pictures and tables to files and to the clipboard. */
public final class Exports {
  /** Makes a file's content, once the user has chosen the file. */
  public interface Content {
    byte[] bytes() throws IOException, ChartException;
  }

  private Exports() {}

  public static void save(Control source, String title, String extension, Content content) {
    // A run may end while the dialog is open, and dispose of the control.
    Shell shell = source.getShell();
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export as " + extension.toUpperCase(Locale.ROOT));
    dialog.setFilterExtensions(new String[] {"*." + extension});
    dialog.setFileName(Ids.slug(title.isBlank() ? "result" : title) + "." + extension);
    dialog.setOverwrite(true);
    String file = dialog.open();
    if (file == null) {
      return;
    }
    try {
      OutputFiles.write(Path.of(file), content.bytes());
    } catch (ChartException undrawn) {
      MessageDialog.openError(shell, "Export", undrawn.getMessage());
    } catch (IOException | InvalidPathException unwritable) {
      MessageDialog.openError(
          shell,
          "Export",
          file + " cannot be written. Close it in other programs, or choose another folder.");
    }
  }

  public static void saveCsv(Control source, Table table) {
    save(source, table.title(), "csv", () -> TableText.csv(table).getBytes(StandardCharsets.UTF_8));
  }

  public static void copy(Control source, Table table) {
    Clipboard clipboard = new Clipboard(source.getDisplay());
    try {
      clipboard.setContents(
          new Object[] {TableText.tabSeparated(table)},
          new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }
}
