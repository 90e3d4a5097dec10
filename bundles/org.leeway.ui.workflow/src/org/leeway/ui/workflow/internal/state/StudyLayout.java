package org.leeway.ui.workflow.internal.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.Command;
import org.leeway.diagram.internal.layout.Layout;
import org.leeway.diagram.internal.layout.LayoutFile;
import org.leeway.diagram.internal.scene.Arranger;
import org.leeway.model.base.Element;
import org.leeway.model.workflow.Study;
import org.leeway.ui.editing.Companion;

/** The layout file of an open study, and the places that stand in for those that it lacks. */
final class StudyLayout implements Companion {
  private Layout stored = Layout.EMPTY;
  private LayoutFile read = LayoutFile.parse("");

  /** Kept apart from the stored places, so that opening a study changes nothing. */
  private Layout arranged = Layout.EMPTY;

  @Override
  public Path file(Path modelFile) {
    return LayoutFile.pathFor(modelFile);
  }

  @Override
  public void load(Optional<String> text) {
    read = LayoutFile.parse(text.orElse(""));
    stored = read.layout();
  }

  @Override
  public String text() {
    return LayoutFile.text(stored);
  }

  /** What is wrong with the file, until an edit has replaced its content. */
  Optional<String> fault() {
    return stored == read.layout() ? read.fault() : Optional.empty();
  }

  /** A place for each step and note of the study as it is now. */
  Layout complete(Study study) {
    List<Element> elements = Layout.placeable(study);
    Layout complete = Arranger.complete(study, arranged.with(stored).only(elements));
    arranged =
        arranged.with(
            complete.only(elements.stream().filter(e -> stored.of(e).isEmpty()).toList()));
    return complete;
  }

  /** The command that makes a layout the stored one. */
  Command storing(String label, Layout layout) {
    return new AbstractCommand(label) {
      private final Layout before = stored;

      @Override
      protected boolean prepare() {
        return true;
      }

      @Override
      public void execute() {
        stored = layout;
      }

      @Override
      public void undo() {
        stored = before;
      }

      @Override
      public void redo() {
        execute();
      }
    };
  }
}
