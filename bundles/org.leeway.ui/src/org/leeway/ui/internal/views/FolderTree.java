package org.leeway.ui.internal.views;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.swt.graphics.Image;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.internal.PathList;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.editor.Editors;

/**
 * The content and labels of the Studies view: folders as they are on disk, but for hidden files.
 */
@NonNullByDefault({})
final class FolderTree extends ColumnLabelProvider implements ITreeContentProvider {
  private static final int MOST_ENTRIES = 1000;

  @Override
  public Object[] getElements(Object input) {
    return PathList.studyFolders().get().stream().filter(Files::isDirectory).toArray();
  }

  @Override
  public Object[] getChildren(Object folder) {
    try (Stream<Path> entries = Files.list((Path) folder)) {
      return entries
          .filter(path -> !getText(path).startsWith("."))
          .sorted(
              Comparator.comparing((Path path) -> !Editors.isModelFile(path))
                  .thenComparing(this::getText, String.CASE_INSENSITIVE_ORDER))
          .limit(MOST_ENTRIES)
          .toArray();
    } catch (IOException | UncheckedIOException unreadable) {
      return new Object[0];
    }
  }

  @Override
  public Object getParent(Object element) {
    return element instanceof Path path && !PathList.studyFolders().get().contains(path)
        ? path.getParent()
        : null;
  }

  @Override
  public boolean hasChildren(Object element) {
    return Files.isDirectory((Path) element);
  }

  @Override
  public String getText(Object element) {
    Path name = ((Path) element).getFileName();
    return String.valueOf(name == null ? element : name);
  }

  @Override
  public String getToolTipText(Object element) {
    return Texts.literal(element.toString());
  }

  @Override
  public Image getImage(Object element) {
    if (hasChildren(element)) {
      return Icon.FOLDER.image();
    }
    if (element instanceof Path file && Editors.isModelFile(file)) {
      return Icon.STUDY.image();
    }
    return (getText(element).endsWith(".html") ? Icon.REPORT : Icon.FILE).image();
  }
}
