package org.leeway.ui.workflow.internal.canvas;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.leeway.diagram.internal.scene.Box;
import org.leeway.diagram.internal.scene.Ink;
import org.leeway.diagram.internal.scene.Lettering;
import org.leeway.diagram.internal.scene.Shape;
import org.leeway.diagram.internal.scene.Spot;
import org.leeway.diagram.internal.scene.Surface;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;

/** Draws a diagram with SWT. */
public final class GcSurface implements Surface {
  /** Text of fewer pixels than this cannot be read, and drawing text is what takes the time. */
  private static final double LEGIBLE = 4.5;

  /** How far in from a rectangle's corner the control points of a round corner lie. */
  private static final float CORNER_CONTROL = 0.448f;

  private final GC gc;
  private final Fonts fonts;
  private final Function<Ink, Color> colours;
  private final double zoom;

  /** Sets a graphics context up to draw in the coordinates of the diagram. */
  public GcSurface(GC gc, Viewport viewport, Fonts fonts, Function<Ink, Color> colours) {
    this.gc = gc;
    this.fonts = fonts;
    this.colours = colours;
    zoom = viewport.zoom();
    // Whole pixels keep edges sharp.
    float dx = Math.round(-viewport.origin().x() * zoom);
    float dy = Math.round(-viewport.origin().y() * zoom);
    float scale = (float) zoom / Fonts.OVERSIZE;
    Transform transform = new Transform(gc.getDevice(), scale, 0, 0, scale, dx, dy);
    gc.setTransform(transform);
    transform.dispose();
    gc.setAntialias(SWT.ON);
    gc.setLineCap(SWT.CAP_ROUND);
    gc.setLineJoin(SWT.JOIN_ROUND);
  }

  /** The colour of an ink on paper. */
  public static Color onPaper(Ink ink) {
    return new Color(ink.rgb() >> 16, ink.rgb() >> 8 & 0xff, ink.rgb() & 0xff);
  }

  /** The colour of an ink in a theme. */
  static Color inTheme(Ink ink, Theme theme) {
    return switch (ink) {
      case PAPER -> theme.color(Tone.CANVAS);
      case SURFACE -> theme.color(Tone.SURFACE);
      case RULE -> theme.color(theme.isDark() ? Tone.BORDER : Tone.GRID);
      case BORDER -> theme.color(Tone.BORDER);
      case TEXT -> theme.color(Tone.TEXT);
      case MUTED -> theme.color(Tone.MUTED);
      case ACCENT -> theme.color(Tone.ACCENT);
      case HALO -> theme.color(Tone.SELECTION);
      case GOOD -> theme.color(Tone.GOOD);
      case WARNING -> theme.color(Tone.WARNING);
      case ERROR -> theme.color(Tone.ERROR);
      case NOTE -> theme.color(Tone.WARNING_BACKGROUND);
      default -> onPaper(ink);
    };
  }

  @Override
  public void fill(Shape shape, Ink ink) {
    gc.setBackground(colours.apply(ink));
    Path path = path(shape);
    gc.fillPath(path);
    path.dispose();
  }

  @Override
  public void stroke(Shape shape, Ink ink, double width, boolean dashed) {
    // Far out, a line of true width would fade away.
    LineAttributes line =
        new LineAttributes(
            units(Math.max(width, Math.min(width, 1.6) / 2 / zoom)), SWT.CAP_ROUND, SWT.JOIN_ROUND);
    if (dashed) {
      line.style = SWT.LINE_CUSTOM;
      line.dash = new float[] {units(5), units(5)};
    }
    gc.setLineAttributes(line);
    gc.setForeground(colours.apply(ink));
    Path path = path(shape);
    gc.drawPath(path);
    path.dispose();
  }

  @Override
  public void text(String line, Spot anchor, boolean flushRight, Lettering lettering, Ink ink) {
    gc.setFont(fonts.font(lettering));
    gc.setForeground(colours.apply(ink));
    int x = Math.round(units(anchor.x())) - (flushRight ? gc.stringExtent(line).x : 0);
    gc.drawString(line, x, Math.round(units(anchor.y())) - fonts.ascent(lettering), true);
  }

  @Override
  public boolean shows(Lettering lettering) {
    return lettering.size() * zoom >= LEGIBLE;
  }

  private Path path(Shape shape) {
    Path path = new Path(gc.getDevice());
    if (shape instanceof Shape.Rounded rounded) {
      addRounded(path, rounded.box(), units(rounded.radius()));
    } else if (shape instanceof Shape.Lines lines) {
      path.moveTo(x(lines.points(), 0), y(lines.points(), 0));
      for (int at = 1; at < lines.points().size(); at++) {
        path.lineTo(x(lines.points(), at), y(lines.points(), at));
      }
      if (lines.closed()) {
        path.close();
      }
    } else if (shape instanceof Shape.Curves curves) {
      List<Spot> p = curves.points();
      path.moveTo(x(p, 0), y(p, 0));
      for (int at = 1; at < p.size(); at += 3) {
        path.cubicTo(x(p, at), y(p, at), x(p, at + 1), y(p, at + 1), x(p, at + 2), y(p, at + 2));
      }
    }
    return path;
  }

  private static void addRounded(Path path, Box box, float radius) {
    float left = units(box.x());
    float top = units(box.y());
    float right = units(box.right());
    float bottom = units(box.bottom());
    float control = radius * CORNER_CONTROL;
    path.moveTo(right - radius, top);
    path.cubicTo(right - control, top, right, top + control, right, top + radius);
    path.lineTo(right, bottom - radius);
    path.cubicTo(right, bottom - control, right - control, bottom, right - radius, bottom);
    path.lineTo(left + radius, bottom);
    path.cubicTo(left + control, bottom, left, bottom - control, left, bottom - radius);
    path.lineTo(left, top + radius);
    path.cubicTo(left, top + control, left + control, top, left + radius, top);
    path.close();
  }

  /** A length of the diagram in the units of the oversized fonts. */
  private static float units(double length) {
    return (float) (length * Fonts.OVERSIZE);
  }

  private static float x(List<Spot> points, int index) {
    return units(points.get(index).x());
  }

  private static float y(List<Spot> points, int index) {
    return units(points.get(index).y());
  }
}
