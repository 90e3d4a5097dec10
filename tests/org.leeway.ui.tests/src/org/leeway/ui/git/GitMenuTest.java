package org.leeway.ui.git;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.jgit.api.Git;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.engine.StepCatalog;
import org.leeway.git.Author;
import org.leeway.git.GitException;
import org.leeway.git.GitFolder;
import org.leeway.git.GitSetup;
import org.leeway.git.InstalledSteps;
import org.leeway.git.Logins;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Parameter;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowPackage;
import org.leeway.parallel.Progress;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Mouse;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.driver.UiTest;
import org.leeway.ui.editing.ActiveSession;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.ViewIds;
import org.leeway.ui.internal.PathList;

/** Two people share the example through a bare repository. One of them uses the window. */
@UiTest
class GitMenuTest {
  private static final String HISTORY = "org.leeway.ui.git.history";
  private static final Author THEIR_AUTHOR = new Author("Their side", "theirs@example.org");

  @TempDir Path folder;
  private Path study;
  private Path bare;
  private GitFolder theirs;

  @BeforeEach
  void makeFolders() throws Exception {
    study = Bench.copyExample("monopile-bending", folder.toRealPath());
    bare = folder.resolve("shared.git");
    Git.init().setBare(true).setDirectory(bare.toFile()).call().close();
    theirs = repository(Files.createDirectory(folder.resolve("theirs")));
  }

  @AfterEach
  void forgetFolder() {
    Ui.run(() -> PathList.studyFolders().remove(study.getParent()));
  }

  private GitFolder repository(Path root) throws GitException {
    GitSetup.apply(root, "leeway");
    GitFolder git = GitFolder.holding(root).orElseThrow();
    git.setRemote(bare.toString());
    return git;
  }

  private String theyPull() throws Exception {
    if (theirs.history(theirs.root(), 1).isEmpty()) {
      Files.delete(theirs.root().resolve(".gitignore"));
      Files.delete(theirs.root().resolve(".gitattributes"));
    }
    theirs.pull(new InstalledSteps(StepCatalog.of()), Logins.NONE, Progress.NONE);
    return Files.readString(theirs.root().resolve("study.leeway"));
  }

  private static void commitAndPush(GitFolder git, String message) throws GitException {
    git.commit(git.changes().keySet(), message, THEIR_AUTHOR);
    git.push(Logins.NONE, Progress.NONE);
  }

  private static Parameter parameter(Model root, String name) {
    return ((Study) root)
        .getParameters().stream().filter(p -> p.getName().equals(name)).findFirst().orElseThrow();
  }

  private static void type(String name, String value) {
    ModelSession session = Bench.session();
    Ui.run(
        () ->
            session.execute(
                new SetCommand(
                    session.domain(),
                    parameter(session.root(), name),
                    WorkflowPackage.Literals.PARAMETER__VALUE,
                    value)));
  }

  private static void waitForValue(String name, String value) {
    Ui.waitUntil(
        name + " = " + value,
        () ->
            parameter(ActiveSession.of(Bench.page()).orElseThrow().root(), name)
                .getValue()
                .equals(value));
  }

  /**
   * Waits for a dialog that says something, which a job's progress dialog does not, and answers.
   */
  private static void answer(String title, String words, String button) {
    Shell dialog =
        Ui.waitFor(
            title + ": " + words,
            () ->
                Stream.of(Ui.display().getShells())
                    .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                    .filter(shell -> Find.shownText(shell).contains(words))
                    .findFirst());
    Bench.answer(dialog, button);
  }

  private static void commit(String message) {
    Shell dialog =
        Ui.waitFor(
            "the commit dialog",
            () ->
                Stream.of(Ui.display().getShells())
                    .filter(shell -> shell.isVisible() && Find.shownText(shell).contains("E-mail"))
                    .findFirst());
    Keys.replace(Find.field(dialog, "Message"), message);
    Keys.replace(Find.field(dialog, "Author"), "Our side");
    Keys.replace(Find.field(dialog, "E-mail"), "ours@example.org");
    Find.text(dialog, "ours@example.org");
    Ui.screenshot("git-commit");
    Bench.answer(dialog, "Commit");
  }

  private void waitForLabel(String label) {
    Tree tree = Find.control(Bench.view(ViewIds.STUDIES), Tree.class, any -> true);
    Ui.waitUntil(
        label,
        () ->
            Stream.of(tree.getItems())
                .flatMap(top -> Stream.of(top.getItems()))
                .anyMatch(item -> study.equals(item.getData()) && item.getText().equals(label)));
  }

