package org.leeway.openfast.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leeway.units.Suggestions;

/** Sets the values that users name, as {@code [file:]key[#occurrence][[row]]}. */
final class NamedKeys {
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?:(.+):)?\\s*([^\\s:#\\[\\]]+)(?:#([1-9]\\d{0,5}))?(?:\\[([1-9]\\d{0,5})])?");

  private record Spot(Path path, List<Word> words) {}

  private final Copy copy;
  private final String address;

  private NamedKeys(Copy copy, String address) {
    this.copy = copy;
    this.address = address;
  }

  static void set(Copy copy, String address, String value) {
    new NamedKeys(copy, address.strip()).set(value.strip());
  }

  private void set(String value) {
    Spot spot = find();
    InputFile file = copy.file(spot.path());
    Word first = spot.words().get(0);
    boolean namesFile =
        file.lines()
                .get(first.line())
                .key()
                .matches("(?i)(?!NumAFfiles|OutFile|Tower).*file.*|AFNames")
            || copy.deck.found().references.stream()
                .anyMatch(
                    link ->
                        link.from().equals(spot.path())
                            && link.line() == first.line()
                            && spot.words()
                                .contains(
                                    file.lines().get(link.line()).values().get(link.index())));
    if (namesFile) {
      throw fault("names a file, which results would not follow. Change it in the deck.");
    }
    copy.put(spot.path(), file.with(spot.words(), spelt(file, spot.words(), value)));
    copy.mark(spot.path(), first, address);
  }

  /** Refuses what Fortran would read in part, such as "60 mm" or "0,06". */
  private String spelt(InputFile file, List<Word> old, String value) {
    List<Word> words = Line.parse(0, value).values();
    if (words.isEmpty() || !value.matches("[^\\p{Cntrl}!]+")) {
      throw fault("needs a value on one line.");
    }
    Word was = old.get(0);
    String holds = ", as " + file.place(was) + " has " + InputFile.decoded(was.text());
    boolean whole = words.get(words.size() - 1).end() == value.length();
    if (was.isNumber()) {
      boolean numbers = words.stream().allMatch(word -> word.isNumber() || word.isDefault());
      boolean list = old.size() > 1 || value.contains(", ");
      boolean seed = file.lines().get(was.line()).key().contains("Seed");
      if (!whole || !numbers && !seed || words.size() > 1 && !list) {
        throw fault("takes a plain number in the deck's unit" + holds + ", not \"" + value + "\".");
      }
      return value;
    }
    if (was.isFlag() && !was.isQuoted()) {
      if (!whole || words.size() > 1 || !words.get(0).isFlag()) {
        throw fault("takes True or False" + holds + ", not \"" + value + "\".");
      }
      return value;
    }
    if (!whole || words.size() > 1) {
      throw fault("takes one word or number" + holds + ", not \"" + value + "\".");
    }
    return was.isQuoted() && !words.get(0).isValue() ? '"' + value + '"' : value;
  }

  private Spot find() {
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches()) {
      throw fault("cannot be read. Write TwrNodes, ElastoDyn:TwrNodes, or XsecT[1] for a cell.");
    }
    String key = String.valueOf(parts.group(2));
    int occurrence = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
    int row = parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4));
    List<Path> files = files(Optional.ofNullable(parts.group(1)));
    List<Spot> spots = new ArrayList<>();
    for (Path path : files) {
      InputFile file = copy.file(path);
      List<List<Word>> places = new ArrayList<>(file.all(key));
      if (row == 0 && places.isEmpty() && !file.columns(key).isEmpty()) {
        throw fault("is a column of " + file.name() + ". Name the row, as in " + key + "[1].");
      }
      if (row > 0) {
        places.addAll(file.columns(key));
      }
      for (int index = 0; index < places.size(); index++) {
        List<Word> words = places.get(index);
        if (occurrence == 0 || occurrence == index + 1) {
          if (row > words.size()) {
            throw fault("is beyond the " + words.size() + " that " + file.name() + " has.");
          }
          spots.add(new Spot(path, row == 0 ? words : List.of(words.get(row - 1))));
        }
      }
    }
    return only(spots, key, files);
  }

  private Spot only(List<Spot> spots, String key, List<Path> files) {
    if (spots.isEmpty()) {
      List<String> keys =
          files.stream().flatMap(path -> copy.file(path).lines().stream()).map(Line::key).toList();
      throw fault(
          "is in no file that the deck uses."
              + Suggestions.closest(key, keys.stream().filter(each -> !each.isEmpty()).toList())
                  .map(meant -> " Did you mean " + meant + "?")
                  .orElse(""));
    }
    // Modules that say "default" take the main file's value.
    boolean inherited =
        spots.get(0).path().equals(copy.deck.main())
            && spots.stream().skip(1).allMatch(spot -> spot.words().get(0).isDefault());
    if (spots.size() > 1 && !inherited) {
      throw fault(
          spots.stream()
                  .map(spot -> copy.file(spot.path()).place(spot.words().get(0)))
                  .collect(Collectors.joining(" and ", "is in ", ". "))
              + ("Name the file, as in " + copy.file(spots.get(0).path()).name() + ":" + key)
              + (", or the occurrence, as in " + key + "#1."));
    }
    return spots.get(0);
  }

  private List<Path> files(Optional<String> prefix) {
    if (prefix.isEmpty()) {
      return Stream.of(Part.values())
          .filter(part -> copy.has(part) && copy.uses(part))
          .map(copy::path)
          .distinct()
          .toList();
    }
    String name = prefix.get().strip();
    Optional<Part> part = Part.named(name);
    if (part.isPresent()) {
      if (!copy.uses(part.get())) {
        throw fault("would do nothing, since the deck does not use " + part.get().label + ".");
      }
      return List.of(copy.path(part.get()));
    }
    List<Path> files =
        copy.paths().stream()
            .filter(path -> copy.file(path).name().equalsIgnoreCase(name))
            .toList();
    if (files.isEmpty()) {
      throw fault(
          "names no file of the deck. Use a file's name, or one of "
              + Stream.of(Part.values()).map(each -> each.label).collect(Collectors.joining(", "))
              + ".");
    }
    return files;
  }

  private DeckException fault(String text) {
    return new DeckException("The key " + address + " " + text);
  }
}
