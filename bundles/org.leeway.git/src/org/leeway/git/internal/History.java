package org.leeway.git.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.LogCommand;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.TreeFilter;
import org.leeway.git.GitException;
import org.leeway.git.Revision;
import org.leeway.merge.Version;

/** Reads commits and the files in them. */
public final class History {
  private final Git git;
  private final Repository repository;

  /** The history of a repository. */
  public History(Git git) {
    this.git = git;
    repository = git.getRepository();
  }

  /** What users see of a commit. */
  public static Revision revision(RevCommit commit) {
    PersonIdent author = commit.getAuthorIdent();
    return new Revision(
        commit.name(), commit.getShortMessage(), author.getName(), author.getWhenAsInstant());
  }

  /** The newest commits of the branch that changed a file or folder. */
  public List<Revision> of(Path file, int most) throws IOException, GitAPIException {
    List<Revision> revisions = new ArrayList<>();
    if (repository.resolve(Constants.HEAD) != null) {
      LogCommand log = git.log().setMaxCount(most);
      String path = Repositories.path(repository, file);
      if (!path.isEmpty()) {
        log.addPath(path);
      }
      log.call().forEach(commit -> revisions.add(revision(commit)));
    }
    return revisions;
  }

  /** A file at a revision. The parent of the first commit has no files. */
  public Version version(Path file, String revision) throws IOException, GitException {
    String path = Repositories.path(repository, file);
    boolean beforeAll =
        revision.endsWith("^")
            && commit(revision.substring(0, revision.length() - 1)).getParentCount() == 0;
    String name = path + " at " + revision;
    if (beforeAll) {
      return Version.of(name, new byte[0]);
    }
    try (TreeWalk walk = TreeWalk.forPath(repository, path, commit(revision).getTree())) {
      return blob(repository, name, walk == null ? ObjectId.zeroId() : walk.getObjectId(0));
    }
  }

  static Version blob(Repository repository, String name, ObjectId id) throws IOException {
    try {
      return Version.of(
          name,
          id.equals(ObjectId.zeroId())
              ? new byte[0]
              : repository.open(id, Constants.OBJ_BLOB).getBytes());
    } catch (LargeObjectException large) {
      throw new IOException(name + " is too large for a model file", large);
    }
  }

  /** The files that a revision changed, or those that have changed since. */
  public List<Path> filesChanged(String revision, boolean sinceThen)
      throws IOException, GitAPIException, GitException {
    RevCommit commit = commit(revision);
    Set<Path> files = new TreeSet<>();
    Optional<ObjectId> other = Optional.empty();
    if (sinceThen) {
      files.addAll(new WorkingFiles(git).changes().keySet());
      other = Optional.of(commit(Constants.HEAD).getTree());
    } else if (commit.getParentCount() > 0) {
      other = Optional.of(commit(commit.getParent(0).name()).getTree());
    }
    differences(repository, commit.getTree(), other)
        .forEach(path -> files.add(Repositories.file(repository, path)));
    return List.copyOf(files);
  }

  /** The paths at which two trees differ; all the paths of one if there is no other. */
  static List<String> differences(Repository repository, ObjectId tree, Optional<ObjectId> other)
      throws IOException {
    List<String> paths = new ArrayList<>();
    try (TreeWalk walk = new TreeWalk(repository)) {
      walk.setRecursive(true);
      walk.addTree(tree);
      if (other.isPresent()) {
        walk.addTree(other.get());
        walk.setFilter(TreeFilter.ANY_DIFF);
      }
      while (walk.next()) {
        paths.add(walk.getPathString());
      }
    }
    return paths;
  }

  private RevCommit commit(String revision) throws IOException, GitException {
    String unknown = "There is no revision \"" + revision + "\". Give a commit, a branch or a tag.";
    try {
      ObjectId id = repository.resolve(revision);
      if (id == null) {
        throw new GitException(unknown);
      }
      return repository.parseCommit(id);
    } catch (RevisionSyntaxException | IncorrectObjectTypeException | MissingObjectException e) {
      throw new GitException(unknown, e);
    }
  }
}
