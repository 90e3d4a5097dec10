package org.leeway.git.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.Status;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheCheckout;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryState;
import org.eclipse.jgit.revwalk.RevCommit;
import org.leeway.git.GitException;
import org.leeway.git.InstalledSteps;
import org.leeway.git.Pulled;
import org.leeway.model.Links;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.io.ModelFiles;

/** Brings a remote branch into the working folder. Nothing is written until all of it can be. */
public final class Pull {
  private final Git git;
  private final Repository repository;
  private final InstalledSteps steps;

  /** A pull into a repository. */
  public Pull(Git git, InstalledSteps steps) {
    this.git = git;
    this.steps = steps;
    repository = git.getRepository();
  }

  /** Fetches and merges. */
  public Pulled from(Remote remote) throws IOException, GitAPIException, GitException {
    if (repository.readMergeHeads() != null) {
      throw new GitException("The last merge is not finished. Settle its conflicts and commit.");
    }
    if (repository.getRepositoryState() != RepositoryState.SAFE) {
      throw WorkingFiles.busy(repository);
    }
    Optional<ObjectId> fetched = remote.fetch();
    if (fetched.isEmpty()) {
      throw new GitException(
          "There is no " + remote.label() + " to pull from yet. Push to make it.");
    }
    RevCommit theirs = repository.parseCommit(fetched.get());
    ObjectId head = repository.resolve(Constants.HEAD);
    if (head == null) {
      return advance(Optional.empty(), theirs);
    }
    RevCommit ours = repository.parseCommit(head);
    List<RevCommit> bases = CommitMerge.bases(repository, ours, theirs);
    if (bases.contains(theirs)) {
      return new Pulled(List.of(), List.of(), List.of());
    }
    return bases.contains(ours)
        ? advance(Optional.of(ours), theirs)
        : merge(ours, theirs, "Merge " + remote.label() + "\n");
  }

  private Pulled advance(Optional<RevCommit> ours, RevCommit theirs)
      throws IOException, GitAPIException, GitException {
    List<Path> changed = checkOut(ours.map(RevCommit::getTree), theirs.getTree());
    moveHead(ours.isPresent() ? ours.get() : ObjectId.zeroId(), theirs, "pull: fast-forward");
    return new Pulled(changed, List.of(), List.of());
  }

  private Pulled merge(RevCommit ours, RevCommit theirs, String message)
      throws IOException, GitAPIException, GitException {
    try (ObjectInserter inserter = repository.newObjectInserter()) {
      CommitMerge merge = new CommitMerge(repository, inserter, steps);
      ObjectId tree = merge.tree(ours, theirs);
      List<Path> changed = checkOut(Optional.of(ours.getTree()), tree);
      repository.writeOrigHead(ours);
      if (merge.unsettled.isEmpty()) {
        CommitBuilder commit = new CommitBuilder();
        commit.setTreeId(tree);
        commit.setParentIds(ours, theirs);
        commit.setAuthor(new PersonIdent(repository));
        commit.setCommitter(commit.getAuthor());
        commit.setMessage(message);
        ObjectId id = inserter.insert(commit);
        inserter.flush();
        moveHead(ours, id, "pull: merge");
      } else {
        repository.writeMergeCommitMsg(message);
        repository.writeMergeHeads(List.of(theirs));
        markUnmerged(merge.unsettled);
      }
      List<String> notes = new ArrayList<>(merge.notes);
      notes.addAll(errors(tree, changed));
      return new Pulled(
          changed,
          merge.unsettled.stream().map(each -> Repositories.file(repository, each.path())).toList(),
          notes);
    }
  }

  private List<Path> checkOut(Optional<ObjectId> from, ObjectId to)
      throws IOException, GitAPIException, GitException {
    List<String> paths = History.differences(repository, to, from);
    refuseUncommitted(paths, from);
    DirCache index = repository.lockDirCache();
    try {
      DirCacheCheckout checkout =
          from.isPresent()
              ? new DirCacheCheckout(repository, from.get(), index, to)
              : new DirCacheCheckout(repository, index, to);
      checkout.setFailOnConflict(true);
      checkout.checkout();
    } finally {
      index.unlock();
    }
    return paths.stream().map(path -> Repositories.file(repository, path)).toList();
  }

