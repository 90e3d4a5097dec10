package org.leeway.git.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.eclipse.jgit.api.AddCommand;
import org.eclipse.jgit.api.CommitCommand;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.Status;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryState;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.lib.UserConfig;
import org.eclipse.jgit.revwalk.RevCommit;
import org.leeway.git.Author;
import org.leeway.git.FileState;
import org.leeway.git.GitException;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.io.ModelFiles;

/** What has changed in the working folder, and commits of it. */
public final class WorkingFiles {
  private final Git git;
  private final Repository repository;

  /** The working folder of a repository. */
  public WorkingFiles(Git git) {
    this.git = git;
    repository = git.getRepository();
  }

  /** The configured author, with empty texts for what JGit would only guess. */
  public static Author author(Repository repository) {
    UserConfig user = repository.getConfig().get(UserConfig.KEY);
    return new Author(
        user.isAuthorNameImplicit() ? "" : user.getAuthorName(),
        user.isAuthorEmailImplicit() ? "" : user.getAuthorEmail());
  }

  /** The files that differ from the last commit. */
  public SortedMap<Path, FileState> changes() throws GitAPIException {
    Status status = git.status().call();
    SortedMap<Path, FileState> changes = new TreeMap<>();
    BiConsumer<Set<String>, FileState> put =
        (paths, state) -> paths.forEach(p -> changes.put(Repositories.file(repository, p), state));
    put.accept(status.getChanged(), FileState.CHANGED);
    put.accept(status.getModified(), FileState.CHANGED);
    put.accept(status.getRemoved(), FileState.DELETED);
    put.accept(status.getAdded(), FileState.NEW);
    put.accept(status.getUntracked(), FileState.NEW);
    put.accept(status.getMissing(), FileState.DELETED);
    for (String path : status.getConflicting()) {
      Path file = Repositories.file(repository, path);
      changes.put(file, isSettled(file) ? FileState.CHANGED : FileState.CONFLICT);
    }
    return changes;
  }

  /** Only for a model can Leeway tell. The conflicts of other files are git's to close. */
  private static boolean isSettled(Path file) {
    try {
      return ModelFiles.load(file).getConflicts().isEmpty();
    } catch (ModelFileException noModel) {
      return false;
    }
  }

  /** Commits some files, or ends a merge. */
  public RevCommit commit(Collection<Path> files, String message, Author author)
      throws IOException, GitAPIException, GitException {
    if (message.isBlank() || author.name().isBlank() || author.email().isBlank()) {
      throw new GitException("A commit needs a message, and the author's name and e-mail address.");
    }
    boolean merging = repository.readMergeHeads() != null;
    if (!merging && repository.getRepositoryState() != RepositoryState.SAFE) {
      throw busy(repository);
    }
    Map<Path, FileState> changes = changes();
    refuseConflicts(changes);
    Set<String> paths = new TreeSet<>(git.status().call().getConflicting());
    files.stream()
        .filter(changes::containsKey)
        .forEach(file -> paths.add(Repositories.path(repository, file)));
    if (paths.isEmpty() && !merging) {
      throw new GitException("Nothing has changed since the last commit.");
    }
    remember(author);
    CommitCommand commit = git.commit().setMessage(message.strip() + "\n");
    if (!paths.isEmpty()) {
      AddCommand add = git.add().setAll(true);
      paths.forEach(add::addFilepattern);
      add.call();
    }
    if (!merging) {
      paths.forEach(commit::setOnly);
    }
    return commit.setAuthor(author.name(), author.email()).call();
  }

  static GitException busy(Repository repository) {
    return new GitException(
        "Git is in the middle of something in this folder ("
            + repository.getRepositoryState().getDescription()
            + "). Finish or abort that with git first.");
  }

  private void refuseConflicts(Map<Path, FileState> changes) throws GitException {
    for (Map.Entry<Path, FileState> change : changes.entrySet()) {
      if (change.getValue() == FileState.CONFLICT) {
        String path = Repositories.path(repository, change.getKey());
        throw new GitException(
            path
                + " still has conflicts. "
                + (path.endsWith("." + ModelFiles.EXTENSION)
                    ? "Open it, settle them on its Conflicts page, and save."
                    : "Settle them in a text editor, then run \"git add\" on the file."));
      }
    }
  }

  private void remember(Author author) throws IOException {
    if (!author.equals(author(repository))) {
      StoredConfig config = repository.getConfig();
      config.setString("user", null, "name", author.name());
      config.setString("user", null, "email", author.email());
      config.save();
    }
  }
}
