package org.leeway.diagram.internal.layout;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leeway.model.Ids;

/**
 * What could be read of a layout file. Reading never fails, since a study is whole without it.
 *
 * <p>After a header with the format version, each element has one line, in the order of the ids, so
 * a damaged line costs one place and a merge can go by element. A blank line between two elements
 * lets even git's own merge join moves of neighbours.
 *
 * @param layout the places that were read
 * @param fault why some may be missing, in words for users
 */
public record LayoutFile(Layout layout, Optional<String> fault) {
  private static final String FORMAT = "leeway-layout";
  private static final long LARGEST = 16 << 20;
  private static final int VERSION = 1;
  private static final Pattern HEADER = Pattern.compile(FORMAT + " (\\d{1,9})");
  private static final Pattern ENTRY =
      Pattern.compile("(\\S+)\\s+x=(-?\\d{1,6})\\s+y=(-?\\d{1,6})(?:\\s+width=(\\d{1,6}))?");
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  /** Where a study's layout lies: {@code study.layout} for {@code study.leeway}. */
  public static Path pathFor(Path studyFile) {
    String name = studyFile.getFileName().toString();
    return studyFile.resolveSibling(name.replaceFirst("\\.[^.]*$", "") + ".layout");
  }

  /** Reads the layout of a study. A file that is missing or unreadable places nothing. */
  public static LayoutFile beside(Path studyFile) {
    if (pathFor(studyFile).toFile().length() > LARGEST) {
      return new LayoutFile(Layout.EMPTY, Optional.of("It is larger than 16 MB."));
    }
    try {
      return parse(new String(Files.readAllBytes(pathFor(studyFile)), StandardCharsets.UTF_8));
    } catch (IOException missing) {
      return parse("");
    }
  }

  /** Reads every sound line of a text. Of two lines for one element, the first counts. */
  public static LayoutFile parse(String text) {
    List<String> lines = text.replace(Character.toString(BYTE_ORDER_MARK), "").lines().toList();
    Map<String, Place> places = new HashMap<>();
    Optional<String> fault = Optional.empty();
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index).strip();
      Matcher header = HEADER.matcher(line);
      Matcher entry = ENTRY.matcher(line);
      if (header.matches()) {
        if (Integer.parseInt(header.group(1)) > VERSION) {
          return new LayoutFile(Layout.EMPTY, Optional.of("It is from a newer release of Leeway."));
        }
      } else if (entry.matches()) {
        places.putIfAbsent(entry.group(1), place(entry));
      } else if (!line.isEmpty() && fault.isEmpty()) {
        fault = Optional.of("Line " + (index + 1) + " is damaged.");
      }
    }
    return new LayoutFile(new Layout(places), fault);
  }

  /** The text of a layout's file. */
  public static String text(Layout layout) {
    StringBuilder text = new StringBuilder(FORMAT + " " + VERSION + "\n");
    layout
        .places()
        .forEach(
            (id, place) -> {
              if (Ids.isLegal(id)) {
                text.append('\n').append(id);
                text.append(" x=").append(place.x()).append(" y=").append(place.y());
                text.append(place.width() == 0 ? "" : " width=" + place.width()).append('\n');
              }
            });
    return text.toString();
  }

  private static Place place(Matcher entry) {
    return new Place(
        Integer.parseInt(entry.group(2)),
        Integer.parseInt(entry.group(3)),
        entry.group(4) == null ? 0 : Integer.parseInt(entry.group(4)));
  }
}