  @Test
  void setsUpCommitsPushesAndComparesRevisions() throws Exception {
    Bench.open(study);
    Bench.menu("g", "c");
    answer("Commit", "is in no git repository", "OK");
    Bench.menu("g", "s");
    Shell setUp = Find.dialog("Set Up Repository");
    Keys.replace(Find.control(setUp, Text.class, Text::getEditable), bare.toString());
    Bench.answer(setUp, "OK");
    answer("Set Up Repository", "Made a git repository.", "OK");
    waitForLabel("study.leeway (new)");
    Bench.menu("g", "c");
    commit("Start");
    waitForLabel("study.leeway");

    type("c", "0.2");
    Bench.menu("g", "c");
    answer("Commit", "must be saved first", "Save and Continue");
    waitForLabel("study.leeway (changed)");
    commit("Lower the waves");
    Bench.menu("g", "p");
    answer("Push", "Your commits are pushed.", "OK");
    assertTrue(theyPull().contains("value=\"0.2\""));

    type("gamma_r", "1.25");
    Bench.menu("g", "h");
    Control history = Bench.view(HISTORY);
    Find.text(history, "1 difference from the last commit to now");
    Find.text(history, "parameter gamma_r, Resistance safety factor");
    type("gamma_w", "1.45");
    Find.text(history, "2 differences from the last commit to now");
    Keys.press("ctrl+z");
    Find.text(history, "1 difference from the last commit to now");
    Table commits = Find.control(history, Table.class, table -> table.getItemCount() == 3);
    Mouse.click(Ui.get(() -> commits.getItem(1)));
    Find.text(history, "1 difference in commit");
    Find.text(history, "parameter c");
    Bench.menu("g", "r");
    Shell compare = Find.dialog("Compare with Revision");
    Keys.replace(Find.control(compare, Text.class, Text::getEditable), "HEAD~1");
    Bench.answer(compare, "OK");
    Find.text(history, "2 differences from HEAD~1 to now");
    Ui.screenshot("git-history");
    Ui.run(() -> Bench.page().hideView(Bench.page().findView(HISTORY)));
  }

  @Test
  void pullsByElementLosesNoEditAndSettlesAConflict() throws Exception {
    GitFolder ours = repository(study.getParent());
    commitAndPush(ours, "Start");
    theyPull();
    Model theirStudy = ModelFiles.load(theirs.root().resolve("study.leeway"));
    parameter(theirStudy, "c").setValue("0.8");
    parameter(theirStudy, "gamma_w").setValue("1.5");
    ModelFiles.save(theirStudy.eResource());
    commitAndPush(theirs, "Higher waves");

    Bench.open(study);
    type("c", "0.2");
    type("gamma_v", "1.4");
    Bench.menu("g", "l");
    answer("Pull", "must be saved first", "Cancel");
    assertTrue(Bench.isDirty());
    Bench.menu("g", "l");
    answer("Pull", "must be saved first", "Save and Continue");
    answer("Pull", "would overwrite your uncommitted work in study.leeway", "OK");
    Bench.menu("g", "c");
    commit("Lower waves");
    Bench.menu("g", "p");
    answer("Push", "Pull, then push again.", "OK");

    Bench.menu("g", "l");
    waitForValue("gamma_w", "1.5");
    Ui.screenshot("git-pull");
    answer("Pull", "There are conflicts in study.leeway", "OK");
    waitForValue("gamma_v", "1.4");
    waitForLabel("study.leeway (conflict)");
    Find.text(Bench.editor(), "Ours is 0.2 and theirs is 0.8; it was 0.5.");
    assertFalse(Bench.session().plan().orElseThrow().isRunnable());
    Ui.screenshot("git-conflict");

    Mouse.click(Find.button(Bench.editor(), "Use Theirs"));
    waitForValue("c", "0.8");
    Bench.tool("Undo");
    waitForValue("c", "0.2");
    Mouse.click(Find.button(Bench.turnTo("Conflicts"), "Use Theirs"));
    waitForValue("c", "0.8");
    assertTrue(Bench.session().plan().orElseThrow().isRunnable());
    Bench.menu("g", "c");
    answer("Commit", "must be saved first", "Save and Continue");
    commit("Take the higher waves");
    Bench.menu("g", "p");
    answer("Push", "Your commits are pushed.", "OK");
    assertEquals(Files.readString(study), theyPull());
    assertEquals(4, theirs.history(theirs.root(), 9).size());
  }

  @Test
  void theContextMenuPushesAndASlowServerLeavesTheWindowAlive() throws Exception {
    CountDownLatch mayAnswer = new CountDownLatch(1);
    List<String> logins = new CopyOnWriteArrayList<>();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String login = exchange.getRequestHeaders().getFirst("Authorization");
          if (login != null) {
            logins.add(login);
            assertDoesNotThrow(() -> mayAnswer.await());
          }
          exchange.getResponseHeaders().set("WWW-Authenticate", "Basic realm=\"git\"");
          exchange.sendResponseHeaders(login == null ? 401 : 403, -1);
          exchange.close();
        });
    server.start();
    try {
      GitFolder ours = repository(study.getParent());
      commitAndPush(ours, "Start");
      ours.setRemote("http://127.0.0.1:" + server.getAddress().getPort() + "/shared.git");
      Bench.open(study);
      waitForLabel("study.leeway");
      Tree tree = Find.control(Bench.view(ViewIds.STUDIES), Tree.class, any -> true);
      Mouse.rightClick(Mouse.at(Ui.get(() -> tree.getSelection()[0])));
      Ui.waitUntil("the context menu", () -> tree.getMenu().isVisible());
      Keys.press("g", "p");
      Shell dialog = Find.dialog("Log In");
      Keys.replace(Find.field(dialog, "User"), "ours");
      Keys.replace(Find.field(dialog, "Password or token"), "token");
      Ui.screenshot("git-login");
      Bench.answer(dialog, "OK");
      // This is asked on the UI thread, while the server keeps the push waiting.
      Ui.waitUntil("the login to arrive", () -> !logins.isEmpty());
      assertEquals("Basic b3Vyczp0b2tlbg==", logins.get(0));
      mayAnswer.countDown();
      answer("Push", "Check the remote's address, the network and your access", "OK");
    } finally {
      mayAnswer.countDown();
      server.stop(0);
    }
  }
}
