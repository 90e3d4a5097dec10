package org.leeway.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.leeway.reliability.Estimate;

/** The stages of a run of {@link Auto}, each charged with the calls since the one before. */
final class Journal {
  private final Run run;
  private final List<RareResult.Stage> stages = new ArrayList<>();
  private long charged;

  Journal(Run run) {
    this.run = run;
  }

  void add(String name, Optional<Estimate> estimate, String finding) {
    stages.add(new RareResult.Stage(name, run.calls() - charged, estimate, finding));
    charged = run.calls();
  }

  void add(String name, String finding) {
    add(name, Optional.empty(), finding);
  }

  List<RareResult.Stage> stages() {
    return stages;
  }
}
