package org.leeway.readers.internal.programs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.leeway.readers.internal.text.TextFiles;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesReader;
import org.leeway.series.SeriesSink;
import org.osgi.service.component.annotations.Component;

/** Reads TurbSim's full-field wind: each component at each point, and over the grid. */
@Component
public final class TurbSimReader implements SeriesReader {
  private static final List<String> COMPONENTS = List.of("u", "v", "w");
  private static final List<String> OVER_GRID = List.of("_grid_mean", "_grid_min", "_grid_max");
  private static final int POINT_BYTES = 3 * Short.BYTES;
  private static final int FIRST_POINT_COLUMN = 10;

  @Override
  public String format() {
    return "TurbSim wind field (.bts)";
  }

  @Override
  public boolean accepts(Path file) {
    return TextFiles.hasExtension(file, "bts");
  }

  @Override
  public void read(Path file, SeriesSink sink) throws IOException {
    try (BinaryInput in = new BinaryInput(file)) {
      int id = in.int16();
      if (id != 7 && id != 8) {
        throw new SeriesException(
            "Its first bytes give the ID "
                + id
                + ", but TurbSim writes 7 or 8. Get the file again.");
      }
      int heights = in.count("grid rows", 1, POINT_BYTES);
      int across = in.count("grid columns", 1, POINT_BYTES);
      int tower = in.count("tower points", 0, POINT_BYTES);
      int steps = in.count("time steps", 1, 0);
      in.skip(2 * Float.BYTES); // The spacing of the grid.
      double step = BinaryInput.asTyped(in.float32());
      in.skip(3 * Float.BYTES); // The hub's speed and height, and the grid's lowest height.
      double[][] packing = new double[3][];
      for (int component = 0; component < 3; component++) {
        packing[component] = new double[] {in.float32(), in.float32()};
      }
      in.skip(in.count("characters of description", 0, 1));
      in.requireRows(steps, ((long) heights * across + tower) * POINT_BYTES, 0);

      List<String> names = names(heights, across, tower);
      List<String> units = new ArrayList<>(Collections.nCopies(names.size(), "m/s"));
      units.set(0, "s");
      Outlets outlets = new Outlets(names, units, sink);
      int[] wanted = outlets.wanted();
      double[] row = new double[names.size()];
      for (int k = 0; k < steps; k++) {
        row[0] = k * step;
        for (int column = FIRST_POINT_COLUMN; column < row.length; column++) {
          double[] own = packing[(column - FIRST_POINT_COLUMN) % 3];
          row[column] = FastBinaryReader.unpack(in.int16(), own[0], own[1]);
        }
        summarise(row, heights * across);
        for (int column : wanted) {
          outlets.put(column, row[column], "time step", k + 1);
        }
      }
    }
  }

  private static List<String> names(int heights, int across, int tower) {
    List<String> names = new ArrayList<>(List.of("Time"));
    COMPONENTS.forEach(component -> OVER_GRID.forEach(figure -> names.add(component + figure)));
    int grid = heights * across;
    for (int point = 0; point < grid + tower; point++) {
      String place =
          point < grid ? "_y" + point % across + "_z" + point / across : "_tower" + (point - grid);
      COMPONENTS.forEach(component -> names.add(component + place));
    }
    return names;
  }

  private static void summarise(double[] row, int points) {
    for (int component = 0; component < 3; component++) {
      double sum = 0;
      double min = Double.POSITIVE_INFINITY;
      double max = Double.NEGATIVE_INFINITY;
      for (int point = 0; point < points; point++) {
        double speed = row[FIRST_POINT_COLUMN + 3 * point + component];
        sum += speed;
        min = Math.min(min, speed);
        max = Math.max(max, speed);
      }
      row[1 + 3 * component] = sum / points;
      row[2 + 3 * component] = min;
      row[3 + 3 * component] = max;
    }
  }
}
