package org.leeway.ui.internal.views;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.leeway.ui.editing.ActiveSession;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;

/** A view whose content is made anew for each session that comes to the top. */
abstract class SessionView extends ViewPart {
  private Optional<Composite> content = Optional.empty();

  /** Fills a parent that has a fill layout, and that is disposed of when the session goes. */
  abstract void show(Composite parent, ModelSession session);

  /** What the view says while no model is open. */
  abstract String idleText();

  /** Called when the last model has gone. */
  void idle() {}

  @Override
  @NonNullByDefault({})
  public final void createPartControl(Composite parent) {
    parent.setLayout(new FillLayout());
    ActiveSession.follow(
        getSite().getPage(),
        parent,
        session -> {
          content.ifPresent(Composite::dispose);
          Composite fresh = new Composite(parent, SWT.NONE);
          fresh.setLayout(new FillLayout());
          content = Optional.of(fresh);
          parent.layout();
          if (session.isPresent()) {
            show(fresh, session.get());
          } else {
            hint(fresh, idleText());
            idle();
          }
          parent.layout(true, true);
        });
  }

  @Override
  public final void setFocus() {
    content.ifPresent(Composite::setFocus);
  }

  /** A quiet sentence in place of content. */
  static Composite hint(Composite parent, String text) {
    Theme theme = Theme.of(parent);
    Composite area = theme.paint(new Composite(parent, SWT.NONE), Tone.MUTED, Tone.BACKGROUND);
    GridLayoutFactory.fillDefaults().margins(14, 12).applyTo(area);
    Label label = theme.paint(new Label(area, SWT.WRAP), Tone.MUTED, Tone.BACKGROUND);
    label.setText(text);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
    return area;
  }
}
