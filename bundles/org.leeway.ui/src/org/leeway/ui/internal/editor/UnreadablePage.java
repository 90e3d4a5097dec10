package org.leeway.ui.internal.editor;

import java.io.IOException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.internal.Texts;

/** Stands in for the pages of a file that cannot be read. */
final class UnreadablePage {
  private UnreadablePage() {}

  static void create(Composite parent, IOException failure) {
    Theme theme = Theme.of(parent);
    Composite page = theme.paint(new Composite(parent, SWT.NONE), Tone.TEXT, Tone.BACKGROUND);
    GridLayoutFactory.fillDefaults().margins(32, 28).spacing(0, 12).applyTo(page);
    Label heading = theme.paint(new Label(page, SWT.NONE), Tone.ERROR, Tone.BACKGROUND);
    heading.setFont(theme.heading());
    heading.setText("This file cannot be opened");
    StyledText message = new StyledText(page, SWT.READ_ONLY | SWT.WRAP);
    theme.paint(message, Tone.TEXT, Tone.BACKGROUND).setText(Texts.reason(failure));
    message.setCaret(null);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(message);
    theme
        .paint(new Label(page, SWT.NONE), Tone.MUTED, Tone.BACKGROUND)
        .setText("It opens here as soon as it is mended.");
  }
}
