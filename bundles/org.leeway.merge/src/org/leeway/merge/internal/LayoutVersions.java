package org.leeway.merge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leeway.merge.Difference;
import org.leeway.merge.Version;
import org.leeway.model.io.ModelFileException;

/** Compares and merges versions of a layout file, which has a line for each placed element. */
public final class LayoutVersions {
  private static final String FORMAT = "leeway-layout";
  private static final String HEADER = FORMAT + " 1";
  private static final String POSITION = "position";
  private static final String WIDTH = "width";
  private static final Pattern ENTRY =
      Pattern.compile("(\\S+)\\s+(x=-?\\d+)\\s+(y=-?\\d+)(?:\\s+(width=\\d+))?");

  private LayoutVersions() {}

  /** A merged layout, and the places that it had to choose between. */
  public record Merged(byte[] bytes, List<String> notes) {}

  /** Whether a version is a layout. Git hands over files that have no extension. */
  public static boolean isLayout(Version version) {
    return text(version).stripLeading().startsWith(FORMAT);
  }

  /** Merges three versions. A place changes no result, so where both moved a box, ours stands. */
  public static Merged merge(Version base, Version ours, Version theirs) throws ModelFileException {
    SortedMap<String, Map<String, String>> before = read(base);
    SortedMap<String, Map<String, String>> our = read(ours);
    SortedMap<String, Map<String, String>> their = read(theirs);
    StringBuilder text = new StringBuilder(HEADER + "\n");
    List<String> notes = new ArrayList<>();
    for (String id : ids(our, their)) {
      Map<String, String> old = before.getOrDefault(id, Map.of());
      Map<String, String> mine = our.getOrDefault(id, their.get(id));
      Map<String, String> other = their.getOrDefault(id, mine);
      if (!(our.containsKey(id) && their.containsKey(id)) && mine.equals(old)) {
        continue;
      }
      text.append('\n').append(id);
      for (String property : List.of(POSITION, WIDTH)) {
        String was = old.getOrDefault(property, "");
        String a = mine.get(property);
        String b = other.get(property);
        String value = a.equals(was) ? b : a;
        text.append(value.isEmpty() ? "" : " " + value);
        if (!value.equals(b) && !b.equals(was)) {
          notes.add(
              "Both sides changed the "
                  + property
                  + " of "
                  + id
                  + ". It has ours ("
                  + show(a)
                  + "), not theirs ("
                  + show(b)
                  + ").");
        }
      }
      text.append('\n');
    }
    return new Merged(text.toString().getBytes(UTF_8), notes);
  }

  /** The differences between two versions, of which either may be empty. */
  public static List<Difference> compare(Version before, Version after) throws ModelFileException {
    SortedMap<String, Map<String, String>> old = read(before);
    SortedMap<String, Map<String, String>> now = read(after);
    List<Difference> found = new ArrayList<>();
    for (String id : ids(old, now)) {
      String place = "box of " + id;
      if (!old.containsKey(id)) {
        found.add(Difference.added(place, now.get(id).get(POSITION)));
      } else if (!now.containsKey(id)) {
        found.add(Difference.removed(place, old.get(id).get(POSITION)));
      } else {
        for (String property : List.of(POSITION, WIDTH)) {
          String a = old.get(id).get(property);
          String b = now.get(id).get(property);
          if (!a.equals(b)) {
            found.add(Difference.changed(place, property, show(a), show(b)));
          }
        }
      }
    }
    return List.copyOf(found);
  }

  private static String show(String value) {
    return value.isEmpty() ? "automatic" : value.replace(WIDTH + "=", "");
  }

  private static Set<String> ids(Map<String, ?> one, Map<String, ?> other) {
    Set<String> ids = new TreeSet<>(one.keySet());
    ids.addAll(other.keySet());
    return ids;
  }

  private static String text(Version version) {
    return new String(version.bytes(), UTF_8).replace("\uFEFF", "");
  }

  private static SortedMap<String, Map<String, String>> read(Version version)
      throws ModelFileException {
    SortedMap<String, Map<String, String>> places = new TreeMap<>();
    int number = 0;
    for (String line : text(version).lines().map(String::strip).toList()) {
      number++;
      Matcher entry = ENTRY.matcher(line);
      if (entry.matches()) {
        String position = entry.group(2) + " " + entry.group(3);
        places.putIfAbsent(
            entry.group(1),
            Map.of(POSITION, position, WIDTH, Objects.toString(entry.group(4), "")));
      } else if (!line.isEmpty() && !line.equals(HEADER)) {
        throw new ModelFileException(
            version.name(),
            number,
            line.startsWith(FORMAT)
                ? "This layout is from a newer Leeway. Update Leeway to read it."
                : "This is not a line of a layout. Remove it, or write it as: id x=10 y=20");
      }
    }
    return places;
  }
}
