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
  private Clone ann;
  private Clone bob;

  @BeforeEach
  void share() throws Exception {
    String remote = Clone.bare(folder.resolve("shared repo.git")).toString();
    ann = Clone.empty(folder.resolve("ann's studies"), remote);
    bob = Clone.empty(folder.resolve("bob"), remote);
    assertTrue(
        ann.write(LOADS, Clone.MODEL).write("data.csv", "a\nb\nc\nd\ne\n").commit("Start").push());
    bob.pull();
  }

  private static void assertRefused(String words, Executable operation) {
    String message = assertThrows(GitException.class, operation).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void commitsOnlyTheChosenFiles() throws Exception {
    ann.edit(LOADS, "200", "210").write("new.txt", "n").write("later.txt", "l");
    Files.delete(ann.file("data.csv"));
    assertEquals(
        Map.of(
            ann.file(LOADS), FileState.CHANGED,
            ann.file("new.txt"), FileState.NEW,
            ann.file("later.txt"), FileState.NEW,
            ann.file("data.csv"), FileState.DELETED),
        ann.git().changes());
    List<Path> chosen = List.of(ann.file("data.csv"), ann.file(LOADS), ann.file("new.txt"));
    assertRefused("needs a message", () -> ann.git().commit(chosen, " ", AUTHOR));
    Revision made = ann.git().commit(chosen, "Raise the mean\n\nWhy.", AUTHOR);
    assertEquals(Set.of(ann.file("later.txt")), ann.git().changes().keySet());
    assertEquals(chosen, ann.git().filesChanged(made.id(), false));
    assertEquals(AUTHOR, ann.git().author());
    assertRefused("Nothing has changed", () -> ann.git().commit(chosen, "Again", AUTHOR));
  }

  @Test
  void readsAFileAtAnyRevision() throws Exception {
    ann.edit(LOADS, "200", "210").commit("Raise").write("other.txt", "o").commit("Other");
    Path file = ann.file(LOADS);
    assertEquals(
        List.of("Raise", "Start"),
        ann.git().history(file, 9).stream().map(Revision::summary).toList());
    assertEquals(
        "[variable S: mean 200 -> 210]",
        Difference.between(ann.git().version(file, "HEAD~2"), Version.read("now", file))
            .toString());
    assertTrue(ann.git().version(file, "HEAD~2^").isEmpty());
    assertTrue(ann.git().version(ann.file("other.txt"), "origin/main").isEmpty());
    assertRefused("no revision \"v9\"", () -> ann.git().version(file, "v9"));
  }

  @Test
  void aPullMergesModelsByElementAndOtherFilesByLine() throws Exception {
    // The edits to the model are on one line, where git's own merge would fail.
    ann.edit(LOADS, "200", "210").edit("data.csv", "a", "A").commit("Mean").push();
    bob.edit(LOADS, "30", "35")
        .edit("data.csv", "e", "E")
        .commit("Scatter")
        .write("draft.txt", "d");
    assertRefused("Pull, then push again", bob::push);

    Pulled pulled = bob.pull();
    assertEquals(List.of(bob.file("data.csv"), bob.file(LOADS)), pulled.changed());
    assertEquals(List.of(), pulled.conflicts());
    assertEquals(Set.of(bob.file("draft.txt")), bob.git().changes().keySet());
    assertTrue(bob.push());
    assertFalse(bob.push());
    ann.pull();
    assertTrue(ann.read(LOADS).contains("\"210\"") && ann.read(LOADS).contains("\"35\""));
    assertEquals("A\nb\nc\nd\nE\n", ann.read("data.csv"));
    assertEquals("Merge origin/main", ann.history().get(0));
    assertEquals(List.of(), ann.pull().changed());
  }

  @Test
  void aConflictHoldsUpTheCommitUntilItIsSettled() throws Exception {
    ann.edit(LOADS, "200", "210").write("new.txt", "n").commit("Up").push();
    bob.edit(LOADS, "200", "190").commit("Down");
    assertEquals(List.of(bob.file(LOADS)), bob.pull().conflicts());
    assertEquals(FileState.CONFLICT, bob.git().changes().get(bob.file(LOADS)));
    assertEquals(Optional.of("Merge origin/main"), bob.git().mergeMessage());
    assertRefused("still has conflicts", () -> bob.commit("Too early"));
    assertRefused("not finished", bob::pull);

    Model model = ModelFiles.load(bob.file(LOADS));
    Choice.OURS.settle(model.getConflicts().get(0), SettingSyntax.UNKNOWN);
    ModelFiles.save(model.eResource());
    bob.git().commit(List.of(), "Merge", AUTHOR);
    assertEquals(Map.of(), bob.git().changes());
    assertEquals(Set.of("Merge", "Up", "Down", "Start"), Set.copyOf(bob.history()));
    bob.push();
    ann.pull();
    assertTrue(ann.read(LOADS).contains("\"190\""));
  }

  @Test
  void aPullNeverOverwritesUncommittedWork() throws Exception {
    ann.edit(LOADS, "200", "210").write("a.txt", "ann").write("b.txt", "ann").commit("Up").push();
    bob.edit(LOADS, "30", "35")
        .write("a.txt", "bob")
        .write("b.txt", "bob")
        .write(".gitignore", "b.txt");
    String edited = bob.read(LOADS);
    assertRefused("uncommitted work in a.txt, b.txt, library/loads.leeway", bob::pull);
    assertEquals(edited, bob.read(LOADS));
    assertEquals("bobbob", bob.read("a.txt") + bob.read("b.txt"));
    assertEquals(List.of("Start"), bob.history());
  }

  @Test
  void anUncommittedFolderWhereAFileArrivesIsSpared() throws Exception {
    ann.write("a", "ann").write("b/c", "ann").commit("Files").push();
    bob.write("a/draft", "bob").write("b", "bob").write(".gitignore", "a\nb\n");
    assertRefused("uncommitted work in a, b/c", bob::pull);
    assertEquals("bobbob", bob.read("a/draft") + bob.read("b"));
  }

  @Test
  void whatLeewayCannotMergeChangesNothing() throws Exception {
    ann.edit(LOADS, "200", "210").edit("data.csv", "a", "A").commit("Ann").push();
    bob.edit("data.csv", "a", "B").commit("Bob");
    assertRefused("cannot merge data.csv", bob::pull);
    assertEquals(Map.of(), bob.git().changes());
    assertEquals(Clone.MODEL, bob.read(LOADS));
  }

  @Test
  void aLinkBrokenAcrossFilesIsReportedAfterThePull() throws Exception {
    ann.write(LOADS, Clone.MODEL.replaceFirst("<variable id=\"x\".*", "")).commit("Drop X").push();
    String other =
        "<correlation id=\"c\" first=\"s\" second=\"library/loads.leeway#x\" coefficient=\"0.2\"/></unc";
    bob.write("other.leeway", Clone.MODEL.replace("</unc", other)).commit("Use X");
    String notes = bob.pull().notes().toString();
    assertTrue(notes.contains("other.leeway: correlation") && notes.contains("dangling"), notes);
  }

  @Test
  void branchesThatWereMergedCrosswiseMergeAgain() throws Exception {
    String second = Clone.bare(folder.resolve("second.git")).toString();
    String first = ann.git().remoteAddress();
    ann.edit(LOADS, "200", "210").commit("Ann").push();
    bob.git().setRemote(second);
    bob.edit(LOADS, "30", "35").commit("Bob").push();
    ann.git().setRemote(second);
    bob.git().setRemote(first);
    ann.pull();
    bob.pull();
    ann.edit(LOADS, "210", "220").commit("Ann again").push();
    bob.edit(LOADS, "35", "40").commit("Bob again").git().setRemote(second);
    assertEquals(List.of(), bob.pull().conflicts());
    assertTrue(bob.read(LOADS).contains("\"220\"") && bob.read(LOADS).contains("\"40\""));
  }

  @Test
  void aWrongRemoteIsSaidInWords() throws Exception {
    bob.git().setRemote(folder.resolve("nowhere").toString());
    assertRefused("Check the remote's address", bob::pull);
    assertRefused("Check the remote's address", bob::push);
    bob.git().setRemote(Clone.bare(folder.resolve("empty.git")).toString());
    assertRefused("no origin/main to pull from", bob::pull);
    Clone stranger = Clone.empty(folder.resolve("stranger"), ann.git().remoteAddress());
    assertRefused("Commit first", stranger::push);
    assertRefused("nothing in common", stranger.write("x", "x").commit("Other")::pull);
  }
}
