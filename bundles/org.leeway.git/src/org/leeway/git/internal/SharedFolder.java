package org.leeway.git.internal;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryCache;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.util.FS;

/** A remote that is a folder on a local or mounted disk, for teams with no git server. */
final class SharedFolder {
  private final Path folder;

  private SharedFolder(Path folder) {
    this.folder = folder;
  }

  /** The folder that a repository's remote address names, if it exists. */
  static Optional<SharedFolder> at(String address, Repository from) {
    try {
      URIish uri = new URIish(address);
      return Optional.ofNullable(uri.isRemote() ? null : uri.getPath())
          .map(path -> from.getFS().resolve(from.getWorkTree(), path))
          .filter(File::isDirectory)
          .map(found -> new SharedFolder(found.toPath()));
    } catch (URISyntaxException reportedByThePush) {
      return Optional.empty();
    }
  }

  /**
   * Prepares for the first push of a branch. An empty folder becomes a bare repository, and one
   * without commits takes the branch for its default: a clone would otherwise check nothing out.
   */
  void expect(String branch) throws IOException {
    boolean empty;
    try (Stream<Path> content = Files.list(folder)) {
      empty = content.findAny().isEmpty();
    }
    if (!empty && !RepositoryCache.FileKey.isGitRepository(folder.toFile(), FS.DETECTED)) {
      return;
    }
    try (Repository shared = new FileRepositoryBuilder().setGitDir(folder.toFile()).build()) {
      if (empty) {
        shared.create(true);
      }
      if (shared.isBare() && !shared.getRefDatabase().hasRefs()) {
        shared.updateRef(Constants.HEAD).link(branch);
      }
    }
  }
}
