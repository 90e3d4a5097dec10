package org.leeway.diagram.internal.layout;

/**
 * Where a step or a note lies, in pixels at full size.
 *
 * @param x its left edge
 * @param y its top edge
 * @param width the width that the user gave a note; 0 for the usual one
 */
public record Place(int x, int y, int width) {
  /** The most that a number may be: more than any diagram needs, and safe from overflow. */
  static final int LIMIT = 999_999;

  /** Keeps the numbers within what a layout file can hold. */
  public Place {
    x = Math.max(-LIMIT, Math.min(LIMIT, x));
    y = Math.max(-LIMIT, Math.min(LIMIT, y));
    width = Math.max(0, Math.min(LIMIT, width));
  }

  /** The nearest place to a point, for the usual width. */
  public static Place at(double x, double y) {
    return new Place((int) Math.round(x), (int) Math.round(y), 0);
  }

  /** The same size, elsewhere. */
  public Place movedBy(double dx, double dy) {
    return new Place((int) Math.round(x + dx), (int) Math.round(y + dy), width);
  }

  /** The same corner with another width. */
  public Place withWidth(int newWidth) {
    return new Place(x, y, newWidth);
  }
}
