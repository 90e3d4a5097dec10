package org.leeway.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leeway.testing.Baseline;
import org.leeway.testing.Checkout;

/**
 * Holds the packages that are exported to all, of the built product to the baseline of the last
 * release.
 */
class JavaApiTest {
  private static final Pattern HEAD = Pattern.compile("(.*?)(class|interface) ([\\w.$]+)(.*) \\{");
  private static final Pattern PACKAGE = Pattern.compile("\\b(?:[a-z][a-z0-9]*\\.)+(?=[A-Z])");

  @Test
  void nothingPublicIsGoneAndPluginsNeedImplementNothingNew() throws IOException {
    Map<String, Set<String>> present = new TreeMap<>();
    Set<String> growing = new HashSet<>();
    try (Stream<Path> files = Files.list(Product.launcher().resolveSibling("plugins"))) {
      for (Path jar :
          files.filter(file -> file.getFileName().toString().startsWith("org.leeway.")).toList()) {
        Map<String, Set<String>> own = publicTypes(jar);
        present.putAll(own);
        String bundle = jar.getFileName().toString().split("_")[0];
        for (String type : own.keySet()) {
          if (mayGrow(bundle, type)) {
            growing.add(type);
          }
        }
      }
    }
    List<String> demanded = new ArrayList<>();
    Baseline.requireKept("java", present)
        .forEach(
            (type, before) ->
                present.get(type).stream()
                    .filter(
                        member ->
                            member.matches("(abstract|final class)\\b.*")
                                && !before.contains(member)
                                && !growing.contains(type))
                    .forEach(member -> demanded.add(type + ": " + member)));
    assertEquals(List.of(), demanded, "Existing plug-ins do not implement these");
  }

  /** Generated types, and those whose Javadoc says so, are implemented by Leeway alone. */
  private static boolean mayGrow(String bundle, String type) throws IOException {
    Path source =
        Checkout.file(
            "bundles/" + bundle + "/src/" + type.split("\\$")[0].replace('.', '/') + ".java");
    return !Files.exists(source)
        || Files.readString(source).replaceAll("[\\s*]+", " ").contains("may grow");
  }

  private static Map<String, Set<String>> publicTypes(Path jar) throws IOException {
    List<String> classes;
    try (JarFile file = new JarFile(jar.toFile())) {
      String exports =
          String.valueOf(file.getManifest().getMainAttributes().getValue("Export-Package"));
      Set<String> folders =
          Stream.of(exports.replaceAll("\"[^\"]*\"", "").split(","))
              .filter(clause -> !clause.contains("x-friends"))
              .map(clause -> clause.split(";")[0].strip().replace('.', '/'))
              .collect(Collectors.toSet());
      classes =
          file.stream()
              .map(entry -> entry.getName())
              .filter(
                  name ->
                      name.endsWith(".class") && folders.contains(name.replaceFirst("/[^/]*$", "")))
              .map(name -> name.replaceFirst("\\.class$", ""))
              .toList();
    }
    if (classes.isEmpty()) {
      return Map.of();
    }
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    String[] arguments =
        Stream.concat(Stream.of("-protected", "-cp", jar.toString()), classes.stream())
            .toArray(String[]::new);
    assertEquals(
        0,
        ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments),
        listing::toString);
    return parse(listing.toString());
  }

  private static Map<String, Set<String>> parse(String listing) {
    Map<String, Set<String>> types = new TreeMap<>();
    Set<String> members = new TreeSet<>();
    for (String line : listing.lines().toList()) {
      Matcher head = HEAD.matcher(line);
      if (head.matches()) {
        members = new TreeSet<>(List.of(brief(head.group(1) + head.group(2))));
        for (String parent : head.group(4).split(" extends | implements |,(?![^<]*>)")) {
          if (!parent.isBlank()) {
            members.add("is " + brief(parent));
          }
        }
        // EMF numbers its features anew as a metamodel grows; the Literals stay.
        if (line.startsWith("public") && !head.group(3).endsWith("Package")) {
          types.put(head.group(3), members);
        }
      } else if (line.startsWith("  ")) {
        members.add(brief(line));
      }
    }
    return types;
  }

  private static String brief(String declaration) {
    return PACKAGE
        .matcher(declaration.strip().replaceFirst("^public ", "").replaceFirst(";$", ""))
        .replaceAll("");
  }
}
