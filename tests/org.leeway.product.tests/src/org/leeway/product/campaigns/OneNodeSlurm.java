package org.leeway.product.campaigns;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.leeway.product.Product;
import org.leeway.testing.Installed;
import org.leeway.testing.Patience;

/** A real Slurm of the tests' own, on this machine alone, with arrays of at most 3. */
final class OneNodeSlurm implements AutoCloseable {
  private static final String CONFIGURATION =
      """
      ClusterName=test
      SlurmctldHost=HOST(ADDRESS)
      SlurmctldPort=FIRST_PORT
      SlurmdPort=SECOND_PORT
      CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
      SlurmUser=USER
      SlurmdUser=USER
      AuthInfo=socket=DIR/munge.sock
      StateSaveLocation=DIR
      SlurmdSpoolDir=DIR/spool
      SlurmctldPidFile=DIR/slurmctld.pid
      SlurmdPidFile=DIR/slurmd.pid
      ProctrackType=proctrack/linuxproc
      TaskPlugin=task/none
      MpiDefault=none
      SelectType=select/cons_tres
      SelectTypeParameters=CR_CPU
      SchedulerParameters=batch_sched_delay=0,sched_min_interval=0,sched_interval=1
      SlurmdParameters=config_overrides
      ReturnToService=2
      MaxArraySize=3
      NodeName=HOST NodeAddr=ADDRESS CPUs=2 State=UNKNOWN
      PartitionName=main Nodes=ALL Default=YES State=UP
      PartitionName=short Nodes=ALL State=UP
      """;
  private static final String PATH = System.getenv("PATH") + ":/usr/sbin";

  private final Path folder;
  private final Deque<Process> daemons = new ArrayDeque<>();

  /** Without Slurm the calling test is skipped, except in CI, where it fails. */
  OneNodeSlurm(Path folder) {
    this.folder = folder;
    for (String program : List.of("munged", "slurmctld", "slurmd", "sbatch")) {
      Installed.require(
          find(program).isPresent(),
          program + " is missing: install slurmctld, slurmd, slurm-client and munge");
    }
  }

  void start() throws Exception {
    // The daemons listen where the host's name leads, which Debian makes 127.0.1.1.
    String host = call("hostname", "-s");
    try (ServerSocket first = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket second = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Files.writeString(
          folder.resolve("slurm.conf"),
          CONFIGURATION
              .replace("FIRST_PORT", String.valueOf(first.getLocalPort()))
              .replace("SECOND_PORT", String.valueOf(second.getLocalPort()))
              .replace("ADDRESS", InetAddress.getByName(host).getHostAddress())
              .replace("HOST", host)
              .replace("USER", System.getProperty("user.name"))
              .replace("DIR", folder.toString()));
    }
    call("mungekey", "-c", "-k", folder + "/munge.key");
    daemon(
        "munged",
        "--foreground",
        "--force",
        "--key-file=" + folder + "/munge.key",
        "--socket=" + folder + "/munge.sock",
        "--pid-file=" + folder + "/munged.pid",
        "--seed-file=" + folder + "/munged.seed");
    Patience.until("munge", () -> Files.exists(folder.resolve("munge.sock")));
    daemon("slurmctld", "-D");
    daemon("slurmd", "-D");
    Patience.until("an idle node", () -> call("sinfo", "--noheader", "--format=%T").equals("idle"));
  }

  Map<String, String> environment() {
    return Map.of("SLURM_CONF", folder + "/slurm.conf");
  }

  /** What one of Slurm's commands prints. */
  String call(String... words) throws IOException, InterruptedException {
    return Product.run(folder, environment(), located(words)).out().strip();
  }

  private void daemon(String... words) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(located(words))
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(words[0] + ".log").toFile());
    builder.environment().putAll(environment());
    daemons.push(builder.start());
  }

  private static List<String> located(String... words) {
    return Stream.concat(Stream.of(find(words[0]).orElseThrow()), Stream.of(words).skip(1))
        .toList();
  }

  private static Optional<String> find(String program) {
    return Stream.of(PATH.split(":"))
        .map(each -> each + "/" + program)
        .filter(file -> new File(file).canExecute())
        .findFirst();
  }

  @Override
  public void close() throws IOException, InterruptedException {
    if (daemons.size() == 3) {
      call("scancel", "--user=" + System.getProperty("user.name"));
    }
    for (Process daemon : daemons) {
      daemon.destroy();
      if (!daemon.waitFor(10, TimeUnit.SECONDS)) {
        daemon.destroyForcibly().waitFor();
      }
    }
  }
}
