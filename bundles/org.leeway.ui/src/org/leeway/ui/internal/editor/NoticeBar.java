package org.leeway.ui.internal.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.session.Notice;

/** The notices across the top of an editor. It takes no room while there are none. */
final class NoticeBar {
  private final Composite bar;
  private final Map<Notice.Topic, Composite> rows = new EnumMap<>(Notice.Topic.class);

  NoticeBar(Composite parent) {
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    fit();
  }

  void show(Notice.Topic topic, Notice notice) {
    clear(topic);
    Theme theme = Theme.of(bar);
    Tone tone = notice.severe() ? Tone.ERROR_BACKGROUND : Tone.WARNING_BACKGROUND;
    List<Notice.Choice> choices =
        notice.choices().isEmpty()
            ? List.of(new Notice.Choice("Dismiss", () -> clear(topic)))
            : notice.choices();
    Composite row = theme.paint(new Composite(bar, SWT.NONE), Tone.TEXT, tone);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(2 + choices.size()).margins(10, 6).applyTo(row);
    theme
        .paint(new Label(row, SWT.NONE), Tone.TEXT, tone)
        .setImage((notice.severe() ? Icon.ERROR : Icon.WARNING).image());
    Label text = theme.paint(new Label(row, SWT.WRAP), Tone.TEXT, tone);
    text.setText(Texts.literal(notice.text()));
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(text);
    for (Notice.Choice choice : choices) {
      Button button = new Button(row, SWT.PUSH);
      button.setText(choice.label());
      button.addListener(SWT.Selection, event -> choice.action().run());
    }
    rows.put(topic, row);
    fit();
  }

  void clear(Notice.Topic topic) {
    if (rows.containsKey(topic)) {
      Optional.ofNullable(rows.remove(topic)).ifPresent(Composite::dispose);
      fit();
    }
  }

  private void fit() {
    ((GridData) bar.getLayoutData()).exclude = rows.isEmpty();
    bar.setVisible(!rows.isEmpty());
    bar.getParent().layout(true, true);
  }
}
