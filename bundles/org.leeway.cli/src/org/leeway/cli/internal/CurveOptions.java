package org.leeway.cli.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.leeway.fatigue.DnvClass;
import org.leeway.fatigue.SnCurve;
import org.leeway.series.Channel;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;
import picocli.CommandLine.Option;

/** The options of {@code leeway fatigue} that ask for Miner's sum. */
final class CurveOptions {
  @Option(
      names = "--curve",
      paramLabel = "CLASS",
      description = "Also give the damage on this DNV-RP-C203 curve, B1 to W3.")
  Optional<String> detail = Optional.empty();

  @Option(names = "--exposure", paramLabel = "WORD", description = "air, cathodic or corrosion.")
  Optional<String> exposure = Optional.empty();

  @Option(names = "--thickness", paramLabel = "MM", description = "The wall's thickness in mm.")
  Optional<Double> thickness = Optional.empty();

  @Option(names = "--scf", paramLabel = "FACTOR", description = "The stress concentration factor.")
  Optional<Double> scf = Optional.empty();

  @Option(
      names = "--stress-per-unit",
      paramLabel = "MPA",
      description = "The stress in MPa from one unit of a channel that is no stress.")
  Optional<Double> stressPerUnit = Optional.empty();

  static double positive(String option, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw BadInput.of(option, "Give a number above 0.");
    }
    return value;
  }

  Optional<SnCurve> curve() {
    if (detail.isEmpty()) {
      if (Stream.of(exposure, thickness, scf, stressPerUnit).anyMatch(Optional::isPresent)) {
        throw BadInput.of("--curve", "Name the curve that the other options are for.");
      }
      return Optional.empty();
    }
    DnvClass chosen =
        Arrays.stream(DnvClass.values())
            .filter(each -> each.name().equalsIgnoreCase(detail.get()))
            .findFirst()
            .orElseThrow(
                () -> BadInput.of("--curve", "Give one of " + List.of(DnvClass.values()) + "."));
    if (!DnvClass.EXPOSURES.contains(exposure.orElse(""))) {
      throw BadInput.of("--exposure", "Give air, cathodic or corrosion.");
    }
    if (!(thickness.orElse(0.0) >= 1)) {
      throw BadInput.of("--thickness", "Give the wall's thickness in mm, at least 1.");
    }
    return Optional.of(
        chosen
            .curve(exposure.orElseThrow(), positive("--thickness", thickness.orElseThrow()) / 1000)
            .withConcentration(positive("--scf", scf.orElse(1.0))));
  }

  /** The channel as stresses in Pa. */
  double[] stresses(Channel channel) {
    double factor =
        stressPerUnit
            .map(given -> 1e6 * positive("--stress-per-unit", given))
            .orElseGet(() -> pascals(channel));
    return Arrays.stream(channel.values()).map(value -> value * factor).toArray();
  }

  private static double pascals(Channel channel) {
    String cure = "Give the stress in MPa from one unit of " + channel.name() + ". ";
    try {
      Unit unit = Unit.parse(channel.unit());
      if (unit.dimension().equals(Dimension.STRESS)) {
        return unit.toSi(1);
      }
    } catch (UnitException unknown) {
      throw BadInput.of("--stress-per-unit", cure + unknown.getMessage());
    }
    throw BadInput.of("--stress-per-unit", cure + "It has no unit of stress.");
  }
}
