package org.leeway.steps.coupled.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.leeway.coupled.internal.model.Curve;
import org.leeway.coupled.internal.model.PerformanceTable;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.turbine.Airfoil;
import org.leeway.model.turbine.Rotor;
import org.leeway.simulation.SimulationException;

/** Reads a rotor's airfoil polars and its performance table. */
final class RotorFiles {
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,;]+");

  /** Words by which the comments of ROSCO's tables head their blocks. */
  private static final List<String> BLOCKS =
      List.of(
          "pitch angle",
          "tsr vector",
          "wind speed",
          "power coefficient",
          "thrust coefficient",
          "torque coefficient");

  /** The coefficients by the angle of attack, in radians. */
  record Polar(Curve lift, Curve drag) {}

  private RotorFiles() {}

  static List<Path> paths(Rotor rotor) {
    List<Path> paths = new ArrayList<>();
    rotor.getAirfoils().forEach(airfoil -> paths.add(resolve(airfoil, airfoil.getPolar())));
    tablePath(rotor).ifPresent(paths::add);
    return paths;
  }

  /** Rows of the angle in degrees, lift and drag, under any heading that starts with a letter. */
  static Polar polar(Airfoil airfoil) {
    Path file = resolve(airfoil, airfoil.getPolar());
    List<String> lines = lines(file);
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      boolean heading = rows.isEmpty() && !line.matches("[-+.\\d].*");
      if (!heading && !line.isEmpty() && !line.startsWith("#")) {
        double[] row = numbers(file, i, line);
        if (row.length < 3 || (!rows.isEmpty() && row[0] <= rows.get(rows.size() - 1)[0])) {
          throw fault(file, i, "Give the angle in degrees, lift and drag, by rising angle.");
        }
        rows.add(row);
      }
    }
    if (rows.isEmpty() || rows.get(0)[0] > -179 || rows.get(rows.size() - 1)[0] < 179) {
      throw new SimulationException(
          file
              + ": A polar must reach from -180 to 180 degrees. Extend it, as by Viterna's method.");
    }
    double[] angles = rows.stream().mapToDouble(row -> Math.toRadians(row[0])).toArray();
    return new Polar(
        Curve.of(angles, rows.stream().mapToDouble(row -> row[1]).toArray()),
        Curve.of(angles, rows.stream().mapToDouble(row -> row[2]).toArray()));
  }

  static Optional<PerformanceTable> table(Rotor rotor) {
    return tablePath(rotor).map(RotorFiles::table);
  }

  private static PerformanceTable table(Path file) {
    Map<String, List<double[]>> blocks = new HashMap<>();
    String block = "";
    List<String> lines = lines(file);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip().toLowerCase(Locale.ROOT);
      if (line.startsWith("#")) {
        block = BLOCKS.stream().filter(line::contains).findFirst().orElse(block);
      } else if (!line.isEmpty() && !block.isEmpty()) {
        blocks.computeIfAbsent(block, unused -> new ArrayList<>()).add(numbers(file, i, line));
      }
    }
    try {
      return PerformanceTable.of(
          block(file, blocks, "tsr vector")[0],
          Arrays.stream(block(file, blocks, "pitch angle")[0]).map(Math::toRadians).toArray(),
          block(file, blocks, "thrust coefficient"),
          block(file, blocks, "power coefficient"));
    } catch (IllegalArgumentException misfit) {
      throw new SimulationException(file + ": " + misfit.getMessage());
    }
  }

  private static double[][] block(Path file, Map<String, List<double[]>> blocks, String name) {
    List<double[]> rows = blocks.get(name);
    if (rows == null) {
      throw new SimulationException(
          (file + ": There are no numbers under a line \"# " + name + "\".")
              + " Give a performance table in the layout of ROSCO's Cp_Ct_Cq files.");
    }
    return rows.toArray(double[][]::new);
  }

  private static Optional<Path> tablePath(Rotor rotor) {
    return Optional.ofNullable(rotor.getPerformanceTable())
        .filter(path -> !path.isBlank())
        .map(path -> resolve(rotor, path));
  }

  private static Path resolve(EObject owner, String path) {
    return ModelFiles.resolve(owner, path)
        .orElseThrow(
            () ->
                new SimulationException(
                    "\""
                        + path
                        + "\" is not a file beside the turbine's. Save the turbine first."));
  }

  private static List<String> lines(Path file) {
    try {
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      return text.replace("\uFEFF", "").lines().toList();
    } catch (IOException unreadable) {
      throw new SimulationException(file + " cannot be read. Check the path in the rotor.");
    }
  }

  private static double[] numbers(Path file, int index, String line) {
    try {
      double[] numbers = SEPARATOR.splitAsStream(line).mapToDouble(Double::parseDouble).toArray();
      if (Arrays.stream(numbers).allMatch(Double::isFinite)) {
        return numbers;
      }
    } catch (NumberFormatException text) {
      // Refused below, as a value that is not finite is.
    }
    throw fault(file, index, "Give only finite numbers here.");
  }

  private static SimulationException fault(Path file, int index, String cure) {
    return new SimulationException(file + ":" + (index + 1) + ": " + cure);
  }
}
