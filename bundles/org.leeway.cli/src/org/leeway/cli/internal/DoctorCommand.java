package org.leeway.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.leeway.openfast.internal.Installation;
import org.leeway.openfast.internal.Installation.Program;
import org.leeway.step.Status;
import org.leeway.step.data.Data;
import picocli.CommandLine.Command;

/** {@code leeway doctor}. */
@Command(
    name = "doctor",
    description =
        "Say what was found of OpenFAST, TurbSim, ROSCO and Slurm, and how to get the rest.")
final class DoctorCommand implements Callable<Integer> {
  private static final List<String> SLURM = List.of("sbatch", "squeue", "scancel");
  private static final List<String> CONFIGURATIONS =
      List.of(
          "/etc/slurm/slurm.conf",
          "/etc/slurm-llnl/slurm.conf",
          "/usr/local/etc/slurm.conf",
          "/run/slurm/conf/slurm.conf");

  /** The state is ok, missing, broken or untested; the advice is empty for ok. */
  record Finding(
      String key, String name, String state, String version, String path, String advice) {
    Data toData() {
      return Data.builder()
          .put("name", name)
          .put("state", state)
          .put("version", version)
          .put("path", path)
          .put("advice", advice)
          .build();
    }
  }

  private final LeewayCommand root;

  DoctorCommand(LeewayCommand root) {
    this.root = root;
  }

  @Override
  public Integer call() {
    Installation system = Installation.system();
    List<Finding> findings = examine(system);
    if (root.json) {
      Data.Builder programs = Data.builder();
      findings.forEach(each -> programs.put(each.key, each.toData()));
      Data answer =
          Data.builder()
              .put("status", Status.OK.key())
              .put("programs", programs.build())
              .putTexts("decks", system.shippedNames())
              .build();
      root.terminal.out().println(answer.toJson());
    } else {
      print(findings, system.shippedNames());
    }
    // Leeway works without any of them.
    return LeewayCommand.DONE;
  }

  private void print(List<Finding> findings, List<String> decks) {
    root.terminal.table(
        "",
        findings.stream()
            .map(each -> List.of(each.name, each.state, each.version, each.path))
            .toList());
    findings.stream()
        .filter(each -> !each.advice.isEmpty())
        .forEach(each -> root.terminal.out().println("\n" + each.advice));
    if (!decks.isEmpty()) {
      root.terminal.out().println("\nDecks that came with ROSCO, as a Load source names them:");
      decks.forEach(deck -> root.terminal.out().println("  " + deck));
    }
  }

  static List<Finding> examine(Installation system) {
    List<Finding> findings = new ArrayList<>();
    findings.add(examine(system, Program.OPENFAST, "openfast", "4."));
    findings.add(examine(system, Program.TURBSIM, "turbsim", "4."));
    findings.add(examine(system, Program.CONTROLLER, "controller", "2.10."));
    findings.add(slurm(system));
    return findings;
  }

  private static Finding examine(Installation system, Program program, String key, String tested) {
    String name = program.label();
    Optional<Path> file = system.find(program);
    if (file.isEmpty()) {
      return new Finding(key, name, "missing", "", "", system.whyMissing(program));
    }
    String path = file.get().toString();
    String version = system.version(program).orElse("");
    if (version.isEmpty()) {
      String advice = path + " does not start, or states no version of " + name + ". ";
      return new Finding(key, name, "broken", "", path, advice + program.cure());
    }
    if (!version.startsWith(tested)) {
      String advice = "Leeway is tested with " + name + " " + tested + "x, not " + version + ". ";
      return new Finding(key, name, "untested", version, path, advice + program.cure());
    }
    return new Finding(key, name, "ok", version, path, "");
  }

  /** It asks only for the version, so no cluster is contacted. */
  private static Finding slurm(Installation system) {
    List<String> lacking = SLURM.stream().filter(each -> system.onPath(each).isEmpty()).toList();
    if (!lacking.isEmpty()) {
      return new Finding(
          "slurm",
          "Slurm",
          "missing",
          "",
          "",
          ("Slurm is needed only for \"--executor slurm\". The PATH lacks "
                  + String.join(", ", lacking))
              + ". Run Leeway on a cluster's login node, or install the package slurm-client.");
    }
    String path = system.onPath(SLURM.get(0)).orElseThrow().toString();
    Optional<String> version = slurmVersion(path);
    if (version.isEmpty()) {
      return new Finding("slurm", "Slurm", "broken", "", path, path + " states no version.");
    }
    boolean configured =
        system.has("SLURM_CONF") || CONFIGURATIONS.stream().map(Path::of).anyMatch(Files::exists);
    return new Finding(
        "slurm",
        "Slurm",
        configured ? "ok" : "untested",
        version.get(),
        path,
        configured
            ? ""
            : "No slurm.conf is in the usual places. If \"sinfo\" lists no cluster, run Leeway on a"
                + " login node, or set SLURM_CONF.");
  }

  /** Even for its version, sbatch wants a configuration, and would search the network for one. */
  private static Optional<String> slurmVersion(String sbatch) {
    try {
      Path stub = Files.createTempFile("leeway", ".conf");
      try {
        Files.writeString(stub, "ClusterName=none\nSlurmctldHost=localhost\n");
        return Installation.answer(List.of("env", "SLURM_CONF=" + stub, sbatch, "--version"))
            .stream()
            .flatMap(text -> Stream.of(text.split("\\s+")))
            .filter(word -> word.matches("\\d+\\.\\d.*"))
            .findFirst();
      } finally {
        Files.delete(stub);
      }
    } catch (IOException noTemporaryFile) {
      return Optional.empty();
    }
  }
}
