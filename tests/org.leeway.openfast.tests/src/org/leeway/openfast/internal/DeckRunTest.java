package org.leeway.openfast.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.openfast.internal.Decks.assertSays;
import static org.leeway.openfast.internal.Decks.number;
import static org.leeway.openfast.internal.Decks.shared;
import static org.leeway.openfast.internal.Decks.text;
import static org.leeway.openfast.internal.Decks.value;
import static org.leeway.openfast.internal.Decks.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.openfast.internal.RunSettings.Value;

class DeckRunTest {
  @Test
  void onlyTheValuesOfTheRunChange(@TempDir Path folder) throws IOException {
    Deck deck = shared("oc3-monopile");
    write(
        deck,
        "WIND_SPEED=18 TURBULENCE_INTENSITY=0.15 WAVE_HEIGHT=4 PEAK_PERIOD=9 XsecT[1]=0.07",
        folder);
    Set<String> changed = new TreeSet<>();
    for (Path file : deck.files()) {
      String[] before = text(file).split("\n", -1);
      String[] after =
          text(folder.resolve(deck.main().getParent().relativize(file))).split("\n", -1);
      assertEquals(before.length, after.length);
      for (int line = 0; line < before.length; line++) {
        if (before[line].endsWith("0.06") && file.endsWith("SubDyn.dat")) {
          assertEquals(before[line].replace("0.06", "0.07"), after[line]);
        } else if (!before[line].equals(after[line])) {
          assertEquals(before[line].replaceFirst("\\S+", ""), after[line].replaceFirst("\\S+", ""));
          changed.add(after[line].strip().split("\\s+")[1]);
        }
      }
    }
    assertEquals(
        "[BlPitch(1), BlPitch(2), BlPitch(3), DLL_FileName, IECturbc, OutFileFmt, RandSeed1, URef,"
            + " WaveHs, WaveSeed(1)]",
        changed.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TURBULENCE_INTENSITY=0.123 SHEAR_EXPONENT=0.11 | wind.inp | IECturbc="12.3" PLExp=0.11 URef=12
          WAVE_HEIGHT=8.52 PEAK_PERIOD=12.45 WAVE_DIRECTION=4.71238898 | SeaState.dat | WaveHs=8.52 WaveTp=12.45 WaveDir=-90
          WAVE_HEIGHT=0 PEAK_PERIOD=9                    | SeaState.dat | WaveMod=0
          WAVE_DIRECTION=0 PropagationDir=30             | SeaState.dat | WaveDir=-30
          PEAK_ENHANCEMENT=1                             | SeaState.dat | WavePkShp=1
          SURFACE_CURRENT=0.6 CURRENT_DIRECTION=3.14159265359 | SeaState.dat | CurrMod=1 CurrNSV0=0.6 CurrDIV=0 CurrNSDir=180
          TOWER_STIFFNESS=1.05 TOWER_MASS=0.9            | ElastoDyn_tower.dat | AdjFASt=1.05 AdjSSSt=1.05 AdjTwMa=0.9
          YAW_ERROR=0.13962634                           | ElastoDyn.dat | NacYaw=-8
          PARKED=1                                       | ElastoDyn.dat | RotSpeed=0 BlPitch(3)=90
          PARKED=1                                       | ServoDyn.dat | PCMode=0 VSContrl=0 GenModel=1
          PARKED=1                                       | AeroDyn.dat  | Wake_Mod=0 UA_Mod=0
          GRID_LOSS_TIME=40 PitManRat(2)=4               | ServoDyn.dat | TimGenOf=100 TPitManS(3)=100.2 PitManRat(1)=8 PitManRat(2)=4 BlPitchF(1)=90
          AIR_DENSITY=1.2                                | AeroDyn.dat  | AirDens=1.2
          RotSpeed=5 ElastoDyn:YawDOF=True               | ElastoDyn.dat | RotSpeed=5 YawDOF=True
          DT=0.0125                                      | main.fst     | DT=0.0125
          """)
  void conditionsReachTheirKeys(String words, String file, String wanted, @TempDir Path folder)
      throws IOException {
    write(shared("oc3-spar"), words, folder);
    for (String pair : wanted.split(" ")) {
      assertEquals(pair.split("=")[1], value(folder.resolve(file), pair.split("=")[0]), pair);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          oc3-spar | TwrNode=10                 | Did you mean TwrNodes?
          oc3-spar | AirDens=1.2                | main.fst, line 25 and AeroDyn.dat, line
          oc3-spar | SubDyn:NDiv=2              | does not use SubDyn
          oc3-spar | TwrFile=other.dat          | names a file
          oc3-spar | ServoDyn:DLL_FileName=a.so      | names a file
          oc3-spar | TowerHt=87.6~m             | takes a plain number
          oc3-spar | TowerHt=87,6               | takes a plain number
          oc3-spar | YawDOF=yes                 | takes True or False
          oc3-spar | TMassDen=4000              | Name the row
          oc3-spar | TMassDen[12]=4000          | is beyond the 11
          oc3-spar | WaveHs=2 WAVE_HEIGHT=3     | WaveHs is set by the sea state
          oc3-spar | TMax=5                     | TMax is set by
          oc3-spar | CompHydro=0 WAVE_HEIGHT=3  | would ignore waves
          oc3-spar | CompAero=0                 | would ignore the wind
          oc3-spar | CompServo=0 GRID_LOSS_TIME=5 | would ignore a grid loss
          oc3-spar | GRID_LOSS_TIME=600         | before the end
          oc3-spar | PARKED=1 GRID_LOSS_TIME=5  | no grid to lose
          oc3-spar | YCMode=3 YAW_ERROR=0.1     | would remove the yaw error
          oc3-spar | GUST_SPEED=5 GUST_TIME=9 TURBULENCE_INTENSITY=0.1 | steady wind only
          oc3-spar | WAVE_HEIGHT=1 PEAK_PERIOD=2 | cuts off the peak
          oc3-spar | TURBULENCE_INTENSITY=0.1 TurbModel=SMOOTH | only IECKAI and IECVKM
          oc3-spar | TURBULENCE_INTENSITY=0.1 HubHt=120 | the rotor's is 90 m
          oc3-spar | TwrBsMyy                   | Did you mean TwrBsMyt?
          oc3-spar | TwHt1MLyt                  | needs NTwGages of at least 1
          oc3-spar | -ReactMYss                 | does not use SubDyn
          oc3-spar | T[4]                       | needs a line 4
          oc3-monopile | NPropSets=2            | or the occurrence
          oc3-monopile | M2N1MKye               | needs NMOutputs of at least 2
          iea15-volturnus | TIDAL_CURRENT=0.5   | no member with drag
          iea15-volturnus | WAVE_DIRECTION=0.5  | from 0 deg alone
          """)
  void whatTheDeckCannotHonourIsRefused(String deck, String words, String reason) {
    Deck known = shared(deck);
    assertSays(
        reason, assertThrows(DeckException.class, () -> Decks.plan(known, words)).getMessage());
  }

  @Test
  void channelsAreAddedToTheirModulesOnce(@TempDir Path folder) throws IOException {
    Deck deck = shared("iea15-volturnus");
    DeckRun run = Decks.plan(deck, "twrbsmyt PtfmRoll HydroFxi RtTSR T[2] AnchTen1");
    run.write(folder);
    assertEquals("FairTen2", run.channels().get("T[2]"));
    List<String> added =
        Deck.read(folder.resolve("main.fst")).summary().channels().stream()
            .filter(name -> !deck.summary().channels().contains(name))
            .toList();
    assertEquals(List.of("PtfmRoll", "RtTSR", "HydroFxi", "AnchTen1"), added);
    assertSays("\"PtfmRoll\"\nEND", text(folder.resolve("ElastoDyn.dat")));
    assertEquals(Path.of("main.outb"), run.output());
    assertEquals(Path.of("main.out"), Decks.plan(deck, "WindHubVelX").output());
  }

  @Test
  void aLongRunRepeatsNeitherWindNorWavesAndKeepsItsGenerator(@TempDir Path folder)
      throws IOException {
    Map<Value, Double> values = Map.of(Value.WIND_SPEED, 12.0, Value.TURBULENCE_INTENSITY, 0.1);
    RunSettings hours = new RunSettings(60, 10800, 1, values, Map.of(), List.of());
    DeckRun.of(shared("oc3-spar"), hours, Decks.standIns()).write(folder);
    assertEquals(10860, number(folder.resolve("wind.inp"), "AnalysisTime"));
    assertEquals(10860, number(folder.resolve("SeaState.dat"), "WaveTMax"));
    assertTrue(number(folder.resolve("ServoDyn.dat"), "TimGenOf") > 10860);
  }

  /** The span of the operating gust is that of the reference notes on HIPERWIND's Eq. 5.4. */
  @Test
  void theGustsHaveTheirShapes(@TempDir Path folder) throws IOException {
    write(shared("oc3-spar"), "GUST_SPEED=10 GUST_TIME=20 GUST_DURATION=10.5", folder);
    List<double[]> rows = rows(folder);
    assertEquals(80, rows.get(0)[0]);
    assertEquals(90.5, rows.get(rows.size() - 1)[0]);
    assertEquals(7.4, rows.stream().mapToDouble(row -> row[7]).max().orElseThrow(), 1e-5);
    assertEquals(-2.6806, rows.stream().mapToDouble(row -> row[7]).min().orElseThrow(), 1e-3);

    write(shared("oc3-spar"), "GUST_RISE=8 GUST_TIME=20 GUST_RISE_TIME=5", folder);
    rows = rows(folder);
    assertEquals(List.of(0.0, 8.0), List.of(rows.get(0)[7], rows.get(rows.size() - 1)[7]));
    assertEquals(
        List.of(80.0, 4.0), List.of(rows.get(rows.size() / 2)[0], rows.get(rows.size() / 2)[7]));
  }

  private static List<double[]> rows(Path folder) {
    return text(folder.resolve("leeway-wind.wnd"))
        .lines()
        .skip(1)
        .map(line -> List.of(line.split(" ")).stream().mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  @Test
  void noTwoSeedsAreAlike() {
    int[] seeds =
        LongStream.range(0, 50_000)
            .mapToObj(seed -> new RunSettings(0, 1, seed, Map.of(), Map.of(), List.of()))
            .flatMapToInt(run -> IntStream.of(run.windSeed(), run.waveSeed()))
            .toArray();
    assertEquals(seeds.length, IntStream.of(seeds).filter(seed -> seed > 0).distinct().count());
  }

  /** The expected values are the means of the ten-minute reference runs, of one seed each. */
  @ParameterizedTest
  @CsvSource({
    "oc3-spar, WIND_SPEED=8 TURBULENCE_INTENSITY=0.203, 9.16, 0, 13.2, 2.69",
    "oc3-spar, WIND_SPEED=12 TURBULENCE_INTENSITY=0.170, 12.03, 3.3, 20.7, 4.13",
    "oc3-spar, WIND_SPEED=18 TURBULENCE_INTENSITY=0.149, 12.08, 13.8, 13.9, 2.78",
    "iea15-volturnus, WIND_SPEED=12 TURBULENCE_INTENSITY=0.170, 7.47, 6.1, 17.5, 3.33"
  })
  void aRunStartsNearItsMeanState(
      String deck,
      String words,
      double rpm,
      double blade,
      double surge,
      double pitch,
      @TempDir Path folder)
      throws IOException {
    Path body =
        write(shared(deck), words + " SHEAR_EXPONENT=0.14", folder).resolve("ElastoDyn.dat");
    assertEquals(rpm, number(body, "RotSpeed"), 0.2);
    assertEquals(blade, number(body, "BlPitch(2)"), 1.2);
    assertEquals(surge, number(body, "PtfmSurge"), 0.15 * surge);
    assertEquals(pitch, number(body, "PtfmPitch"), 0.5);
  }

  /**
   * The reference run has 13.6 m, with the drag of the rotor and of the waves, which are left out.
   */
  @Test
  void aParkedFloaterStartsWhereItsTowersDragHoldsIt(@TempDir Path folder) throws IOException {
    write(shared("oc3-spar"), "WIND_SPEED=41 PARKED=1 SHEAR_EXPONENT=0.11", folder);
    double surge = number(folder.resolve("ElastoDyn.dat"), "PtfmSurge");
    assertTrue(surge > 10 && surge < 13.6, "surge: " + surge);
  }

  @Test
  void whatIsLeftToTheDeckIsSaid() {
    assertEquals(List.of(), Decks.plan(shared("oc3-spar"), "WATER_DEPTH=320").warnings());
    assertSays(
        "320 m is used, not the site's 200 m",
        Decks.plan(shared("oc3-spar"), "WATER_DEPTH=200").warnings().get(0));
    assertSays("mean offset", Decks.plan(shared("oc3-spar"), "PtfmMass=7e6").warnings().get(0));
  }
}
