package org.leeway.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.internal.FolderExtension;
import org.leeway.ui.internal.Texts;

/** The labels of the Studies view, with the marks that extensions put on them. */
@NonNullByDefault({})
final class MarkedLabels extends ColumnLabelProvider {
  private final FolderTree plain = new FolderTree();
  private final Theme theme;
  private final List<Function<Path, Optional<FolderExtension.Mark>>> marks;

  MarkedLabels(Theme theme, List<Function<Path, Optional<FolderExtension.Mark>>> marks) {
    this.theme = theme;
    this.marks = marks;
  }

  private Optional<FolderExtension.Mark> mark(Object path) {
    return marks.stream().flatMap(each -> each.apply((Path) path).stream()).findFirst();
  }

  private String suffix(Object path) {
    return mark(path).map(FolderExtension.Mark::suffix).orElse("");
  }

  @Override
  public String getText(Object path) {
    return plain.getText(path) + suffix(path);
  }

  @Override
  public String getToolTipText(Object path) {
    return plain.getToolTipText(path) + Texts.literal(suffix(path));
  }

  @Override
  public Image getImage(Object path) {
    return plain.getImage(path);
  }

  @Override
  public Color getForeground(Object path) {
    Optional<FolderExtension.Mark> mark = mark(path);
    return mark.isPresent() ? theme.color(mark.get().tone()) : null;
  }
}
