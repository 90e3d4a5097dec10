package org.leeway.ui.forms.internal.widgets;

import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;

/** A row of flat buttons that wraps. Each stores the text being typed before it acts. */
public final class Buttons {
  private final Composite row;
  private final FormContext context;

  Buttons(Composite parent, FormContext context) {
    this.context = context;
    row = Theme.of(parent).paint(new Composite(parent, SWT.NONE), Tone.TEXT, Tone.BACKGROUND);
    row.setLayout(RowLayoutFactory.fillDefaults().spacing(0).create());
  }

  /** Adds a button. Without a text it shows only its icon, and the tip names it. */
  public ToolItem add(Icon icon, String text, String tip, Runnable action) {
    ToolBar bar =
        Theme.of(row).paint(new ToolBar(row, SWT.FLAT | SWT.RIGHT), Tone.TEXT, Tone.BACKGROUND);
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setImage(icon.image());
    item.setText(Note.literal(text));
    item.setToolTipText(Note.literal(tip));
    bar.getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = tip));
    item.addListener(
        SWT.Selection,
        event -> {
          context.commit();
          action.run();
        });
    return item;
  }
}
