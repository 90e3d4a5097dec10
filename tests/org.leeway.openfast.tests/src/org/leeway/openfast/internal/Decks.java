package org.leeway.openfast.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.leeway.openfast.internal.Installation.Program;
import org.leeway.openfast.internal.RunSettings.Value;
import org.leeway.testing.Installed;
import org.leeway.testing.Shared;

/** The reference decks, and runs of them that start no program. */
final class Decks {
  private static final Map<String, Deck> READ = new ConcurrentHashMap<>();

  private Decks() {}

  static Deck shared(String name) {
    Path main = Shared.file("openfast/decks/" + name + "/main.fst");
    return READ.computeIfAbsent(name, unused -> Deck.read(main));
  }

  static Deck shipped(String name) {
    Installation system = Installation.system();
    Installed.require(!system.shippedNames().isEmpty(), system.whyMissing(Program.CONTROLLER));
    return READ.computeIfAbsent(
        name, unused -> Deck.read(system.deck(Path.of(""), "rosco:" + name)));
  }

  /** Any program stands in for all three, since none is started. */
  static Installation standIns() {
    String java = ProcessHandle.current().info().command().orElseThrow();
    Map<String, String> variables = new HashMap<>();
    Stream.of(Program.values()).forEach(program -> variables.put(program.variable(), java));
    return Installation.of(variables);
  }

  /** Words such as "WIND_SPEED=12" set a value, "TwrNodes=10" a key, and others name channels. */
  static RunSettings settings(long seed, String words) {
    Map<Value, Double> values = new EnumMap<>(Map.of(Value.WIND_SPEED, 12.0));
    Map<String, String> keys = new HashMap<>();
    List<String> channels = new ArrayList<>();
    for (String word : words.isEmpty() ? new String[0] : words.split(" ")) {
      String[] pair = word.split("=");
      if (pair.length == 1) {
        channels.add(word);
      } else if (Stream.of(Value.values()).anyMatch(value -> value.name().equals(pair[0]))) {
        values.put(Value.valueOf(pair[0]), Double.valueOf(pair[1]));
      } else {
        keys.put(pair[0], pair[1].replace('~', ' '));
      }
    }
    return new RunSettings(60, 600, seed, values, keys, channels);
  }

  static DeckRun plan(Deck deck, String words) {
    return DeckRun.of(deck, settings(1, words), standIns());
  }

  static Path write(Deck deck, String words, Path folder) throws IOException {
    plan(deck, words).write(folder);
    return folder;
  }

  /** Copies a shared deck, and returns its main file. */
  static Path copy(String name, Path folder) throws IOException {
    Path home = shared(name).main().getParent();
    for (Path file : shared(name).files()) {
      Path copy = folder.resolve(home.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.write(copy, Files.readAllBytes(file));
    }
    return folder.resolve("main.fst");
  }

  static String text(Path file) {
    try {
      return Files.readString(file, ISO_8859_1);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  static void edit(Path file, UnaryOperator<String> change) throws IOException {
    Files.writeString(file, change.apply(text(file)), ISO_8859_1);
  }

  /** The first word of the line whose second is the key, found without the code under test. */
  static String value(Path file, String key) {
    return text(file)
        .lines()
        .map(line -> line.strip().split("\\s+"))
        .filter(words -> words.length > 1 && words[1].equalsIgnoreCase(key))
        .findFirst()
        .orElseThrow()[0];
  }

  static double number(Path file, String key) {
    return Double.parseDouble(value(file, key));
  }

  static void assertSays(String wanted, String text) {
    assertTrue(text.contains(wanted), text);
  }
}
