package org.leeway.ui.models.internal.drawing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.model.turbine.Can;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.turbine.TurbineFactory;

class SketchTest {
  @Test
  void cansAreStackedToScaleUpToOneWhosePlaceIsUnknown() {
    Turbine turbine = TurbineFactory.eINSTANCE.createTurbine();
    turbine.setTower(TurbineFactory.eINSTANCE.createTower());
    turbine.getTower().setBaseElevation("10 m");
    for (String length : List.of("20 m", "5000 mm", "wrong", "3 m")) {
      Can can = TurbineFactory.eINSTANCE.createCan();
      can.setLength(length);
      can.setDiameter("6 m");
      turbine.getTower().getCans().add(can);
    }
    turbine.getTower().getCans().get(1).setTopDiameter("4 m");

    List<Shape> shapes = Sketch.of(turbine, Double.NaN).shapes();
    assertEquals(2, shapes.size());
    assertArrayEquals(new double[] {-3, 30, 3, 30, 2, 35, -2, 35}, shapes.get(1).points(), 1e-12);
    assertTrue(shapes.get(1).shows(turbine.getTower()));
    assertFalse(shapes.get(1).shows(turbine.getTower().getCans().get(0)));
  }

  /** From nearly taut, with the anchor lifted, to mostly on the sea bed. */
  @ParameterizedTest
  @ValueSource(doubles = {886, 890, 902.2, 1000})
  void aMooringLineMeetsBothEndsAndHasItsLength(double length) {
    double span = 848.67;
    DoubleUnaryOperator height = Catenary.of(span, 250, length);
    assertEquals(0, height.applyAsDouble(0), 1e-6);
    assertEquals(250, height.applyAsDouble(span), 1e-6);
    double drawn = 0;
    double step = span / 10_000;
    for (int at = 0; at < 10_000; at++) {
      assertTrue(height.applyAsDouble(at * step) > -1e-9);
      drawn +=
          Math.hypot(step, height.applyAsDouble((at + 1) * step) - height.applyAsDouble(at * step));
    }
    assertEquals(length, drawn, 1e-3);
  }
}
