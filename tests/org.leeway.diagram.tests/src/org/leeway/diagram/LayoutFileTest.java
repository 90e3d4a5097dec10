package org.leeway.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.diagram.internal.layout.Layout;
import org.leeway.diagram.internal.layout.LayoutFile;
import org.leeway.diagram.internal.layout.Place;
import org.leeway.diagram.internal.scene.Arranger;
import org.leeway.model.io.ModelFiles;

class LayoutFileTest {
  private static final Layout LAYOUT =
      new Layout(Map.of("sorm", Place.at(288.4, -112), "note", new Place(0, 8, 320)));
  private static final String TEXT =
      "leeway-layout 1\n\nnote x=0 y=8 width=320\n\nsorm x=288 y=-112\n";

  @Test
  void writesWholeNumbersInTheOrderOfTheIds() {
    assertEquals(TEXT, LayoutFile.text(LAYOUT));
  }

  @Test
  void readsWhatWindowsEditorsMakeOfIt() {
    String windows = Character.toString(0xFEFF) + TEXT.replace("\n", "\r\n");
    assertEquals(new LayoutFile(LAYOUT, Optional.empty()), LayoutFile.parse(windows));
  }

  @Test
  void liesBesideItsStudy() {
    assertEquals(Path.of("a.b/pile.v2.layout"), LayoutFile.pathFor(Path.of("a.b/pile.v2.leeway")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"form x=1", "form x=1.5 y=2", "form x=99999999999 y=0", "\0\1", "<a/>"})
  void damagedLineCostsOnlyItsOwnPlace(String line) {
    assertEquals(
        new LayoutFile(LAYOUT, Optional.of("Line 6 is damaged.")), LayoutFile.parse(TEXT + line));
  }

  @Test
  void conflictLeftByGitKeepsOurPlace() {
    String merged = TEXT + "<<<<<<< ours\nform x=1 y=2\n=======\nform x=3 y=4\n>>>>>>> theirs\n";
    LayoutFile read = LayoutFile.parse(merged);
    assertEquals(Optional.of(Place.at(1, 2)), read.layout().of("form"));
    assertTrue(read.fault().isPresent());
  }

  @Test
  void newerFormatIsNotGuessedAt() {
    LayoutFile read = LayoutFile.parse(TEXT.replace("layout 1", "layout 2"));
    assertEquals(Layout.EMPTY, read.layout());
    assertTrue(read.fault().orElseThrow().contains("newer release"));
  }

  @Test
  void theExampleHasAWholeLayoutAsTheEditorWritesIt() throws IOException {
    Path file =
        Path.of(System.getProperty("leeway.checkout"), "examples/monopile-bending/study.leeway");
    Layout complete =
        Arranger.complete(ModelFiles.loadStudy(file), LayoutFile.beside(file).layout());
    assertEquals(LayoutFile.text(complete), Files.readString(LayoutFile.pathFor(file)));
  }

  @Test
  void everyPlaceCanBeReadBack() {
    Layout far = new Layout(Map.of("far", Place.at(1e9, -1e9)));
    assertEquals(far, LayoutFile.parse(LayoutFile.text(far)).layout());
  }
}
