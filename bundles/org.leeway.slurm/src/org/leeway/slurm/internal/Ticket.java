package org.leeway.slurm.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A job's place in an array, kept in the job's folder. The array is known by a name that is chosen
 * and written down before it is submitted, so no moment of a crash can leave a task untraced.
 */
record Ticket(String array, int index) {
  private static final String FILE = ".leeway-ticket";
  private static final Pattern TEXT = Pattern.compile("(leeway-[0-9a-f]{12}) (\\d{1,9})");

  static String newArrayName() {
    return "leeway-" + UUID.randomUUID().toString().substring(24);
  }

  static Optional<Ticket> parse(String text) {
    Matcher parts = TEXT.matcher(text.strip());
    return parts.matches()
        ? Optional.of(new Ticket(parts.group(1), Integer.parseInt(parts.group(2))))
        : Optional.empty();
  }

  static Optional<Ticket> in(Path folder) {
    try {
      return parse(Files.readString(folder.resolve(FILE)));
    } catch (IOException absentOrDamaged) {
      return Optional.empty();
    }
  }

  static void removeFrom(Path folder) {
    // One that stays is only collected a second time.
    folder.resolve(FILE).toFile().delete();
  }

  void writeTo(Path folder) throws IOException {
    Files.writeString(folder.resolve(FILE), array + " " + index + "\n");
  }
}
