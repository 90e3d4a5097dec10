package org.leeway.steps.optimisation.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.leeway.step.PortType;
import org.leeway.step.data.Data;
import org.leeway.structure.internal.Part;
import org.leeway.structure.internal.Segment;

/**
 * A turbine with given values of its design variables, as far as a design is judged by it.
 *
 * @param frequencies those of the first bending modes in both planes, rising, in Hz
 * @param rotor the rotor's speeds, if the turbine gives them
 */
record TurbineDesign(List<Can> cans, double[] frequencies, Optional<RotorSpeeds> rotor) {
  static final PortType<TurbineDesign> PORT =
      PortType.of("org.leeway.turbine-design", "turbine design", TurbineDesign.class);

  /** A can with the nominal yield strength of its steel for each thickness. */
  record Can(Segment shape, DoubleUnaryOperator yieldStrength) {}

  /** The least and greatest speed in operation, in turns a second. */
  record RotorSpeeds(double least, double greatest, int blades) {}

  /** The part's name in formulas and results, such as {@code transition_piece}. */
  static String key(Part part) {
    return part.name().toLowerCase(Locale.ROOT);
  }

  double mass() {
    return cans.stream().mapToDouble(can -> can.shape.mass()).sum();
  }

  double mass(Part part) {
    return cans.stream()
        .filter(can -> can.shape.part() == part)
        .mapToDouble(can -> can.shape.mass())
        .sum();
  }

  Data toData() {
    List<Data> parts =
        cans.stream().map(can -> can.shape.part()).distinct().map(this::partData).toList();
    return Data.builder()
        .put("mass", mass())
        .put("frequency", frequencies[0])
        .put("frequencies", frequencies)
        .putObjects("parts", parts)
        .build();
  }

  private Data partData(Part part) {
    return Data.builder()
        .put("name", key(part))
        .put("mass", mass(part))
        .put("elevation", atEnds(part, (shape, z) -> z))
        .put("diameter", atEnds(part, Segment::diameter))
        .put("thickness", atEnds(part, Segment::thickness))
        .build();
  }

  private double[] atEnds(Part part, ToDoubleBiFunction<Segment, Double> size) {
    return cans.stream()
        .map(Can::shape)
        .filter(shape -> shape.part() == part)
        .flatMapToDouble(
            shape ->
                DoubleStream.of(shape.bottom(), shape.top()).map(z -> size.applyAsDouble(shape, z)))
        .toArray();
  }
}
