package org.leeway.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GitSetupTest {
  @TempDir Path folder;

  @Test
  void keepsWhatIsThereAndChangesNothingTheSecondTime() throws Exception {
    Clone clone = Clone.empty(folder, "elsewhere");
    clone.write(".gitignore", "*.bak\r\n!results/").write(".gitattributes", "*.png binary\n");
    clone.write("deep/study.leeway", "");
    assertEquals(
        3,
        GitSetup.apply(folder.resolve("deep"), "/opt/the team's 100% tools/leeway")
            .changes()
            .size());
    assertEquals(
        "*.bak\r\n!results/\r\n\r\n# Leeway can compute these again.\r\n.leeway-cache/\r\n.leeway-*.tmp\r\n",
        clone.read(".gitignore"));
    assertTrue(clone.read(".gitattributes").startsWith("*.png binary\n\n#"));
    assertEquals("elsewhere", clone.git().remoteAddress());
    try (Git git = Git.open(folder.toFile())) {
      assertEquals(
          "'/opt/the team'\\''s 100%% tools/leeway' merge --path=%P %O %A %B",
          git.getRepository().getConfig().getString("merge", "leeway", "driver"));
    }
    assertEquals(List.of(), GitSetup.apply(folder, "/opt/the team's 100% tools/leeway").changes());
    assertEquals(1, GitSetup.apply(folder, "leeway").changes().size());
  }

  @Test
  void makesARepositoryThatIgnoresResultsAndCaches() throws Exception {
    Clone clone = new Clone(folder);
    clone
        .write("a/study.leeway", "")
        .write("a/results/report.html", "")
        .write("a/.leeway-cache/x", "");
    GitSetup.apply(folder, "leeway");
    assertEquals(
        Set.of(
            clone.file(".gitattributes"), clone.file(".gitignore"), clone.file("a/study.leeway")),
        clone.git().changes().keySet());
    assertThrows(GitException.class, () -> GitSetup.apply(folder.resolve("missing"), "leeway"));
  }
}
