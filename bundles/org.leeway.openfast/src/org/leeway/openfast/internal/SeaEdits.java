package org.leeway.openfast.internal;

import static org.leeway.openfast.internal.Part.HYDRODYN;
import static org.leeway.openfast.internal.Part.SEASTATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leeway.openfast.internal.RunSettings.Value;

/** Gives a run its waves and its current. */
final class SeaEdits {
  private static final String WAVES = "the sea state";
  private static final String CURRENT = "the current";
  private static final double SURFACE_LAYER = 20;
  private static final double SAME = 0.005;

  /** The heading is the second number on a line of WAMIT's .3 file, and the third in a QTF. */
  private static final int QTF_HEADING = 2;

  private static final Pattern DRAG = Pattern.compile("(Simpl|Dpth|Member)?(Ax)?Cd[AB12]*");

  private final Copy copy;
  private final RunSettings run;

  SeaEdits(Copy copy, RunSettings run) {
    this.copy = copy;
    this.run = run;
  }

  /** Into (-180, 180], as SeaState needs. */
  static double wrapped(double degrees) {
    double rounded = Math.rint(degrees * 1e6) / 1e6;
    return rounded - 360 * Math.ceil((rounded - 180) / 360);
  }

  /** Whether anything in the model feels a current: potential flow does not. */
  static boolean hasDrag(Copy copy) {
    InputFile hydro = copy.file(HYDRODYN);
    return hydro.numberOr("NMembers", 0) > 0
        && hydro.lines().stream()
            .flatMap(line -> line.values().stream())
            .map(Word::text)
            .filter(DRAG.asMatchPredicate())
            .flatMap(heading -> hydro.columns(heading).stream().flatMap(List::stream))
            .anyMatch(cell -> cell.number().orElse(0) > 0);
  }

  void apply() {
    double current =
        Stream.of(Value.TIDAL_CURRENT, Value.SURFACE_CURRENT, Value.UNIFORM_CURRENT)
            .mapToDouble(kind -> run.or(kind, 0))
            .sum();
    if (!copy.uses(SEASTATE) || !copy.uses(HYDRODYN)) {
      if (run.or(Value.WAVE_HEIGHT, 0) > 0 || current > 0) {
        throw new DeckException(
            copy.file(Part.MAIN).name()
                + " has CompSeaSt or CompHydro off, so it would ignore waves and current."
                + " Set them to 0, or use an offshore deck.");
      }
      return;
    }
    if (current > 0 && !hasDrag(copy)) {
      throw new DeckException(
          copy.file(HYDRODYN).name()
              + " has no member with drag, so it would ignore the current. Set that to 0.");
    }
    compare(Value.WATER_DEPTH, "WtrDpth", "depth", " m");
    compare(Value.WATER_DENSITY, "WtrDens", "density", " kg/m^3");
    waves();
    current(current);
  }

  private void compare(Value value, String key, String what, String unit) {
    double own = copy.file(SEASTATE).numberOr(key, copy.file(Part.MAIN).number(key));
    double site = run.or(value, own);
    if (Math.abs(site - own) > SAME * own) {
      copy.warnings.add(
          ("The deck's water "
                  + what
                  + " of "
                  + Word.spell(own)
                  + unit
                  + " is used, not the site's ")
              + (Word.spell(site) + unit + "."));
    }
  }

  private void waves() {
    if (run.find(Value.WAVE_HEIGHT).isPresent()) {
      double height = run.or(Value.WAVE_HEIGHT, 0);
      copy.require(SEASTATE, "WaveMod", height > 0 ? 2 : 0, WAVES);
      if (height == 0) {
        still();
        return;
      }
      copy.require(SEASTATE, "WaveHs", height, WAVES);
    }
    InputFile sea = copy.file(SEASTATE);
    Word model = sea.value("WaveMod");
    if (!model.bare().equals("2") && run.find(Value.PEAK_PERIOD).isPresent()) {
      throw new DeckException(
          sea.place(model) + ": these waves have no peak period. Give the wave height too.");
    }
    if (model.bare().equals("0")) {
      return;
    }
    run.find(Value.PEAK_PERIOD).ifPresent(this::period);
    run.find(Value.PEAK_ENHANCEMENT)
        .ifPresent(gamma -> copy.require(SEASTATE, "WavePkShp", gamma, "the site's wave model"));
    if (run.find(Value.WAVE_DIRECTION).isPresent()) {
      if (model.bare().equals("6")) {
        throw new DeckException(sea.place(model) + ": waves from files cannot be turned.");
      }
      copy.require(SEASTATE, "WaveDir", direction(Value.WAVE_DIRECTION), WAVES);
      faultOfHeading(copy, direction(Value.WAVE_DIRECTION))
          .ifPresent(
              fault -> {
                throw new DeckException(fault);
              });
    }
    copy.require(SEASTATE, "WaveSeed(1)", run.waveSeed(), "the run's seed");
    // Fortran's own generator gives other seas under other compilers.
    copy.require(SEASTATE, "WaveSeed(2)", "RANLUX", "the run's seed");
    if (sea.number("WaveTMax") < run.end()) {
      copy.require(SEASTATE, "WaveTMax", Math.ceil(run.end()), "the run's length");
    }
  }

