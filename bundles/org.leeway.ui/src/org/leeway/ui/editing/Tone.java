package org.leeway.ui.editing;

/** The roles of colours. A {@link Theme} has a colour for each. More may be added. */
public enum Tone {
  /** Behind pages, forms and charts. */
  BACKGROUND(0xffffff, 0x2b2d31),
  /** Behind a diagram, and bars and panels beside a page. */
  CANVAS(0xf4f6f9, 0x222428),
  /** Nodes, cards and fields. */
  SURFACE(0xffffff, 0x363940),
  /** Grid lines and separators. */
  GRID(0xe3e7ed, 0x3f434a),
  /** Outlines. */
  BORDER(0xb9c1cc, 0x5d636e),
  /** Text. */
  TEXT(0x1c2430, 0xe8eaee),
  /** Help, units and other quiet text. */
  MUTED(0x5b6675, 0xa6adb8),
  /** Links, selections and work under way. */
  ACCENT(0x1565b8, 0x6cb2f5),
  /** Behind what is selected or under the pointer. */
  SELECTION(0xdeecfb, 0x2e4662),
  /** What is done, or passes. */
  GOOD(0x1b7a43, 0x5fc98a),
  /** What is stale, or needs a look. */
  WARNING(0x9a6100, 0xeab54e),
  /** What is invalid, or has failed. */
  ERROR(0xc22f2f, 0xff8a80),
  /** Behind a warning or a note. */
  WARNING_BACKGROUND(0xfff5d9, 0x4a4029),
  /** Behind an error. */
  ERROR_BACKGROUND(0xfdeaea, 0x4f3032);

  private final int light;
  private final int dark;

  Tone(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  int rgb(boolean isDark) {
    return isDark ? dark : light;
  }
}
