package org.leeway.git;

import java.nio.file.Path;
import java.util.List;

/** What a pull has done. */
public final class Pulled {
  private final List<Path> changed;
  private final List<Path> conflicts;
  private final List<String> notes;

  /** The files that were changed, those of them that hold conflicts, and remarks for the user. */
  public Pulled(List<Path> changed, List<Path> conflicts, List<String> notes) {
    this.changed = List.copyOf(changed);
    this.conflicts = List.copyOf(conflicts);
    this.notes = List.copyOf(notes);
  }

  /** The files that were written or deleted. */
  public List<Path> changed() {
    return changed;
  }

  /** The models that hold conflicts. If there are any, the merge waits for a commit. */
  public List<Path> conflicts() {
    return conflicts;
  }

  /** What the merge decided by itself, and the errors that validation finds afterwards. */
  public List<String> notes() {
    return notes;
  }
}
