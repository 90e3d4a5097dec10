package org.leeway.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.lib.Repository;
import org.leeway.git.internal.Faults;
import org.leeway.git.internal.History;
import org.leeway.git.internal.Pull;
import org.leeway.git.internal.Remote;
import org.leeway.git.internal.Repositories;
import org.leeway.git.internal.WorkingFiles;
import org.leeway.merge.Version;
import org.leeway.parallel.Progress;

/**
 * The working folder of a git repository. It holds nothing open. Its methods read the disk or the
 * network, so call them off the UI thread.
 */
public final class GitFolder {
  private final Path root;

  private interface Work<T> {
    T in(Git git) throws IOException, GitAPIException, GitException;
  }

  private GitFolder(Path root) {
    this.root = root;
  }

  /** The repository that holds a file or folder, if one does. This is quick. */
  public static Optional<GitFolder> holding(Path path) {
    return Repositories.root(path).map(GitFolder::new);
  }

  /** The top folder. */
  public Path root() {
    return root;
  }

  /** The name of the branch, or the hash of the commit if none is checked out. */
  public String branch() throws GitException {
    return run("Reading the branch", git -> git.getRepository().getBranch());
  }

  /** The files that differ from the last commit, but for ignored ones. */
  public SortedMap<Path, FileState> changes() throws GitException {
    return run("Looking for changes", git -> new WorkingFiles(git).changes());
  }

  /** The message for the commit that will end a merge; empty if no merge is under way. */
  public Optional<String> mergeMessage() throws GitException {
    return run(
        "Reading the state",
        git ->
            git.getRepository().readMergeHeads() == null
                ? Optional.empty()
                : Optional.of(
                    Objects.toString(git.getRepository().readMergeCommitMsg(), "Merge")
                        .lines()
                        .findFirst()
                        .orElse("Merge")));
  }

  /** The author that git is configured with; the parts that it lacks are empty. */
  public Author author() throws GitException {
    return run("Reading the author", git -> WorkingFiles.author(git.getRepository()));
  }

  /**
   * Commits some files, and remembers the author for this clone. The commit that ends a merge also
   * holds all that the merge brought, and is refused while a conflict is unsettled.
   */
  public Revision commit(Collection<Path> files, String message, Author author)
      throws GitException {
    return run(
        "The commit",
        git -> History.revision(new WorkingFiles(git).commit(files, message, author)));
  }

  /** The newest commits that changed a file, or anything in a folder, newest first. */
  public List<Revision> history(Path path, int most) throws GitException {
    return run("Reading the history", git -> new History(git).of(path, most));
  }

  /**
   * A file as it was; empty if it did not exist.
   *
   * @param revision a hash, branch, tag or expression such as {@code HEAD~2}
   */
  public Version version(Path file, String revision) throws GitException {
    return run("Reading " + revision, git -> new History(git).version(file, revision));
  }

  /** The files in which a revision differs from its first parent, or else from the folder now. */
  public List<Path> filesChanged(String revision, boolean sinceThen) throws GitException {
    return run("Reading " + revision, git -> new History(git).filesChanged(revision, sinceThen));
  }

  /** The address of the repository to pull from and push to; empty if there is none. */
  public String remoteAddress() throws GitException {
    return run("Reading the remote", git -> Remote.address(git.getRepository()));
  }

  /** Names the repository to pull from and push to. */
  public void setRemote(String address) throws GitException {
    run("Setting the remote", git -> Remote.set(git.getRepository(), address));
  }

  /**
   * Fetches the branch and merges it: models and layouts by element, other files by line. If that
   * would touch a file that is not committed, or a file that is no model conflicts, it changes
   * nothing.
   */
  public Pulled pull(InstalledSteps steps, Logins logins, Progress progress) throws GitException {
    return run("The pull", git -> new Pull(git, steps).from(new Remote(git, logins, progress)));
  }

  /** Sends the branch's commits, and tells whether there were any. It never overwrites others'. */
  public boolean push(Logins logins, Progress progress) throws GitException {
    return run("The push", git -> new Remote(git, logins, progress).push());
  }

  private <T> T run(String what, Work<T> work) throws GitException {
    try (Repository repository = Repositories.open(root)) {
      return work.in(Git.wrap(repository));
    } catch (IOException | GitAPIException | JGitInternalException | IllegalArgumentException e) {
      throw Faults.of(what, e);
    }
  }
}
