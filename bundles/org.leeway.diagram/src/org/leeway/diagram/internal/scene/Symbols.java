package org.leeway.diagram.internal.scene;

import java.util.List;

/** The small signs of a diagram. They are drawn, since fonts differ in which symbols they have. */
public final class Symbols {
  static final double PORT_RADIUS = 6;

  private static final List<Ink> PORT_INKS =
      List.of(Ink.BLUE, Ink.TEAL, Ink.PURPLE, Ink.ORANGE, Ink.PINK);
  private static final double LINE = 1.6;

  private Symbols() {}

  /**
   * A port, which is hollow until it is wired.
   *
   * @param kind the number of its type, which gives its shape and colour; -1 for a plain one
   */
  static void port(Surface surface, Spot at, int kind, boolean wired) {
    Ink ink = kind < 0 ? Ink.MUTED : PORT_INKS.get(kind % PORT_INKS.size());
    Shape shape =
        switch (Math.max(kind, 0) % 4) {
          case 0 -> Shape.circle(at, 5);
          case 1 -> new Shape.Rounded(Box.around(at, 4.5), 1);
          case 2 -> Shape.lines(at, true, -6, 0, 0, -6, 6, 0, 0, 6);
          default -> Shape.lines(at, true, -4.5, -5.5, 5.5, 0, -4.5, 5.5);
        };
    surface.fill(shape, wired ? ink : Ink.SURFACE);
    surface.stroke(shape, ink, LINE, false);
  }

  /** The colour of a state. */
  static Ink ink(Badge.Sign sign) {
    return switch (sign) {
      case INVALID, FAILED -> Ink.ERROR;
      case READY -> Ink.MUTED;
      case RUNNING -> Ink.ACCENT;
      case DONE -> Ink.GOOD;
      case CAUTION, STALE -> Ink.WARNING;
    };
  }

  /** The symbol of a state, 16 pixels across. */
  static void state(Surface surface, Spot at, Badge.Sign sign) {
    Ink ink = ink(sign);
    Shape disc = Shape.circle(at, 7.5);
    Shape ring = Shape.circle(at, 6.7);
    switch (sign) {
      case DONE -> {
        surface.fill(disc, ink);
        line(surface, at, Ink.SURFACE, -3.5, 0.2, -1, 2.8, 3.6, -2.6);
      }
      case FAILED -> {
        surface.fill(disc, ink);
        cross(surface, at, Ink.SURFACE, 2.8);
      }
      case INVALID -> {
        surface.fill(Shape.lines(at, true, 0, -8, 8.5, 7, -8.5, 7), ink);
        exclamation(surface, at.plus(0, 1), Ink.SURFACE);
      }
      case CAUTION -> {
        surface.fill(Shape.lines(at, true, 0, -8.5, 8.5, 0, 0, 8.5, -8.5, 0), ink);
        exclamation(surface, at, Ink.SURFACE);
      }
      case STALE -> {
        surface.stroke(ring, ink, LINE, false);
        line(surface, at, ink, 0, -3.6, 0, 0.3, 2.8, 1.8);
      }
      case RUNNING -> {
        surface.fill(disc, ink);
        surface.fill(Shape.lines(at, true, -2.4, -4, 4, 0, -2.4, 4), Ink.SURFACE);
      }
      default -> surface.stroke(ring, ink, LINE, false);
    }
  }

  /** A diagonal cross. */
  public static void cross(Surface surface, Spot at, Ink ink, double arm) {
    line(surface, at, ink, -arm, -arm, arm, arm);
    line(surface, at, ink, -arm, arm, arm, -arm);
  }

  private static void exclamation(Surface surface, Spot at, Ink ink) {
    line(surface, at, ink, 0, -3.6, 0, 0.6);
    surface.fill(Shape.circle(at.plus(0, 3.6), 1), ink);
  }

  private static void line(Surface surface, Spot at, Ink ink, double... offsets) {
    surface.stroke(Shape.lines(at, false, offsets), ink, LINE, false);
  }
}
