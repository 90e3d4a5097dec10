package org.leeway.ui.internal.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.leeway.ui.internal.PathList;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.editor.Editors;

/** The items of File > Open Recent. */
public final class RecentFilesMenu extends CompoundContributionItem {
  @Override
  @NonNullByDefault({})
  protected IContributionItem[] getContributionItems() {
    List<IContributionItem> items = new ArrayList<>();
    for (Path file : PathList.recentFiles().get()) {
      if (Files.exists(file)) {
        // An at sign would start an accelerator, unless another one ends the text.
        Action open =
            new Action(Texts.literal(file.toString()) + "@") {
              @Override
              public void run() {
                Editors.open(
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
              }
            };
        items.add(new ActionContributionItem(open));
      }
    }
    if (items.isEmpty()) {
      Action none = new Action("None yet") {};
      none.setEnabled(false);
      items.add(new ActionContributionItem(none));
    }
    return items.toArray(new IContributionItem[0]);
  }
}
