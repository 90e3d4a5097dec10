package org.leeway.git.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.merge.MergeStrategy;
import org.eclipse.jgit.merge.ResolveMerger;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.TreeFilter;
import org.leeway.git.GitException;
import org.leeway.merge.Merge;
import org.leeway.merge.SettingSyntax;
import org.leeway.merge.Version;
import org.leeway.model.io.ModelFileException;

/**
 * Merges two commits in memory. JGit calls no merge drivers, so the models and layouts are merged
 * first, and put into both sides before JGit merges the rest.
 */
final class CommitMerge {
  /** A model with conflicts, and its blobs in the base, ours and theirs. */
  record Unsettled(String path, FileMode mode, List<ObjectId> stages) {}

  final List<Unsettled> unsettled = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  private final Repository repository;
  private final ObjectInserter inserter;
  private final SettingSyntax syntax;

  CommitMerge(Repository repository, ObjectInserter inserter, SettingSyntax syntax) {
    this.repository = repository;
    this.inserter = inserter;
    this.syntax = syntax;
  }

  /** The commits from which two have parted; several if they have been merged crosswise. */
  static List<RevCommit> bases(Repository repository, ObjectId ours, ObjectId theirs)
      throws IOException {
    try (RevWalk walk = new RevWalk(repository)) {
      walk.setRevFilter(RevFilter.MERGE_BASE);
      walk.markStart(List.of(walk.parseCommit(ours), walk.parseCommit(theirs)));
      List<RevCommit> bases = new ArrayList<>();
      walk.forEach(bases::add);
      return bases;
    }
  }

  /** The merged tree. */
  ObjectId tree(ObjectId ours, ObjectId theirs) throws IOException, GitException {
    ObjectId base = base(ours, theirs);
    ObjectId ourTree = repository.parseCommit(ours).getTree();
    ObjectId theirTree = repository.parseCommit(theirs).getTree();
    Map<String, ObjectId> merged =
        mergeModels(repository.parseCommit(base).getTree(), ourTree, theirTree);
    ResolveMerger merger = (ResolveMerger) MergeStrategy.RESOLVE.newMerger(repository, true);
    merger.setBase(base);
    if (!merger.merge(with(ourTree, merged), with(theirTree, merged))) {
      throw new GitException(
          "Leeway cannot merge "
              + String.join(", ", merger.getUnmergedPaths())
              + ": both sides changed the same lines, or one deleted or renamed what the other"
              + " changed. Nothing was changed. Run \"git pull\" in a terminal to merge by hand.");
    }
    return merger.getResultTreeId();
  }

  private ObjectId base(ObjectId ours, ObjectId theirs) throws IOException, GitException {
    List<RevCommit> bases = bases(repository, ours, theirs);
    if (bases.isEmpty()) {
      throw new GitException(
          "The remote's history has nothing in common with this one. Check the remote's address.");
    }
    ObjectId base = bases.get(0);
    for (RevCommit next : bases.subList(1, bases.size())) {
      CommitBuilder joint = new CommitBuilder();
      joint.setTreeId(new CommitMerge(repository, inserter, syntax).tree(base, next));
      joint.setParentIds(base, next);
      joint.setAuthor(next.getAuthorIdent());
      joint.setCommitter(next.getCommitterIdent());
      base = inserter.insert(joint);
      inserter.flush();
    }
    return base;
  }

  private Map<String, ObjectId> mergeModels(ObjectId base, ObjectId ours, ObjectId theirs)
      throws IOException, GitException {
    Map<String, ObjectId> merged = new HashMap<>();
    try (TreeWalk walk = new TreeWalk(repository)) {
      walk.reset(base, ours, theirs);
      walk.setRecursive(true);
      walk.setFilter(TreeFilter.ANY_DIFF);
      while (walk.next()) {
        List<ObjectId> ids = List.of(walk.getObjectId(0), walk.getObjectId(1), walk.getObjectId(2));
        if (Version.isModelOrLayout(walk.getNameString())
            && isFile(walk.getFileMode(1))
            && isFile(walk.getFileMode(2))
            && new HashSet<>(ids).size() == 3) {
          merged.put(
              walk.getPathString(), mergeModel(walk.getPathString(), walk.getFileMode(1), ids));
        }
      }
    }
    return merged;
  }

  private static boolean isFile(FileMode mode) {
    return (mode.getBits() & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
  }

  private ObjectId mergeModel(String path, FileMode mode, List<ObjectId> ids)
      throws IOException, GitException {
    try {
      Merge merge =
          Merge.of(
              History.blob(repository, path + " (base)", ids.get(0)),
              History.blob(repository, path + " (ours)", ids.get(1)),
              History.blob(repository, path + " (theirs)", ids.get(2)),
              syntax);
      merge.notes().forEach(note -> notes.add(path + ": " + note));
      if (!merge.conflicts().isEmpty()) {
        unsettled.add(new Unsettled(path, mode, ids));
      }
      return inserter.insert(Constants.OBJ_BLOB, merge.result().bytes());
    } catch (ModelFileException unreadable) {
      throw new GitException(unreadable.getMessage() + " Nothing was changed.", unreadable);
    }
  }

  private ObjectId with(ObjectId tree, Map<String, ObjectId> blobs) throws IOException {
    try (ObjectReader reader = repository.newObjectReader()) {
      DirCache entries = DirCache.read(reader, tree);
      blobs.forEach((path, blob) -> entries.getEntry(path).setObjectId(blob));
      ObjectId changed = entries.writeTree(inserter);
      inserter.flush();
      return changed;
    }
  }
}
