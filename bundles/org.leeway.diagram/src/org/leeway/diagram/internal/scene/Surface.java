package org.leeway.diagram.internal.scene;

/** Something that a diagram can be drawn on. */
public interface Surface {
  /** Fills a shape. */
  void fill(Shape shape, Ink ink);

  /** Draws a shape's outline. */
  void stroke(Shape shape, Ink ink, double width, boolean dashed);

  /** Writes one line that starts at a point of its baseline or, if flush right, ends there. */
  void text(String line, Spot anchor, boolean flushRight, Lettering lettering, Ink ink);

  /** Whether a font is large enough here to be worth the time that drawing it takes. */
  default boolean shows(Lettering lettering) {
    return true;
  }

  /** Draws parts that belong together, under a title for readers who cannot see them whole. */
  default void group(String title, Runnable parts) {
    parts.run();
  }
}
