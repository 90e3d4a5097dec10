package org.leeway.ui.results.internal.sections;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;

/** The small controls that sections are made of, in the theme's colours. */
public final class Parts {
  private Parts() {}

  /** A composite with a grid of so many columns and no margins. */
  public static Composite box(Composite parent, int columns) {
    Composite box = new Composite(parent, SWT.NONE);
    Theme.of(parent).paint(box, Tone.TEXT, Tone.BACKGROUND).setBackground(parent.getBackground());
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 3).applyTo(box);
    return box;
  }

  /** A label that wraps, and shows an ampersand as it is. */
  public static Label label(Composite parent, String text, Tone tone) {
    Label label = new Label(parent, SWT.WRAP);
    Theme.of(parent).paint(label, tone, Tone.BACKGROUND).setBackground(parent.getBackground());
    label.setText(LegacyActionTools.escapeMnemonics(text));
    if (parent.getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(label);
    }
    return label;
  }

  static void title(Composite parent, String text) {
    label(parent, text, Tone.TEXT).setFont(Theme.of(parent).font(1, SWT.BOLD));
  }

  static void note(Composite parent, String text) {
    if (!text.isEmpty()) {
      label(parent, text, Tone.MUTED);
    }
  }

  /** Makes a heading with a link that opens the menu of what is below it, which few would find. */
  static Link heading(Composite parent, String title, String linkText) {
    Composite row = box(parent, 2);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    title(row, title);
    return link(row, linkText);
  }

  static Link link(Composite parent, String text) {
    Theme theme = Theme.of(parent);
    Link link = theme.paint(new Link(parent, SWT.NONE), Tone.TEXT, Tone.BACKGROUND);
    link.setLinkForeground(theme.color(Tone.ACCENT));
    link.setText("<a>" + text + "</a>");
    return link;
  }

  static void opensMenu(Link link, Control owner) {
    link.addListener(
        SWT.Selection,
        event -> {
          Point below = link.toDisplay(0, link.getSize().y);
          owner.getMenu().setLocation(below);
          owner.getMenu().setVisible(true);
        });
  }

  static void item(Menu menu, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
  }
}
