package org.leeway.ui.editing;

import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.leeway.ui.internal.StyleSheets;

/** The colours and fonts of the light or the dark theme. Dispose of none of them. */
public final class Theme {
  private final Display display;
  private final boolean dark;

  private Theme(Display display, boolean dark) {
    this.display = display;
    this.dark = dark;
  }

  /** The theme in which a widget is shown. */
  public static Theme of(Widget widget) {
    IThemeEngine engine =
        PlatformUI.isWorkbenchRunning()
            ? PlatformUI.getWorkbench().getService(IThemeEngine.class)
            : null;
    ITheme active = engine == null ? null : engine.getActiveTheme();
    Display display = widget.getDisplay();
    return new Theme(
        display,
        (active != null && active.getId().contains("dark"))
            || display.getSystemColor(SWT.COLOR_LIST_BACKGROUND).getRGB().getHSB()[2] < 0.5);
  }

  /** Whether text is light on dark. */
  public boolean isDark() {
    return dark;
  }

  /** The colour for a role. */
  public Color color(Tone tone) {
    int rgb = tone.rgb(dark);
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /** The colour that marks a state. */
  public Color color(StepState state) {
    return color(
        switch (state) {
          case INVALID, FAILED -> Tone.ERROR;
          case READY -> Tone.MUTED;
          case RUNNING -> Tone.ACCENT;
          case DONE -> Tone.GOOD;
          case STALE -> Tone.WARNING;
        });
  }

  /** Colours a control, and keeps the workbench's style sheets from colouring it again. */
  public <C extends Control> C paint(C control, Tone foreground, Tone background) {
    StyleSheets.keepFrom(control);
    control.setForeground(color(foreground));
    control.setBackground(color(background));
    return control;
  }

  /**
   * The font of dialogs, scaled.
   *
   * @param scale 1 for its own size
   * @param style {@link SWT#NORMAL}, {@link SWT#BOLD} or {@link SWT#ITALIC}
   */
  public Font font(double scale, int style) {
    Font base = JFaceResources.getDialogFont();
    int height = (int) Math.max(1, Math.round(base.getFontData()[0].getHeight() * scale));
    return JFaceResources.getResources(display)
        .create(FontDescriptor.createFrom(base).setHeight(height).setStyle(style));
  }

  /** The font of headings. */
  public Font heading() {
    return font(1.15, SWT.BOLD);
  }

  /** The font of formulas, whose letters are all as wide. */
  public Font formula() {
    return JFaceResources.getTextFont();
  }
}