  private void refuseUncommitted(List<String> paths, Optional<ObjectId> head)
      throws IOException, GitAPIException, GitException {
    Status status = git.status().call();
    Set<String> dirty = status.getUncommittedChanges();
    Set<String> committed =
        new HashSet<>(
            head.isEmpty()
                ? List.of()
                : History.differences(repository, head.get(), Optional.empty()));
    List<String> inTheWay = new ArrayList<>();
    for (String path : paths) {
      if (dirty.contains(path) || (!committed.contains(path) && isOccupied(path, committed))) {
        inTheWay.add(path);
      }
    }
    if (!inTheWay.isEmpty()) {
      throw new GitException(
          "The pull would overwrite your uncommitted work in "
              + String.join(", ", inTheWay)
              + ", so nothing was changed. Commit it, then pull again to merge.");
    }
  }

  /**
   * Whether files that are in no commit stand where a new one goes. Unlike git, ignored ones too.
   */
  private boolean isOccupied(String path, Set<String> committed) throws IOException {
    Path file = Repositories.file(repository, path);
    Path there = file;
    while (!Files.exists(there, LinkOption.NOFOLLOW_LINKS)) {
      there = there.getParent();
    }
    if (!there.equals(file) && Files.isDirectory(there)) {
      return false;
    }
    try (Stream<Path> files = Files.walk(there)) {
      return files
          .filter(each -> !Files.isDirectory(each, LinkOption.NOFOLLOW_LINKS))
          .anyMatch(each -> !committed.contains(Repositories.path(repository, each)));
    }
  }

  private void moveHead(ObjectId from, ObjectId to, String why) throws IOException, GitException {
    RefUpdate update = repository.updateRef(Constants.HEAD);
    update.setExpectedOldObjectId(from);
    update.setNewObjectId(to);
    update.setRefLogMessage(why, false);
    RefUpdate.Result result = update.update();
    if (result != RefUpdate.Result.FAST_FORWARD && result != RefUpdate.Result.NEW) {
      throw new GitException(
          "The files were pulled, but another git program holds the branch. Commit, and pull again.");
    }
  }

  /** Leaves the index as git's own merge would, so that either can finish or abort this one. */
  private void markUnmerged(List<CommitMerge.Unsettled> files) throws IOException {
    Set<String> paths = files.stream().map(CommitMerge.Unsettled::path).collect(Collectors.toSet());
    DirCache index = repository.lockDirCache();
    try {
      DirCacheBuilder builder = index.builder();
      IntStream.range(0, index.getEntryCount())
          .mapToObj(index::getEntry)
          .filter(entry -> !paths.contains(entry.getPathString()))
          .forEach(builder::add);
      for (CommitMerge.Unsettled file : files) {
        for (int stage = 1; stage <= file.stages().size(); stage++) {
          DirCacheEntry entry = new DirCacheEntry(file.path(), stage);
          entry.setFileMode(file.mode());
          entry.setObjectId(file.stages().get(stage - 1));
          if (!entry.getObjectId().equals(ObjectId.zeroId())) {
            builder.add(entry);
          }
        }
      }
      builder.commit();
    } finally {
      index.unlock();
    }
  }

  /** Validates the models that changed or link to one that did, now that all files are in place. */
  private Set<String> errors(ObjectId tree, List<Path> changed) throws IOException {
    Set<String> errors = new LinkedHashSet<>();
    Set<Path> names = changed.stream().map(Path::getFileName).collect(Collectors.toSet());
    for (String path : History.differences(repository, tree, Optional.empty())) {
      Path file = Repositories.file(repository, path);
      try {
        if (path.endsWith("." + ModelFiles.EXTENSION)) {
          Model model = ModelFiles.load(file);
          Links.roots(model);
          // By the resources, since a link to something deleted leads to no root.
          if (model.eResource().getResourceSet().getResources().stream()
              .map(each -> URI.decode(each.getURI().lastSegment()))
              .anyMatch(name -> names.contains(Path.of(name)))) {
            steps
                .errors(model)
                .forEach(e -> errors.add(path + ": " + e.place() + ": " + e.message()));
          }
        }
      } catch (ModelFileException unreadable) {
        if (changed.contains(file)) {
          errors.add(path + ": " + unreadable.reason());
        }
      }
    }
    return errors;
  }
}