  /** OpenFAST refuses these in still water. */
  private void still() {
    for (String key : List.of("ConstWaveMod", "MCFD")) {
      if (copy.file(SEASTATE).has(key)) {
        copy.require(SEASTATE, key, 0, WAVES);
      }
    }
  }

  private void period(double period) {
    InputFile sea = copy.file(SEASTATE);
    double peak = 2 * Math.PI / period;
    double highest = Math.min(sea.number("WvHiCOff"), Math.PI / sea.number("WaveDT"));
    if (peak <= sea.number("WvLowCOff") || peak >= highest) {
      throw new DeckException(
          (sea.name() + " cuts off the peak of waves of " + Word.spell(period))
              + " s. Set the keys WvLowCOff, WvHiCOff and WaveDT to take it in.");
    }
    copy.require(SEASTATE, "WaveTp", period, WAVES);
  }

  /** Why waves cannot come at an angle: second-order loads are often tabulated for one alone. */
  static Optional<String> faultOfHeading(Copy copy, double degrees) {
    InputFile hydro = copy.file(HYDRODYN);
    if (degrees == 0 || hydro.numberOr("PotMod", 0) != 1) {
      return Optional.empty();
    }
    for (String key : List.of("MnDrift", "NewmanApp", "DiffQTF", "SumQTF")) {
      long number = Math.round(hydro.numberOr(key, 0));
      String extension = "." + number + (key.equals("SumQTF") ? "s" : "d");
      for (Path table : FileSearch.members(copy.path(HYDRODYN), hydro.value("PotFile"))) {
        if (table.toString().endsWith(extension)) {
          DoubleSummaryStatistics known = headings(table);
          if (known.getMin() == known.getMax() && known.getMin() != degrees) {
            return Optional.of(
                (table.getFileName() + " has second-order loads for waves from ")
                    + (Word.spell(known.getMin()) + " deg alone.")
                    + (" Set the key " + key + " to 0 for other directions."));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static DoubleSummaryStatistics headings(Path table) {
    try (Stream<String> lines = Files.lines(table, StandardCharsets.ISO_8859_1)) {
      return lines
          .flatMap(line -> Arrays.stream(line.strip().split("\\s+", 4)).skip(QTF_HEADING).limit(1))
          .flatMapToDouble(text -> new Word(0, 0, text).number().stream())
          .summaryStatistics();
    } catch (IOException | UncheckedIOException fault) {
      throw new DeckException(table + " cannot be read (" + fault + ").");
    }
  }

  private void current(double speed) {
    boolean given =
        Stream.of(Value.TIDAL_CURRENT, Value.SURFACE_CURRENT, Value.UNIFORM_CURRENT)
            .anyMatch(run.values()::containsKey);
    if (given) {
      copy.require(SEASTATE, "CurrMod", speed > 0 ? 1 : 0, CURRENT);
    }
    if (speed > 0) {
      if (copy.file(SEASTATE).value("WaveMod").bare().equals("6")) {
        throw new DeckException("Waves from files (WaveMod 6) take no current. Set it to 0.");
      }
      copy.require(SEASTATE, "CurrSSV0", run.or(Value.TIDAL_CURRENT, 0), CURRENT);
      copy.require(SEASTATE, "CurrNSV0", run.or(Value.SURFACE_CURRENT, 0), CURRENT);
      copy.require(SEASTATE, "CurrDIV", run.or(Value.UNIFORM_CURRENT, 0), CURRENT);
      if (run.or(Value.SURFACE_CURRENT, 0) > 0) {
        copy.suggest(SEASTATE, "CurrNSRef", SURFACE_LAYER);
      }
    }
    boolean turned = speed > 0 || run.find(Value.CURRENT_DIRECTION).isPresent();
    if (turned && copy.file(SEASTATE).number("CurrMod") == 1) {
      for (String key : List.of("CurrSSDir", "CurrNSDir", "CurrDIDir")) {
        copy.require(SEASTATE, key, direction(Value.CURRENT_DIRECTION), CURRENT);
      }
    }
  }

  private double direction(Value fromWind) {
    return wrapped(WindEdits.heading(copy) + Math.toDegrees(run.or(fromWind, 0)));
  }
}
