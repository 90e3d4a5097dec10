package org.leeway.site;

import java.util.List;
import java.util.stream.IntStream;
import org.leeway.site.internal.Figures;

/**
 * The compass directions of a sector, from one bearing clockwise to another, in radians. The first
 * belongs to it and the second does not; if they are the same, it is the whole circle.
 */
public record Bearings(String name, double from, double to) {
  private static final double TURN = 2 * Math.PI;

  /** Bearings in whole degrees lie on the edges, where rounding must not decide. */
  private static final double NUDGE = 1e-9;

  /** Equal sectors, the first of them centred on north, named as in {@code 345-15}. */
  public static List<Bearings> equal(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            k -> {
              double from = turned((k - 0.5) * TURN / count);
              double to = turned((k + 0.5) * TURN / count);
              String name =
                  Figures.text(Math.toDegrees(from), 5) + "-" + Figures.text(Math.toDegrees(to), 5);
              return new Bearings(name, from, to);
            })
        .toList();
  }

  boolean contains(double bearing) {
    double width = TURN - turned(from - to + NUDGE) + NUDGE;
    return turned(bearing - from + NUDGE) < width;
  }

  private static double turned(double angle) {
    return angle - TURN * Math.floor(angle / TURN);
  }
}
