package org.leeway.ui.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.io.ModelFiles;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Mouse;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.driver.UiTest;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.ViewIds;
import org.leeway.ui.internal.editor.Editors;

@UiTest
class WindowTest {
  @TempDir Path folder;

  @Test
  void theMenusHoldOnlyOurItems() {
    assertEquals(
        List.of("File", "Edit", "Run", "Git", "Window", "Help"),
        Ui.get(
            () ->
                Stream.of(Bench.window().getMenuBar().getItems())
                    .map(item -> item.getText().replace("&", ""))
                    .toList()));
  }

  @Test
  void preferencesOfferTheThemeAndNoPageOfTheIde() {
    Bench.menu("w", "f");
    Shell preferences = Find.dialog("Preferences");
    Tree pages = Find.control(preferences, Tree.class, tree -> tree.getItemCount() > 0);
    assertEquals(
        List.of("Appearance", "Install/Update", "Keys", "Simulations"),
        Ui.get(() -> Stream.of(pages.getItems()).map(TreeItem::getText).toList()));
    // The dialog opens on the page that was shown last.
    Mouse.click(Ui.get(() -> pages.getItem(0)));
    Find.text(preferences, "Theme");
    Bench.answer(preferences, "Cancel");
  }

  @Test
  void theStudiesViewFollowsTheDiskAndOpensFiles() throws IOException {
    Path study = Studies.write(folder);
    Bench.open(study);
    Tree tree = Find.control(Bench.view(ViewIds.STUDIES), Tree.class, any -> true);
    Files.copy(study, study.resolveSibling("copy.leeway"));

    TreeItem copy =
        Ui.waitFor(
            "the new file",
            () ->
                Stream.of(tree.getItems())
                    .flatMap(root -> Stream.of(root.getItems()))
                    .filter(item -> item.getText().equals("copy.leeway"))
                    .findFirst());
    Mouse.doubleClick(Mouse.at(copy));

    Ui.waitUntil("its editor", () -> Bench.page().getEditorReferences().length == 2);
    assertEquals(study.resolveSibling("copy.leeway"), Bench.session().file());
    Keys.press("ctrl+w");
    Ui.waitUntil(
        "the file on top to be selected",
        () -> tree.getSelectionCount() == 1 && study.equals(tree.getSelection()[0].getData()));
  }

  @Test
  void anExtensionInCapitalsIsRefusedWithItsCure() throws IOException {
    Path file = Files.move(Studies.write(folder), folder.resolve("BEAM.LEEWAY"));
    for (Executable open :
        List.<Executable>of(() -> Editors.modelFile(file), () -> ModelFiles.load(file))) {
      String reason = assertThrows(IOException.class, open).getMessage();
      assertTrue(reason.contains("in lower case. Rename the file."), reason);
    }
  }

  @Test
  void theDarkThemeLogsNothingAndBringsNoSearchField() throws IOException {
    IThemeEngine themes = Ui.get(() -> PlatformUI.getWorkbench().getService(IThemeEngine.class));
    ITheme usual = Ui.get(themes::getActiveTheme);
    try {
      Ui.run(() -> themes.setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false));
      Bench.open(Studies.write(folder));
      assertTrue(Ui.get(() -> Theme.of(Bench.window()).isDark()));
      Bench.turnTo("Uncertainty");
      assertTrue(
          Ui.get(
              () ->
                  Find.all(Bench.window(), ToolBar.class).stream()
                      .flatMap(bar -> Stream.of(bar.getItems()))
                      .noneMatch(
                          item ->
                              String.valueOf(item.getToolTipText())
                                  .startsWith("Access commands"))));
    } finally {
      Ui.run(() -> themes.setTheme(usual, false));
    }
  }

  @Test
  void theToolbarHoldsEachOfOurItemsOnce() {
    ToolItem run = Find.tool(Bench.window(), "Run All");
    assertEquals(
        List.of("Run All", "Up to Here", "Cancel", "Report"),
        Ui.get(
            () ->
                Find.all(run.getParent().getParent().getParent(), ToolBar.class).stream()
                    .flatMap(bar -> Stream.of(bar.getItems()))
                    .map(ToolItem::getText)
                    .filter(text -> !text.isEmpty())
                    .toList()));
  }
}
