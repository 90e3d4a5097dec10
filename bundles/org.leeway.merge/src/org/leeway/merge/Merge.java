package org.leeway.merge;

import java.util.List;
import org.leeway.merge.internal.LayoutVersions;
import org.leeway.merge.internal.ModelVersions;
import org.leeway.model.base.Conflict;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.io.ModelFiles;

/** The three-way merge of a model or a layout, by element and property. */
public final class Merge {
  private final Version result;
  private final List<Conflict> conflicts;
  private final List<String> notes;

  private Merge(Version result, List<Conflict> conflicts, List<String> notes) {
    this.result = result;
    this.conflicts = List.copyOf(conflicts);
    this.notes = List.copyOf(notes);
  }

  /**
   * Merges two versions of a file. No other file is read, and links keep their spelling.
   *
   * @param base what both started from; empty if both added the file
   * @throws ModelFileException if a version cannot be read, or the two are not of one kind
   */
  public static Merge of(Version base, Version ours, Version theirs, SettingSyntax syntax)
      throws ModelFileException {
    if (ours.isLayout() || theirs.isLayout()) {
      LayoutVersions.Merged merged = LayoutVersions.merge(base, ours, theirs);
      return new Merge(Version.of(ours.name(), merged.bytes()), List.of(), merged.notes());
    }
    ModelVersions.Merged merged = ModelVersions.merge(base, ours, theirs, syntax);
    Version result = Version.of(ours.name(), ModelFiles.toBytes(merged.model().eResource()));
    return new Merge(result, merged.model().getConflicts(), merged.notes());
  }

  /** The merged file. It opens even if there are conflicts, and holds both sides of each. */
  public Version result() {
    return result;
  }

  /** The conflicts that the merged file holds, including any that a side had left unsettled. */
  public List<Conflict> conflicts() {
    return conflicts;
  }

  /** What the merge decided by itself and users should know, such as a new name for a step. */
  public List<String> notes() {
    return notes;
  }
}
