package org.leeway.structure.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CatenaryTest {
  private static final double WEIGHT = 698.094;

  /** Where the fairlead lies for given forces, by summing short straight links from it down. */
  private static double[] reach(
      double length, double ea, Catenary.Clump clump, double h, double v) {
    int links = 20000;
    double link = length / links;
    double[] end = new double[2];
    for (int i = 0; i < links; i++) {
      double s = (i + 0.5) * link;
      double vertical = Math.max(0, v - WEIGHT * s - (s > clump.distance() ? clump.weight() : 0));
      double perForce = link * (1 / Math.hypot(h, vertical) + 1 / ea);
      end[0] += h * perForce;
      end[1] += vertical * perForce;
    }
    return end;
  }

  @Test
  void aStiffLineOnTheSeaBedIsTheTextbookCatenary() {
    double a = 500;
    double hung = Math.sqrt(200 * (200 + 2 * a));
    double span = 900 - hung + a * Math.log((hung + 200 + a) / a);
    Catenary.State state = Catenary.of(900, WEIGHT, 1e20, List.of()).solve(span, 200);
    assertEquals(WEIGHT * a, state.horizontal(), 1e-2);
    assertEquals(WEIGHT * (a + 200), state.tension(), 1e-2);
    assertEquals(900 - hung, state.groundedLength(), 1e-5);
    assertEquals(0, state.anchorVertical());
  }

  @Test
  void aSlackLineHangsStraightDown() {
    Catenary.State state = Catenary.of(900, WEIGHT, 1e20, List.of()).solve(300, 200);
    assertEquals(0, state.horizontal());
    assertEquals(WEIGHT * 200, state.vertical(), 1e-2);
  }

  @Test
  void aTautLineIsASpring() {
    Catenary.State state = Catenary.of(495, 1e-3, 1e8, List.of()).solve(400, 300);
    assertEquals(1e8 * 5 / 495, state.tension(), 1);
    assertEquals(0.75, state.anchorVertical() / state.horizontal(), 1e-6);
  }

  @Test
  void theForcesAreFoundWhetherAClumpHangsRestsOrLies() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Catenary.Clump clump =
          new Catenary.Clump(9 * (1 + random.nextInt(99)), 4e5 * random.nextDouble());
      double h = 5e4 + 2e6 * random.nextDouble();
      double v = 5e4 + 1.2e6 * random.nextDouble();
      double[] end = reach(900, 4e8, clump, h, v);
      Catenary.State state = Catenary.of(900, WEIGHT, 4e8, List.of(clump)).solve(end[0], end[1]);
      assertEquals(1, state.horizontal() / h, 1e-4, "case " + i);
      assertEquals(1, state.vertical() / v, 1e-4, "case " + i);
    }
  }

  @Test
  void aBuoyantLineIsRefused() {
    assertThrows(StructureException.class, () -> Catenary.of(900, -1, 1e8, List.of()));
  }

  /** The figures that the OC3-Hywind definition (Jonkman, 2010) gives at rest. */
  @Test
  void theLinesOfOc3HaveTheirPublishedStiffness() {
    Catenary chain = Catenary.of(902.2, WEIGHT, 384.243e6, List.of());
    Mooring mooring =
        new Mooring(
            List.of(0, 120, 240).stream()
                .map(heading -> new Mooring.Line(chain, Math.toRadians(heading), 5.2, -70, 853.87))
                .toList(),
            320);
    double[][] stiffness = mooring.stiffness(new double[6]);
    assertEquals(1, mooring.force(new double[6])[2] / -1.607e6, 1e-3);
    assertEquals(1, stiffness[0][0] / 41180, 1e-3);
    assertEquals(1, stiffness[2][2] / 11940, 1e-3);
    assertEquals(1, stiffness[4][0] / -2.816e6, 1e-3);
    assertEquals(1, stiffness[3][1] / 2.816e6, 1e-3);
    assertEquals(1, stiffness[4][4] / 3.111e8, 3e-3);
    assertEquals(1, stiffness[5][5] / 1.156e7, 2e-3);
  }
}
