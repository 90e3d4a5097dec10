package org.leeway.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A campaign of an external program, a shell script whose load is (-U, seed, U) kN at 0, 300 and
 * 600 s. It notes each start in the file {@code starts}. A file {@code fault-U} makes the run at
 * that wind speed execute the file's commands before it writes its output.
 */
public final class StandInSolver {
  private static final String SCRIPT =
      """
      read -r wind seed <case.txt
      home=$(dirname "$0")
      echo "$wind" >>"$home/starts"
      printf '%s\\n' "$1" >argument.txt
      middle=$seed end=600
      [ ! -f "$home/fault-$wind" ] || . "$home/fault-$wind"
      printf 'Time [s],Load [kN],Other [m]\\n0,-%s,1\\n%s,%s,2\\n%s,%s,3\\n' \\
        "$wind" "$((end / 2))" "$middle" "$end" "$wind" >out.csv
      """;

  /** Text that a shell would take for commands. */
  public static final String ARGUMENT = "it's $(touch hacked); `touch hacked` \"x\"";

  private static final String STUDY =
      """
      <workflow:Study formatVersion="1" xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
          xmlns:workflow="urn:leeway:workflow" id="test" name="Test">
        <step id="cases" name="Cases" type="org.leeway.table-file">
          <setting name="file" value="cases.csv"/>
          <output id="cases.out" name="table" type="org.leeway.table"/>
        </step>
        <step id="extremes" name="Extremes" type="org.leeway.extremes">
          <setting name="channels" value="Load"/>
          <output id="extremes.out" name="reduction" type="org.leeway.reduction"/>
        </step>
        <step id="solver" name="Solver" type="org.leeway.external-program">
          <setting name="program" value="sh"/>
          <setting name="script" value="solver.sh"/>
          <setting name="arguments"><row><cell name="argument" value="ARGUMENT"/></row></setting>
          <setting name="templates"><row><cell name="file" value="case.txt"/></row></setting>
          <setting name="output" value="out.csv"/>
          <setting name="start-up" value="0 s"/>
          <input id="solver.in" name="reductions" type="org.leeway.reduction"/>
          <output id="solver.out" name="source" type="org.leeway.load-source"/>
        </step>
        <step id="campaign" name="Campaign" type="org.leeway.campaign">
          <input id="campaign.source" name="source" type="org.leeway.load-source"/>
          <input id="campaign.table" name="table" type="org.leeway.table"/>
          <output id="campaign.out" name="table" type="org.leeway.table"/>
        </step>
        <wire source="extremes.out" target="solver.in"/>
        <wire source="solver.out" target="campaign.source"/>
        <wire source="cases.out" target="campaign.table"/>
      </workflow:Study>
      """;

  private final Path folder;

  private StandInSolver(Path folder) {
    this.folder = folder;
  }

  /** Writes the study, with runs at 10, 20, ... m/s. */
  public static StandInSolver write(Path folder, int runs) throws IOException {
    Files.createDirectories(folder);
    StringBuilder cases = new StringBuilder("wind_speed [m/s]\n");
    for (int run = 1; run <= runs; run++) {
      cases.append(10 * run + "\n");
    }
    Files.writeString(folder.resolve("cases.csv"), cases);
    Files.writeString(folder.resolve("solver.sh"), SCRIPT);
    Files.writeString(folder.resolve("case.txt"), "{{wind_speed [m/s]}} {{seed}}\n");
    Files.writeString(
        folder.resolve("study.leeway"),
        STUDY.replace("ARGUMENT", ARGUMENT.replace("\"", "&quot;")));
    return new StandInSolver(folder);
  }

  /** The study's file. */
  public Path study() {
    return folder.resolve("study.leeway");
  }

  /** Has the run at a wind speed execute commands, or none. */
  public void setFault(int wind, String commands) throws IOException {
    Files.writeString(folder.resolve("fault-" + wind), commands + "\n");
  }

  /** Has a run wait, with a child process, until the file {@code go} exists. */
  public void hold(int wind) throws IOException {
    setFault(
        wind,
        "sleep 300 & echo $! >\"$home/child\"\nuntil [ -f \"$home/go\" ]; do sleep 0.1; done; kill $!");
  }

  /** Lets the runs that are held go on. */
  public void release() throws IOException {
    Files.writeString(folder.resolve("go"), "");
  }

  /** The child process of a run that is held, if it is alive and no zombie. */
  public Optional<ProcessHandle> child() {
    try {
      return ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("child")).strip()))
          .filter(process -> process.info().command().isPresent());
    } catch (IOException | NumberFormatException notYet) {
      return Optional.empty();
    }
  }

  /** The wind speed of every start so far, in rising order. */
  public List<Integer> starts() throws IOException {
    Path file = folder.resolve("starts");
    return Files.exists(file)
        ? Files.readAllLines(file).stream().map(Integer::valueOf).sorted().toList()
        : List.of();
  }

  /** The files of a name in the runs' folders. */
  public List<Path> filesNamed(String name) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.endsWith(name)).toList();
    }
  }
}
