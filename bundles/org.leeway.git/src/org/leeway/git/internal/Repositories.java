package org.leeway.git.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;

/** Finds and opens repositories, and converts between their paths and the disk's. */
public final class Repositories {
  private Repositories() {}

  /** The top folder of the working tree that holds a path, spelled as the path spells it. */
  public static Optional<Path> root(Path path) {
    for (Path at = path.toAbsolutePath().normalize(); at != null; at = at.getParent()) {
      Path git = at.resolve(Constants.DOT_GIT);
      if (Files.isRegularFile(git) || Files.exists(git.resolve(Constants.HEAD))) {
        return Optional.of(at);
      }
    }
    return Optional.empty();
  }

  /** Opens the repository of a working tree. The caller closes it. */
  public static Repository open(Path root) throws IOException {
    return new FileRepositoryBuilder().setWorkTree(root.toFile()).setMustExist(true).build();
  }

  static Path file(Repository repository, String path) {
    return repository.getWorkTree().toPath().resolve(path);
  }

  /** A file's path in the repository; empty for the top folder. */
  static String path(Repository repository, Path file) {
    Path relative = repository.getWorkTree().toPath().relativize(file.toAbsolutePath().normalize());
    return relative.toString().replace(File.separatorChar, '/');
  }
}
