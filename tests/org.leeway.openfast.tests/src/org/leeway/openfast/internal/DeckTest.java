package org.leeway.openfast.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.openfast.internal.Decks.assertSays;
import static org.leeway.openfast.internal.Decks.edit;
import static org.leeway.openfast.internal.Decks.text;
import static org.leeway.openfast.internal.Decks.value;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeckTest {
  /** Each of these folders holds what its deck needs, and nothing else. */
  @ParameterizedTest
  @ValueSource(strings = {"oc3-spar", "oc3-monopile", "iea15-volturnus"})
  void everyFileIsFound(String name) throws IOException {
    Deck deck = Decks.shared(name);
    try (Stream<Path> files = Files.walk(deck.main().getParent())) {
      assertEquals(
          files.filter(Files::isRegularFile).collect(Collectors.toSet()), Set.copyOf(deck.files()));
    }
    assertEquals(deck.main(), deck.files().get(0));
  }

  @Test
  void theSummaryIsThatOfTheReferenceTurbine() {
    DeckSummary spar = Decks.shared("oc3-spar").summary();
    assertEquals(90, spar.hubHeight(), 1e-3);
    assertEquals(126, spar.rotorDiameter());
    assertEquals(320, spar.waterDepth().orElseThrow());
    assertEquals(11.4, spar.ratedWindSpeed().orElseThrow(), 0.15);
    assertTrue(spar.takesWaveDirection());
    assertEquals(31, spar.channels().size());
    assertTrue(spar.takesCurrent());
    assertFalse(Decks.shared("iea15-volturnus").summary().takesCurrent());
  }

  @Test
  void aShippedDeckKeepsItsFoldersAndGetsWindAndAController(@TempDir Path folder)
      throws IOException {
    Deck deck = Decks.shipped("IEA-15-240-RWT-UMaineSemi");
    DeckRun run = Decks.plan(deck, "TURBULENCE_INTENSITY=0.15");
    run.write(folder);
    assertEquals(
        List.of(
            "./IEA-15-240-RWT/leeway-wind.inp",
            "./IEA-15-240-RWT-UMaineSemi/" + deck.main().getFileName()),
        run.commands().stream().map(command -> command.get(1)).toList());
    Deck copy = Deck.read(folder.resolve(run.commands().get(1).get(1)));
    assertEquals(deck.summary().channels(), copy.summary().channels());
    // Besides the deck's files: the input of TurbSim, and the controller.
    assertEquals(deck.files().size() + 2, copy.files().size());
    assertEquals(1, copy.files().stream().filter(file -> !file.startsWith(folder)).count());
    Path hydro = folder.resolve("IEA-15-240-RWT-UMaineSemi/IEA-15-240-RWT-UMaineSemi_HydroDyn.dat");
    assertEquals(-1, Files.mismatch(hydro, deck.main().resolveSibling(hydro.getFileName())));
  }

  @Test
  void anotherMakersControllerIsNeverReplacedByRosco() {
    Deck deck = Decks.shipped("IEA-15-240-RWT-Monopile_wDTUcontroller");
    assertSays(
        "its input is not ROSCO's",
        assertThrows(DeckException.class, () -> Decks.plan(deck, "")).getMessage());
    assertTrue(deck.files().stream().anyMatch(file -> file.endsWith("control/wpdata.100")));
  }

  @Test
  void namesInWindowsWaysAndAbsoluteOnesLeadToTheCopy(@TempDir Path folder) throws IOException {
    Path main = Decks.copy("oc3-monopile", folder.resolve("my deck"));
    Path tower =
        Files.move(main.resolveSibling("ElastoDyn_tower.dat"), folder.resolve("tower.dat"));
    edit(
        main.resolveSibling("ElastoDyn.dat"),
        text -> text.replace("ElastoDyn_tower.dat", "" + tower));
    edit(main.resolveSibling("AeroDyn.dat"), text -> text.replace("Airfoils/", "AIRFOILS\\"));
    edit(main, text -> text.replace("\n", "\r\n").replace("NREL 5MW", "H\u00f8vs\u00f8re"));
    Deck deck = Deck.read(main);
    assertSays("H\u00f8vs\u00f8re", deck.summary().title());
    assertEquals(Decks.shared("oc3-monopile").files().size(), deck.files().size());

    Path run = Decks.write(deck, "TOWER_MASS=1.1", folder.resolve("run"));
    assertEquals("\"../tower.dat\"", value(run.resolve("my deck/ElastoDyn.dat"), "TwrFile"));
    assertEquals("1.1", value(run.resolve("tower.dat"), "AdjTwMa"));
    assertEquals(1, Decks.number(tower, "AdjTwMa"));
    assertSays("\"Airfoils/DU40_A17.dat\"", text(run.resolve("my deck/AeroDyn.dat")));
    assertFalse(text(run.resolve("my deck/main.fst")).replace("\r\n", "").contains("\n"));
    assertTrue(deck.isCurrent());
    edit(tower, text -> text + "\n");
    assertFalse(deck.isCurrent());
  }

  @Test
  void aDecksOwnControllerIsUsedAndHashed(@TempDir Path folder) throws IOException {
    Path main = Decks.copy("oc3-monopile", folder.resolve("deck"));
    Path library = Files.writeString(main.resolveSibling("libdiscon.so"), "code").toRealPath();
    Deck deck = Deck.read(main);
    assertEquals(List.of(library), deck.libraries());
    assertTrue(deck.files().contains(library));
    Path run = Decks.write(deck, "", folder.resolve("run"));
    assertEquals("\"" + library + "\"", value(run.resolve("ServoDyn.dat"), "DLL_FileName"));
  }

  @Test
  void whatIsMissingOrUnreadableIsNamed(@TempDir Path folder) throws IOException {
    Path main = Decks.copy("oc3-monopile", folder);
    Files.delete(folder.resolve("Airfoils/DU30_A17.dat"));
    assertTrue(refusal(main).matches("AeroDyn.dat, line \\d+: there is no file \"Airfoils/DU30.*"));
    Files.delete(folder.resolve("SubDyn.dat"));
    assertTrue(refusal(main).matches("main.fst, line \\d+: there is no file \"SubDyn.dat\".*"));
    assertSays("no main file of OpenFAST", refusal(folder.resolve("ServoDyn.dat")));
    Files.writeString(main, text(main), StandardCharsets.UTF_16);
    assertSays("UTF-16", refusal(main));
  }

  private static String refusal(Path main) {
    return assertThrows(DeckException.class, () -> Deck.read(main).summary()).getMessage();
  }

  @Test
  void aDamagedDeckIsPlannedOrRefused(@TempDir Path folder) throws IOException {
    Path main = Decks.copy("oc3-spar", folder);
    // The polars take most of the time to read, and hold nothing that is set.
    List<Path> inputs =
        Deck.read(main).files().stream()
            .filter(file -> !file.toString().contains("Airfoils"))
            .toList();
    for (Path file : Deck.read(main).files()) {
      if (!inputs.contains(file) || file.toString().matches(".*\\.[13]")) {
        Files.writeString(file, "!\n");
      }
    }
    Random random = new Random(15);
    List<String> words =
        List.of("0", "-1", "1e400", "NaN", "\"\"", "x", "99999", "0,5", "", "\"main.fst\"");
    int refused = 0;
    int trials = 120;
    for (int trial = 0; trial < trials; trial++) {
      Path file = inputs.get(random.nextInt(inputs.size()));
      byte[] sound = Files.readAllBytes(file);
      String text = new String(sound, ISO_8859_1);
      String damaged =
          trial % 5 == 0
              ? text.substring(0, random.nextInt(text.length()))
              : text.lines()
                  .map(
                      line ->
                          random.nextInt(12) > 0
                              ? line
                              : line.replaceFirst("\\S+", words.get(random.nextInt(words.size()))))
                  .collect(Collectors.joining("\n"));
      Files.writeString(file, damaged, ISO_8859_1);
      try {
        Deck deck = Deck.read(main);
        Decks.plan(
            deck,
            "TURBULENCE_INTENSITY=0.1 WAVE_HEIGHT=4 PEAK_PERIOD=9 TIDAL_CURRENT=1 GRID_LOSS_TIME=9 T[1] TTDspSS");
        deck.summary();
      } catch (DeckException refusal) {
        assertTrue(refusal.getMessage().endsWith("."), refusal.getMessage());
        refused++;
      }
      Files.write(file, sound);
    }
    assertTrue(refused > trials / 10 && refused < trials, "refused: " + refused);
  }
}
