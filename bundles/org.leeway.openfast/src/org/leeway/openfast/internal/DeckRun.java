package org.leeway.openfast.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.leeway.openfast.internal.Installation.Program;

/** One run of a deck: a copy with the run's values, and the commands that compute it. Immutable. */
public final class DeckRun {
  /** Both formats keep NaN, which packing would hide. The binary one cuts long names short. */
  private static final int UNPACKED_BINARY = 4;

  private static final int TEXT = 1;
  private static final int LONGEST_BINARY_NAME = 10;

  private final Copy copy;
  private final List<List<String>> commands = new ArrayList<>();
  private final Map<String, String> channels = new LinkedHashMap<>();

  private DeckRun(Deck deck, RunSettings run, Installation programs) {
    copy = new Copy(deck);
    // The main file's switches first: they say which files the other keys may be in.
    Map<String, String> keys = new TreeMap<>(run.keys());
    keys.keySet().stream()
        .sorted((one, other) -> Boolean.compare(!isSwitch(one), !isSwitch(other)))
        .forEach(key -> NamedKeys.set(copy, key, keys.getOrDefault(key, "")));
    Completeness.check(copy);
    copy.mendReferences();
    setClock(run);
    Optional<Path> field = new WindEdits(copy, run).apply();
    new SeaEdits(copy, run).apply();
    new TurbineEdits(copy, run).apply();
    setOutputs(run.channels());
    if (copy.uses(Part.CONTROLLER)) {
      String library = '"' + controller(programs).toString() + '"';
      copy.require(Part.SERVODYN, "DLL_FileName", library, "the controller");
    }
    field.ifPresent(input -> commands.add(command(programs, Program.TURBSIM, input)));
    commands.add(command(programs, Program.OPENFAST, deck.main()));
  }

  /**
   * Plans a run. Nothing is written or started.
   *
   * @throws DeckException if the deck cannot honour a setting, or a file or a program is missing
   */
  public static DeckRun of(Deck deck, RunSettings settings, Installation programs) {
    return new DeckRun(deck, settings, programs);
  }

  private static boolean isSwitch(String key) {
    return key.matches("(?i)(.*:)?\\s*Comp\\w+\\s*");
  }

  private void setClock(RunSettings run) {
    InputFile main = copy.file(Part.MAIN);
    copy.require(Part.MAIN, "TMax", run.end(), "the start-up and the duration");
    if (main.number("TStart") > run.startUp()) {
      copy.require(Part.MAIN, "TStart", run.startUp(), "the start-up");
    }
    if (main.isOn("Linearize")) {
      copy.require(Part.MAIN, "Linearize", "False", "Leeway");
    }
  }

  private void setOutputs(List<String> names) {
    OutputLists lists = new OutputLists(copy);
    names.forEach(name -> channels.put(name, name.equals("Time") ? name : lists.add(name)));
    copy.require(Part.MAIN, "OutFileFmt", isText() ? TEXT : UNPACKED_BINARY, "Leeway");
    if (isText()) {
      copy.require(Part.MAIN, "OutFmt", "\"ES15.7E2\"", "Leeway");
      copy.require(Part.MAIN, "TabDelim", "True", "Leeway");
    }
    // No reduction reads the outputs at every blade node, which can be most of the file.
    for (Part part : List.of(Part.ELASTODYN, Part.AERODYN)) {
      if (copy.uses(part) && copy.file(part).has("BldNd_BladesOut")) {
        copy.suggest(part, "BldNd_BladesOut", 0);
      }
    }
  }

  private boolean isText() {
    return channels.values().stream().anyMatch(name -> name.length() > LONGEST_BINARY_NAME);
  }

  private Path controller(Installation programs) {
    Optional<Path> own = copy.deck.library();
    if (own.isPresent()) {
      return own.get();
    }
    InputFile servo = copy.file(Part.SERVODYN);
    if (Rosco.of(copy).isEmpty()) {
      // If its input is missing or is no text, that is the fault to name.
      Word input = servo.value(Part.CONTROLLER.key);
      InputFile.read(
          FileSearch.resolve(copy.path(Part.SERVODYN), input)
              .orElseThrow(() -> Copy.missing(servo, input)));
      Word name = servo.value("DLL_FileName");
      throw new DeckException(
          (servo.place(name) + ": the controller \"" + FileSearch.name(name) + "\" is not there")
              + " for this system, and its input is not ROSCO's. Correct the name.");
    }
    return programs.require(Program.CONTROLLER);
  }

  private List<String> command(Installation programs, Program program, Path input) {
    // A name that starts with a dash would be taken for an option.
    return List.of(programs.require(program).toString(), "./" + copy.placed(input));
  }

  static Path withExtension(Path file, String extension) {
    return file.resolveSibling(
        String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + "." + extension);
  }

  /** Writes the copy into a folder. Large tables are linked where the system can. */
  public void write(Path folder) throws IOException {
    copy.write(folder);
    Files.deleteIfExists(folder.resolve(output()));
  }

  /** The programs with their arguments, to be started in that folder one after the other. */
  public List<List<String>> commands() {
    return List.copyOf(commands);
  }

  /** The file of time series, from that folder. Its clock includes the start-up. */
  public Path output() {
    return withExtension(copy.placed(copy.deck.main()), isText() ? "out" : "outb");
  }

  /** For each channel that was asked for, its name in the output, whose case may differ. */
  public Map<String, String> channels() {
    return new LinkedHashMap<>(channels);
  }

  /** What the reader of its results should know. */
  public List<String> warnings() {
    return List.copyOf(copy.warnings);
  }
}
