package org.leeway.ui.runs.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.leeway.ui.editing.ActiveSession;

/** Shows the simulations of the study on top while they run, and afterwards. */
public final class JobsView extends ViewPart {
  private Optional<JobsPanel> panel = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    parent.setLayout(new FillLayout());
    ActiveSession.follow(
        getSite().getPage(),
        parent,
        session -> {
          panel.ifPresent(old -> old.control().dispose());
          panel = Optional.of(new JobsPanel(parent, session));
          parent.layout(true, true);
        });
  }

  @Override
  public void setFocus() {
    panel.ifPresent(shown -> shown.control().setFocus());
  }
}
