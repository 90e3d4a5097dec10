package org.leeway.diagram.internal.scene;

/** The roles of a diagram's colours, each with its colour on paper. A theme may give others. */
public enum Ink {
  PAPER(0xffffff),
  SURFACE(0xffffff),
  RULE(0xe3e7ed),
  BORDER(0xb9c1cc),
  TEXT(0x1c2430),
  MUTED(0x5b6675),
  ACCENT(0x1565b8),
  HALO(0xdeecfb),
  GOOD(0x1b7a43),
  WARNING(0x9a6100),
  ERROR(0xc22f2f),
  NOTE(0xfff5d9),
  // The colours of ports are of middle brightness, and so serve every theme.
  BLUE(0x3b86d8),
  TEAL(0x169c95),
  PURPLE(0x9166d6),
  ORANGE(0xd97a24),
  PINK(0xcf5a9b);

  private final int rgb;

  Ink(int rgb) {
    this.rgb = rgb;
  }

  /** The colour on paper, as 0xRRGGBB. */
  public int rgb() {
    return rgb;
  }
}
