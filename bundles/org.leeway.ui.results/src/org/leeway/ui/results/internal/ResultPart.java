package org.leeway.ui.results.internal;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.leeway.presentation.ResultViews;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.results.internal.compare.ComparisonPart;

/** The Result view. */
@NonNullByDefault({})
public final class ResultPart extends ViewPart {
  private ResultSheet sheet;

  @Override
  public void createPartControl(Composite parent) {
    setTitleImage(Icon.RESULT.image());
    sheet = new ResultSheet(parent, getViewSite(), getSite().getService(ResultViews.class));
    Action compare =
        new Action("Compare Runs", Icon.COMPARE.descriptor()) {
          @Override
          public void run() {
            try {
              getSite().getPage().showView(ComparisonPart.ID);
            } catch (PartInitException unopened) {
              ILog.of(ResultPart.class).log(unopened.getStatus());
            }
          }
        };
    compare.setToolTipText("Compare two runs side by side");
    ActionContributionItem button = new ActionContributionItem(compare);
    button.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    getViewSite().getActionBars().getToolBarManager().add(button);
  }

  @Override
  public void setFocus() {
    sheet.setFocus();
  }
}
