package org.leeway.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.git.Clone.AUTHOR;
import static org.leeway.git.Clone.LOADS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.merge.Choice;
import org.leeway.merge.Difference;
import org.leeway.merge.SettingSyntax;
import org.leeway.merge.Version;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;

class GitFolderTest {
  @TempDir Path folder;
  private Clone first;
  private Clone second;

  @BeforeEach
  void share() throws Exception {
    String remote = Clone.bare(folder.resolve("shared repo.git")).toString();
    first = Clone.empty(folder.resolve("the team's studies"), remote);
    second = Clone.empty(folder.resolve("second"), remote);
    assertTrue(
        first
            .write(LOADS, Clone.MODEL)
            .write("data.csv", "a\nb\nc\nd\ne\n")
            .commit("Start")
            .push());
    second.pull();
  }

  private static void assertRefused(String words, Executable operation) {
    String message = assertThrows(GitException.class, operation).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void commitsOnlyTheChosenFiles() throws Exception {
    first.edit(LOADS, "200", "210").write("new.txt", "n").write("later.txt", "l");
    Files.delete(first.file("data.csv"));
    assertEquals(
        Map.of(
            first.file(LOADS), FileState.CHANGED,
            first.file("new.txt"), FileState.NEW,
            first.file("later.txt"), FileState.NEW,
            first.file("data.csv"), FileState.DELETED),
        first.git().changes());
    List<Path> chosen = List.of(first.file("data.csv"), first.file(LOADS), first.file("new.txt"));
    assertRefused("needs a message", () -> first.git().commit(chosen, " ", AUTHOR));
    Revision made = first.git().commit(chosen, "Raise the mean\n\nWhy.", AUTHOR);
    assertEquals(Set.of(first.file("later.txt")), first.git().changes().keySet());
    assertEquals(chosen, first.git().filesChanged(made.id(), false));
    assertEquals(AUTHOR, first.git().author());
    assertRefused("Nothing has changed", () -> first.git().commit(chosen, "Again", AUTHOR));
  }

  @Test
  void readsAFileAtAnyRevision() throws Exception {
    first.edit(LOADS, "200", "210").commit("Raise").write("other.txt", "o").commit("Other");
    Path file = first.file(LOADS);
    assertEquals(
        List.of("Raise", "Start"),
        first.git().history(file, 9).stream().map(Revision::summary).toList());
    assertEquals(
        "[variable S: mean 200 -> 210]",
        Difference.between(first.git().version(file, "HEAD~2"), Version.read("now", file))
            .toString());
    assertTrue(first.git().version(file, "HEAD~2^").isEmpty());
    assertTrue(first.git().version(first.file("other.txt"), "origin/main").isEmpty());
    assertRefused("no revision \"v9\"", () -> first.git().version(file, "v9"));
  }

  @Test
  void aPullMergesModelsByElementAndOtherFilesByLine() throws Exception {
    // The edits to the model are on one line, where git's own merge would fail.
    first.edit(LOADS, "200", "210").edit("data.csv", "a", "A").commit("Mean").push();
    second
        .edit(LOADS, "30", "35")
        .edit("data.csv", "e", "E")
        .commit("Scatter")
        .write("draft.txt", "d");
    assertRefused("Pull, then push again", second::push);

    Pulled pulled = second.pull();
    assertEquals(List.of(second.file("data.csv"), second.file(LOADS)), pulled.changed());
    assertEquals(List.of(), pulled.conflicts());
    assertEquals(Set.of(second.file("draft.txt")), second.git().changes().keySet());
    assertTrue(second.push());
    assertFalse(second.push());
    first.pull();
    assertTrue(first.read(LOADS).contains("\"210\"") && first.read(LOADS).contains("\"35\""));
    assertEquals("A\nb\nc\nd\nE\n", first.read("data.csv"));
    assertEquals("Merge origin/main", first.history().get(0));
    assertEquals(List.of(), first.pull().changed());
  }

  @Test
  void aConflictHoldsUpTheCommitUntilItIsSettled() throws Exception {
    first.edit(LOADS, "200", "210").write("new.txt", "n").commit("Up").push();
    second.edit(LOADS, "200", "190").commit("Down");
    assertEquals(List.of(second.file(LOADS)), second.pull().conflicts());
    assertEquals(FileState.CONFLICT, second.git().changes().get(second.file(LOADS)));
    assertEquals(Optional.of("Merge origin/main"), second.git().mergeMessage());
    assertRefused("still has conflicts", () -> second.commit("Too early"));
    assertRefused("not finished", second::pull);

    Model model = ModelFiles.load(second.file(LOADS));
    Choice.OURS.settle(model.getConflicts().get(0), SettingSyntax.UNKNOWN);
    ModelFiles.save(model.eResource());
    second.git().commit(List.of(), "Merge", AUTHOR);
    assertEquals(Map.of(), second.git().changes());
    assertEquals(Set.of("Merge", "Up", "Down", "Start"), Set.copyOf(second.history()));
    second.push();
    first.pull();
    assertTrue(first.read(LOADS).contains("\"190\""));
  }

  @Test
  void aPullNeverOverwritesUncommittedWork() throws Exception {
    first
        .edit(LOADS, "200", "210")
        .write("a.txt", "first")
        .write("b.txt", "first")
        .commit("Up")
        .push();
    second
        .edit(LOADS, "30", "35")
        .write("a.txt", "second")
        .write("b.txt", "second")
        .write(".gitignore", "b.txt");
    String edited = second.read(LOADS);
    assertRefused("uncommitted work in a.txt, b.txt, library/loads.leeway", second::pull);
    assertEquals(edited, second.read(LOADS));
    assertEquals("secondsecond", second.read("a.txt") + second.read("b.txt"));
    assertEquals(List.of("Start"), second.history());
  }

  @Test
  void anUncommittedFolderWhereAFileArrivesIsSpared() throws Exception {
    first.write("a", "first").write("b/c", "first").commit("Files").push();
    second.write("a/draft", "second").write("b", "second").write(".gitignore", "a\nb\n");
    assertRefused("uncommitted work in a, b/c", second::pull);
    assertEquals("secondsecond", second.read("a/draft") + second.read("b"));
  }

  @Test
  void whatLeewayCannotMergeChangesNothing() throws Exception {
    first.edit(LOADS, "200", "210").edit("data.csv", "a", "A").commit("First").push();
    second.edit("data.csv", "a", "B").commit("Second");
    assertRefused("cannot merge data.csv", second::pull);
    assertEquals(Map.of(), second.git().changes());
    assertEquals(Clone.MODEL, second.read(LOADS));
  }

  @Test
  void aLinkBrokenAcrossFilesIsReportedAfterThePull() throws Exception {
    first
        .write(LOADS, Clone.MODEL.replaceFirst("<variable id=\"x\".*", ""))
        .commit("Drop X")
        .push();
    String other =
        "<correlation id=\"c\" first=\"s\" second=\"library/loads.leeway#x\" coefficient=\"0.2\"/></unc";
    second.write("other.leeway", Clone.MODEL.replace("</unc", other)).commit("Use X");
    String notes = second.pull().notes().toString();
    assertTrue(notes.contains("other.leeway: correlation") && notes.contains("dangling"), notes);
  }

  @Test
  void branchesThatWereMergedCrosswiseMergeAgain() throws Exception {
    String spare = Clone.bare(folder.resolve("spare.git")).toString();
    String usual = first.git().remoteAddress();
    first.edit(LOADS, "200", "210").commit("First").push();
    second.git().setRemote(spare);
    second.edit(LOADS, "30", "35").commit("Second").push();
    first.git().setRemote(spare);
    second.git().setRemote(usual);
    first.pull();
    second.pull();
    first.edit(LOADS, "210", "220").commit("First again").push();
    second.edit(LOADS, "35", "40").commit("Second again").git().setRemote(spare);
    assertEquals(List.of(), second.pull().conflicts());
    assertTrue(second.read(LOADS).contains("\"220\"") && second.read(LOADS).contains("\"40\""));
  }

  @Test
  void aWrongRemoteIsSaidInWords() throws Exception {
    second.git().setRemote(folder.resolve("nowhere").toString());
    assertRefused("Check the remote's address", second::pull);
    assertRefused("Check the remote's address", second::push);
    second.git().setRemote(Clone.bare(folder.resolve("empty.git")).toString());
    assertRefused("no origin/main to pull from", second::pull);
    Clone stranger = Clone.empty(folder.resolve("stranger"), first.git().remoteAddress());
    assertRefused("Commit first", stranger::push);
    assertRefused("nothing in common", stranger.write("x", "x").commit("Other")::pull);
  }

  @Test
  void aSharedFolderThatWasEmptyOrOnAnotherBranchClonesWithItsFiles() throws Exception {
    Path other = folder.resolve("other.git");
    Git.init().setBare(true).setInitialBranch("master").setDirectory(other.toFile()).call().close();
    for (Path shared : List.of(Files.createDirectory(folder.resolve("team drive")), other)) {
      first.git().setRemote(shared.toString());
      assertTrue(first.push());
      assertEquals("ref: refs/heads/main", Files.readString(shared.resolve("HEAD")).strip());
      Clone third = Clone.empty(folder.resolve("of " + shared.getFileName()), shared.toString());
      third.pull();
      assertEquals(Clone.MODEL, third.read(LOADS));
    }
  }

  @Test
  void aPushLeavesAloneAFolderOfOtherFilesAndADefaultBranchInUse() throws Exception {
    Path shared = Path.of(first.git().remoteAddress());
    try (Git git = Git.open(first.root().toFile())) {
      git.checkout().setCreateBranch(true).setName("trial").call();
    }
    assertTrue(first.push());
    assertEquals("ref: refs/heads/main", Files.readString(shared.resolve("HEAD")).strip());

    Path drawings = Files.createDirectory(folder.resolve("drawings"));
    Files.writeString(drawings.resolve("pile.txt"), "");
    first.git().setRemote(drawings.toString());
    assertRefused("Set Up Repository changes the address", first::push);
    assertEquals(List.of("pile.txt"), List.of(drawings.toFile().list()));
  }
}
