package org.leeway.ui.results.internal.sections;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.Notice;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.Table;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.results.internal.Exports;

/** Notices, key figures and paragraphs. */
final class TextSections {
  private static final int BAR_WIDTH = 4;
  private static final double WASH = 0.1;

  private record Look(Tone tone, Icon icon) {}

  private TextSections() {}

  static void notice(Composite parent, Notice notice) {
    Look look =
        switch (notice.level()) {
          case NEUTRAL -> new Look(Tone.ACCENT, Icon.INFO);
          case GOOD -> new Look(Tone.GOOD, Icon.DONE);
          case CAUTION -> new Look(Tone.WARNING, Icon.WARNING);
          case BAD -> new Look(Tone.ERROR, Icon.ERROR);
        };
    Theme theme = Theme.of(parent);
    Composite banner = Parts.box(parent, 2);
    banner.setBackground(wash(theme.color(Tone.BACKGROUND), theme.color(look.tone())));
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 7).spacing(8, 2).applyTo(banner);
    banner.addPaintListener(
        event -> {
          event.gc.setBackground(theme.color(look.tone()));
          event.gc.fillRectangle(0, 0, BAR_WIDTH, banner.getSize().y);
        });
    Label sign = Parts.label(banner, "", Tone.TEXT);
    sign.setImage(look.icon().image());
    GridDataFactory.swtDefaults().applyTo(sign);
    Parts.label(banner, notice.title(), look.tone()).setFont(theme.font(1, SWT.BOLD));
    if (!notice.text().isEmpty()) {
      GridDataFactory.swtDefaults().applyTo(Parts.label(banner, "", Tone.TEXT));
      Parts.label(banner, notice.text(), Tone.TEXT);
    }
  }

  static void figures(Composite parent, KeyFigures figures) {
    Composite section = titled(parent, figures.title());
    Composite row = Parts.box(section, 1);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    RowLayoutFactory.fillDefaults().spacing(4).wrap(true).applyTo(row);
    Table.Builder copy = Table.builder(figures.title(), "Figure", "Value");
    Menu menu = new Menu(section);
    Parts.item(menu, "&Copy Figures", () -> Exports.copy(section, copy.build()));
    section.addDisposeListener(event -> menu.dispose());
    for (KeyFigures.Item item : figures.items()) {
      copy.textRow(item.label(), item.value());
      Composite cell = Parts.box(row, 1);
      GridLayoutFactory.fillDefaults().extendedMargins(0, 26, 0, 0).spacing(0, 0).applyTo(cell);
      Parts.label(cell, item.label(), Tone.MUTED).setMenu(menu);
      Label value = Parts.label(cell, item.value(), Tone.TEXT);
      value.setFont(Theme.of(parent).font(1.45, SWT.BOLD));
      value.setMenu(menu);
    }
  }

  static void paragraph(Composite parent, Paragraph paragraph) {
    Label text = Parts.label(titled(parent, paragraph.title()), paragraph.text(), Tone.TEXT);
    if (paragraph.isCode()) {
      text.setFont(Theme.of(parent).formula());
    }
  }

  static Composite titled(Composite parent, String title) {
    Composite section = Parts.box(parent, 1);
    if (!title.isEmpty()) {
      Parts.title(section, title);
    }
    return section;
  }

  private static Color wash(Color ground, Color tone) {
    return new Color(
        (int) (ground.getRed() + WASH * (tone.getRed() - ground.getRed())),
        (int) (ground.getGreen() + WASH * (tone.getGreen() - ground.getGreen())),
        (int) (ground.getBlue() + WASH * (tone.getBlue() - ground.getBlue())));
  }
}
