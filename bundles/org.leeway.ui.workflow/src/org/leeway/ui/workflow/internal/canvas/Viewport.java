package org.leeway.ui.workflow.internal.canvas;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.leeway.diagram.internal.scene.Box;
import org.leeway.diagram.internal.scene.Spot;

/**
 * The part of a diagram that a canvas shows.
 *
 * @param origin the point of the diagram at the canvas's top left corner
 * @param zoom 1 for full size
 */
public record Viewport(Spot origin, double zoom) {
  private static final double SMALLEST = 0.02;
  private static final double LARGEST = 3;

  /** Shows all of a rectangle in the middle of an area, at no more than full size. */
  static Viewport fitting(Box content, Rectangle area) {
    double zoom =
        limited(
            Math.min(1, Math.min(area.width / content.width(), area.height / content.height())));
    return new Viewport(
        content.centre().plus(-area.width / zoom / 2, -area.height / zoom / 2), zoom);
  }

  /** The point of the diagram at a point of the canvas. */
  public Spot toDiagram(int x, int y) {
    return origin.plus(x / zoom, y / zoom);
  }

  /** The part of the diagram in a part of the canvas. */
  public Box toDiagram(Rectangle area) {
    return Box.spanning(
        toDiagram(area.x, area.y), toDiagram(area.x + area.width, area.y + area.height));
  }

  /** The point of the canvas at a point of the diagram. */
  public Point toCanvas(Spot spot) {
    return new Point(
        (int) Math.round((spot.x() - origin.x()) * zoom),
        (int) Math.round((spot.y() - origin.y()) * zoom));
  }

  /** The part of the canvas that shows a part of the diagram. */
  public Rectangle toCanvas(Box box) {
    Point corner = toCanvas(new Spot(box.x(), box.y()));
    Point end = toCanvas(new Spot(box.right(), box.bottom()));
    return new Rectangle(corner.x, corner.y, end.x - corner.x, end.y - corner.y);
  }

  /** The view moved on by some pixels of the canvas. */
  public Viewport panned(double dx, double dy) {
    return new Viewport(origin.plus(dx / zoom, dy / zoom), zoom);
  }

  /** Another zoom that keeps one point of the diagram where it is on the canvas. */
  public Viewport zoomed(double wanted, Spot fixed) {
    double ratio = zoom / limited(wanted);
    return new Viewport(
        fixed.plus((origin.x() - fixed.x()) * ratio, (origin.y() - fixed.y()) * ratio),
        limited(wanted));
  }

  /** The least move that brings a rectangle into an area, or at least its top left corner. */
  Viewport showing(Box box, Rectangle area) {
    Box seen = toDiagram(area);
    double x = Math.min(box.x(), Math.max(seen.x(), box.right() - seen.width()));
    double y = Math.min(box.y(), Math.max(seen.y(), box.bottom() - seen.height()));
    return new Viewport(new Spot(x, y), zoom);
  }

  private static double limited(double zoom) {
    return Math.max(SMALLEST, Math.min(LARGEST, zoom));
  }
}
