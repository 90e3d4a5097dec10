package org.leeway.git;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.api.Git;
import org.leeway.engine.StepCatalog;
import org.leeway.parallel.Progress;

/** One person's clone of a shared repository. */
record Clone(Path root) {
  static final Author AUTHOR = new Author("Test author", "first@example.org");
  static final String LOADS = "library/loads.leeway";
  static final String MODEL =
      """
      <uncertainty:UncertaintyModel formatVersion="1" xmlns:uncertainty="urn:leeway:uncertainty" id="u" name="U">
        <variable id="s" name="S" family="normal"><argument name="mean" value="200"/><argument name="sd" value="30"/></variable>
        <variable id="x" name="X" family="normal"><argument name="mean" value="1"/><argument name="sd" value="0.1"/></variable>
      </uncertainty:UncertaintyModel>
      """;

  static Path bare(Path folder) throws Exception {
    Git.init().setBare(true).setInitialBranch("main").setDirectory(folder.toFile()).call().close();
    return folder;
  }

  static Clone empty(Path folder, String remote) throws Exception {
    Git.init().setInitialBranch("main").setDirectory(folder.toFile()).call().close();
    Clone clone = new Clone(folder);
    clone.git().setRemote(remote);
    return clone;
  }

  GitFolder git() {
    return GitFolder.holding(root).orElseThrow();
  }

  Path file(String path) {
    return root.resolve(path);
  }

  String read(String path) throws IOException {
    return Files.readString(file(path));
  }

  Clone write(String path, String text) throws IOException {
    Files.createDirectories(file(path).getParent());
    Files.writeString(file(path), text);
    return this;
  }

  Clone edit(String path, String from, String to) throws IOException {
    assertTrue(read(path).contains(from), from);
    return write(path, read(path).replace(from, to));
  }

  Clone commit(String message) throws GitException {
    git().commit(git().changes().keySet(), message, AUTHOR);
    return this;
  }

  boolean push() throws GitException {
    return git().push(Logins.NONE, Progress.NONE);
  }

  Pulled pull() throws GitException {
    return git().pull(new InstalledSteps(StepCatalog.of()), Logins.NONE, Progress.NONE);
  }

  List<String> history() throws GitException {
    return git().history(root, 100).stream().map(Revision::summary).toList();
  }
}
