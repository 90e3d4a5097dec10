package org.leeway.ui.results.internal;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.ResultViews;
import org.leeway.presentation.output.ChartException;
import org.leeway.presentation.output.ChartImage;
import org.leeway.presentation.output.ChartLook;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.results.internal.compare.ComparisonPart;

/** The Result view. */
@NonNullByDefault({})
public final class ResultPart extends ViewPart {
  private ResultSheet sheet;

  @Override
  public void createPartControl(Composite parent) {
    Job.createSystem("Load the chart library", (IJobFunction) monitor -> warmUp()).schedule();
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

  /** The first chart takes most of a second, for which the window should not stand still. */
  private static IStatus warmUp() {
    try {
      ChartImage.of(
          Chart.of("", Axis.linear("x", ""), Axis.linear("y", "")), ChartLook.of(200, 200), 1);
      return Status.OK_STATUS;
    } catch (ChartException toldWhereAChartIsShown) {
      return Status.CANCEL_STATUS;
    }
  }

  @Override
  public void setFocus() {
    sheet.setFocus();
  }
}
