package org.leeway.readers.internal.programs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leeway.readers.internal.text.Names;
import org.leeway.readers.internal.text.TextFiles;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesReader;
import org.leeway.series.SeriesSink;
import org.osgi.service.component.annotations.Component;

/** Reads the binary output of OpenFAST and of FAST 7 and 8, with FileID 1 to 4. */
@Component
public final class FastBinaryReader implements SeriesReader {
  private static final int WITH_TIMES = 1;
  private static final int UNPACKED = 3;
  private static final int WITH_NAME_LENGTH = 4;
  private static final int USUAL_NAME_LENGTH = 10;
  private static final String STEP = "time step";

  @Override
  public String format() {
    return "OpenFAST binary output (.outb)";
  }

  @Override
  public boolean accepts(Path file) {
    return TextFiles.hasExtension(file, "outb");
  }

  @Override
  public void read(Path file, SeriesSink sink) throws IOException {
    try (BinaryInput in = new BinaryInput(file)) {
      int id = in.int16();
      int nameLength = id == WITH_NAME_LENGTH ? in.int16() : USUAL_NAME_LENGTH;
      if (id < WITH_TIMES || id > WITH_NAME_LENGTH || nameLength < 1) {
        throw new SeriesException(
            ("Its first bytes (FileID " + id + ") are not those of OpenFAST's binary output,")
                + " which has FileID 1 to 4. If it is text, name it .out.");
      }
      int channels = in.count("channels", 1, 2 * nameLength);
      int steps = in.count("time steps", 0, 0);
      // The scale and offset of packed times, or else the first time and the step.
      double[] clock = {in.float64(), in.float64()};
      double[] scales = floats(in, id == UNPACKED ? 0 : channels);
      double[] offsets = floats(in, scales.length);
      in.skip(in.count("characters of description", 0, 1));
      List<String> names = texts(in, channels + 1, nameLength);
      List<String> units =
          texts(in, channels + 1, nameLength).stream().map(Names::withoutBrackets).toList();
      int width = id == UNPACKED ? Double.BYTES : Short.BYTES;
      long stepBytes = (long) channels * width + (id == WITH_TIMES ? Integer.BYTES : 0);
      // Sound files of FAST 8 can have spare bytes. Names in their place show the header to be
      // right.
      boolean aligned = names.get(0).equals("Time") && units.get(0).matches("s|sec");
      in.requireRows(steps, stepBytes, aligned ? Long.MAX_VALUE : 0);
      long spare = in.remaining() - steps * stepBytes;
      if (spare > 0) {
        sink.warn(spare + " bytes after the last of the " + steps + " time steps are passed over.");
      }

      Outlets outlets = new Outlets(Names.repeatsNumbered(names), units, sink);
      readTimes(in, id == WITH_TIMES, clock, steps, outlets);
      int[] wanted = Arrays.stream(outlets.wanted()).filter(column -> column > 0).toArray();
      for (int step = 1; step <= steps; step++) {
        int done = 0;
        for (int column : wanted) {
          in.skip((long) (column - 1 - done) * width);
          double value =
              id == UNPACKED
                  ? in.float64()
                  : unpack(in.int16(), scales[column - 1], offsets[column - 1]);
          outlets.put(column, value, STEP, step);
          done = column;
        }
        in.skip((long) (channels - done) * width);
      }
    }
  }

  /** An infinite scale, as a diverged run leaves, must not turn into zeros. */
  static double unpack(int packed, double scale, double offset) {
    return Double.isFinite(scale) ? (packed - offset) / scale : Double.NaN;
  }

  /** Each time comes from its index in double precision, since a sum of steps would drift. */
  private static void readTimes(
      BinaryInput in, boolean packed, double[] clock, int steps, Outlets outlets)
      throws IOException {
    double start = BinaryInput.asTyped(clock[0]);
    double step = BinaryInput.asTyped(clock[1]);
    for (int k = 0; k < steps; k++) {
      outlets.put(
          0, packed ? unpack(in.int32(), clock[0], clock[1]) : start + k * step, STEP, k + 1);
    }
  }

  private static double[] floats(BinaryInput in, int count) throws IOException {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = in.float32();
    }
    return values;
  }

  private static List<String> texts(BinaryInput in, int count, int length) throws IOException {
    List<String> texts = new ArrayList<>();
    while (texts.size() < count) {
      texts.add(in.text(length));
    }
    return texts;
  }
}
