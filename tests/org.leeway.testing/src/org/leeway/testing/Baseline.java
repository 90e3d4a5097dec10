package org.leeway.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What the last release promised, kept in {@code releng/api}: a line for each thing, indented under
 * what it belongs to. With LEEWAY_BASELINE=write, the present state is recorded instead.
 */
public final class Baseline {
  private static final String INDENT = "  ";

  private Baseline() {}

  /**
   * Fails if anything that was promised is gone.
   *
   * @param present the members of each thing
   * @return what was promised
   */
  public static Map<String, Set<String>> requireKept(String name, Map<String, Set<String>> present)
      throws IOException {
    Path file = Checkout.file("releng/api/" + name + ".txt");
    if ("write".equals(System.getenv("LEEWAY_BASELINE"))) {
      write(file, present);
    }
    Map<String, Set<String>> promised = read(file);
    List<String> gone = new ArrayList<>();
    promised.forEach(
        (thing, members) -> {
          if (present.containsKey(thing)) {
            members.stream()
                .filter(member -> !present.get(thing).contains(member))
                .forEach(member -> gone.add(thing + ": " + member));
          } else {
            gone.add(thing);
          }
        });
    assertFalse(promised.isEmpty(), file + " is empty");
    assertEquals(List.of(), gone, "Users' programs rely on these");
    return promised;
  }

  private static Map<String, Set<String>> read(Path file) throws IOException {
    Map<String, Set<String>> things = new TreeMap<>();
    Set<String> members = new TreeSet<>();
    for (String line : Files.readAllLines(file)) {
      if (line.startsWith(INDENT)) {
        members.add(line.strip());
      } else {
        members = things.computeIfAbsent(line, any -> new TreeSet<>());
      }
    }
    return things;
  }

  private static void write(Path file, Map<String, Set<String>> things) throws IOException {
    StringBuilder text = new StringBuilder();
    new TreeMap<>(things)
        .forEach(
            (thing, members) -> {
              text.append(thing + "\n");
              new TreeSet<>(members).forEach(member -> text.append(INDENT + member + "\n"));
            });
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
