package org.leeway.ui.workflow.internal.canvas;

import java.util.EnumMap;
import java.util.Map;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.leeway.diagram.internal.scene.Lettering;

/** The system's font, at the sizes that fit the room which a diagram leaves for its texts. */
public final class Fonts {
  /**
   * How much larger the fonts are than they are drawn. Systems round the width of each letter to
   * whole pixels, which spaces small letters unevenly once they are zoomed.
   */
  static final int OVERSIZE = 4;

  private static final String SAMPLE = "Limit state: Pf = 6.304e-4, beta = 3.225";
  private static final double SLACK = 1.03;

  private final Map<Lettering, Font> fonts = new EnumMap<>(Lettering.class);
  private final Map<Lettering, Integer> ascents = new EnumMap<>(Lettering.class);

  /** Measures the fonts, since a point is not the same number of pixels on every system. */
  Fonts(Control control) {
    GC gc = new GC(control);
    for (Lettering lettering : Lettering.values()) {
      int pixels = OVERSIZE * lettering.size();
      int points = Util.isMac() ? pixels : pixels * 3 / 4;
      Font font;
      do {
        font = font(control.getDisplay(), points--, lettering.isBold());
        gc.setFont(font);
      } while (points > 0
          && gc.stringExtent(SAMPLE).x > SLACK * OVERSIZE * lettering.width(SAMPLE));
      fonts.put(lettering, font);
      ascents.put(lettering, gc.getFontMetrics().getAscent() + gc.getFontMetrics().getLeading());
    }
    gc.dispose();
  }

  Font font(Lettering lettering) {
    return fonts.get(lettering);
  }

  int ascent(Lettering lettering) {
    return ascents.get(lettering);
  }

  private static Font font(Display display, int points, boolean bold) {
    FontDescriptor system = FontDescriptor.createFrom(display.getSystemFont());
    return JFaceResources.getResources(display)
        .create(system.setHeight(points).setStyle(bold ? SWT.BOLD : SWT.NORMAL));
  }
}
