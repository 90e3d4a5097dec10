package org.leeway.openfast.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The text of one input file. An edit replaces the characters of one value and keeps every other
 * byte, whatever the encoding and the line endings. Immutable.
 */
final class InputFile {
  private static final long LARGEST = 16 << 20;

  private final String name;

  /** One character for each byte. */
  private final List<Line> lines;

  private InputFile(String name, List<Line> lines) {
    this.name = name;
    this.lines = lines;
  }

  static InputFile read(Path file) {
    try {
      if (Files.size(file) > LARGEST) {
        throw new DeckException(file + " is too large to be an input file of OpenFAST.");
      }
      return of(String.valueOf(file.getFileName()), Files.readAllBytes(file));
    } catch (IOException fault) {
      throw new DeckException(file + " cannot be read (" + fault + ").");
    }
  }

  static InputFile of(String name, byte[] bytes) {
    String text = new String(bytes, ISO_8859_1);
    if (text.indexOf('\0') >= 0) {
      throw new DeckException(
          name + " is binary or UTF-16, which OpenFAST cannot read. Save it as plain text.");
    }
    if (text.indexOf('\r') >= 0 && text.indexOf('\n') < 0) {
      throw new DeckException(name + " ends its lines with CR alone. Save it with LF or CRLF.");
    }
    List<Line> lines = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = text.indexOf('\n', start) + 1;
      end = end == 0 ? text.length() : end;
      lines.add(Line.parse(lines.size(), text.substring(start, end)));
      start = end;
    }
    return new InputFile(name, List.copyOf(lines));
  }

  /** What a word's bytes say, as UTF-8 if they are that. */
  static String decoded(String raw) {
    String text = new String(raw.getBytes(ISO_8859_1), UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : raw;
  }

  String name() {
    return name;
  }

  byte[] bytes() {
    return lines.stream().map(Line::text).collect(Collectors.joining()).getBytes(ISO_8859_1);
  }

  List<Line> lines() {
    return lines;
  }

  String place(Word word) {
    return name + ", line " + (word.line() + 1);
  }

  /** The values on each line that has a key. */
  List<List<Word>> all(String key) {
    return lines.stream().filter(line -> line.has(key)).map(Line::values).toList();
  }

  boolean has(String key) {
    return lines.stream().anyMatch(line -> line.has(key));
  }

  List<Word> values(String key) {
    List<List<Word>> found = all(key);
    if (found.isEmpty()) {
      throw new DeckException(
          name + " has no line for " + key + ". Check it against the layout of OpenFAST 4.");
    }
    if (found.size() > 1) {
      throw new DeckException(
          (place(found.get(1).get(0)) + ": " + key + " was already given on line ")
              + (found.get(0).get(0).line() + 1 + ". Remove one."));
    }
    return found.get(0);
  }

  Word value(String key) {
    return values(key).get(0);
  }

  double number(String key) {
    List<Word> values = values(key);
    if (values.size() > 1) {
      throw new DeckException(
          place(values.get(0)) + ": " + key + " takes one number. Write decimals with a point.");
    }
    return number(values.get(0), key);
  }

  double number(Word word, String what) {
    OptionalDouble number = word.number();
    if (number.isEmpty() || !Double.isFinite(number.getAsDouble())) {
      throw new DeckException(
          place(word) + ": " + what + " must be a number, not " + decoded(word.text()) + ".");
    }
    return number.getAsDouble();
  }

  /** The number of a key that may be absent, or say "default". */
  double numberOr(String key, double otherwise) {
    return has(key) && !value(key).isDefault() ? number(key) : otherwise;
  }

  boolean isOn(String key) {
    return has(key) && value(key).isTrue();
  }

  /** The cells under a heading, for each table that has it and has rows. */
  List<List<Word>> columns(String heading) {
    List<List<Word>> columns = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      List<Word> words = lines.get(line).values();
      int column =
          IntStream.range(0, words.size())
              .filter(index -> words.get(index).text().equalsIgnoreCase(heading))
              .findFirst()
              .orElse(-1);
      if (column >= 0 && hasUnits(line + 1)) {
        List<Word> cells =
            rows(line + 2).stream()
                .takeWhile(row -> column < row.size())
                .map(row -> row.get(column))
                .toList();
        if (!cells.isEmpty()) {
          columns.add(cells);
        }
      }
    }
    return columns;
  }

  /** The numbers under a heading in the first table that has it; none if there is no such table. */
  double[] column(String heading) {
    return columns(heading).stream()
        .limit(1)
        .flatMap(List::stream)
        .mapToDouble(cell -> number(cell, heading))
        .toArray();
  }

  /** The rows of the table in the section whose rule names it, as mooring files have them. */
  List<List<Word>> section(String titlePattern) {
    for (int line = 0; line < lines.size(); line++) {
      if (lines.get(line).isRule()
          && lines.get(line).text().matches("(?is)[-=\\s]*(" + titlePattern + ")[-=\\s]*")) {
        return rows(hasUnits(line + 2) ? line + 3 : line + 1);
      }
    }
    return List.of();
  }

  private boolean hasUnits(int line) {
    return line < lines.size() && lines.get(line).text().stripLeading().startsWith("(");
  }

  private List<List<Word>> rows(int first) {
    return lines.stream()
        .skip(first)
        .takeWhile(line -> !line.isRule() && !line.text().isBlank())
        .map(Line::values)
        .filter(row -> !row.isEmpty())
        .toList();
  }

  /** The first line from one on whose text matches, in any case. */
  Optional<Integer> find(int from, String pattern) {
    Pattern compiled = Pattern.compile("(?is)" + pattern);
    return IntStream.range(from, lines.size())
        .filter(line -> compiled.matcher(lines.get(line).text()).matches())
        .boxed()
        .findFirst();
  }

  InputFile with(String key, String value) {
    return with(values(key), value);
  }

  /** Replaces neighbouring words of one line. */
  InputFile with(List<Word> old, String value) {
    Word first = old.get(0);
    String text = lines.get(first.line()).text();
    String changed =
        text.substring(0, first.start())
            + new String(value.getBytes(UTF_8), ISO_8859_1)
            + text.substring(old.get(old.size() - 1).end());
    List<Line> copy = new ArrayList<>(lines);
    copy.set(first.line(), Line.parse(first.line(), changed));
    return new InputFile(name, copy);
  }

  /** Adds a line before another, and ends it as the one above ends. */
  InputFile withLine(int before, String text) {
    List<Line> copy = new ArrayList<>(lines.subList(0, before));
    copy.add(Line.parse(before, text + lines.get(before - 1).ending()));
    lines.stream().skip(before).forEach(line -> copy.add(Line.parse(copy.size(), line.text())));
    return new InputFile(name, copy);
  }
}
