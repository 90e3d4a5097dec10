package org.leeway.readers.internal.programs;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.leeway.readers.internal.text.Decimals;
import org.leeway.readers.internal.text.Names;
import org.leeway.readers.internal.text.TextFiles;
import org.leeway.series.SeriesException;

/** What a HAWC2 .sel file says of its .dat file. Only a binary one has scale factors. */
record Hawc2Header(
    int scans,
    double duration,
    boolean binary,
    List<String> names,
    List<String> units,
    double[] scales) {
  private static final Pattern SIZES =
      Pattern.compile("(?i)\\s*(\\d{1,9})\\s+([1-9]\\d{0,5})\\s+(\\S+)\\s+(ASCII|BINARY)\\s*");

  private static final long LARGEST = 16 << 20;

  /** The number, and then fields of fixed width, since names and units may hold blanks. */
  private static final Pattern CHANNEL =
      Pattern.compile("\\s*(\\d{1,6}) {1,6}(.{1,31})(.{0,11}).*");

  static Hawc2Header read(Path file) throws IOException {
    if (Files.size(file) > LARGEST) {
      throw fault(file, "is larger than 16 MB, which no header is");
    }
    List<String> lines;
    try (BufferedReader text = TextFiles.open(file)) {
      lines = text.lines().map(TextFiles::plainSpaces).toList();
    }
    Matcher sizes = SIZES.matcher("");
    int at = 0;
    while (at < lines.size() && !sizes.reset(lines.get(at)).matches()) {
      at++;
    }
    if (at == lines.size()) {
      throw fault(file, "has no line of scans, channels, time and format (ASCII or BINARY)");
    }
    int channels = Integer.parseInt(sizes.group(2));
    boolean binary = sizes.group(4).equalsIgnoreCase("BINARY");
    List<String> names = new ArrayList<>();
    List<String> units = new ArrayList<>();
    DoubleStream.Builder scales = DoubleStream.builder();
    boolean inScales = false;
    while (++at < lines.size()) {
      String line = lines.get(at);
      Matcher channel = CHANNEL.matcher(line);
      if (inScales && !line.isBlank()) {
        double scale = Decimals.parse(line.trim());
        if (Double.isNaN(scale)
            || !line.matches(".*[eE][-+]\\d\\d+\\s*")
                && at == lines.size() - 1
                && !TextFiles.endsWithLineEnd(file)) {
          throw fault(
              file, "has " + TextFiles.quoted(line.trim()) + " for a scale in line " + (at + 1));
        }
        scales.add(scale);
      } else if (channel.matches() && Integer.parseInt(channel.group(1)) == names.size() + 1) {
        names.add(channel.group(2).strip());
        units.add(Names.withoutBrackets(channel.group(3).strip()));
      }
      inScales |= binary && line.strip().startsWith("Scale factors");
    }
    double[] factors = scales.build().toArray();
    if (names.size() != channels || binary && factors.length != channels) {
      throw fault(
          file,
          ("announces " + channels + " channels, but describes " + names.size())
              + (binary ? " and scales " + factors.length : ""));
    }
    return new Hawc2Header(
        Integer.parseInt(sizes.group(1)),
        Decimals.parse(sizes.group(3)),
        binary,
        Names.numbered(names),
        units,
        factors);
  }

  private static SeriesException fault(Path file, String what) {
    return new SeriesException(
        file.getFileName() + " " + what + ". It is damaged or cut short; get it again.");
  }
}
