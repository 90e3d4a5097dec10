package org.leeway.diagram.internal.scene;

import java.util.List;
import java.util.Objects;
import org.leeway.diagram.internal.layout.Place;
import org.leeway.model.workflow.Note;

/** A note in a diagram. It is as high as its text needs, so that none is hidden. */
public record NoteFigure(Note note, Box box, List<String> lines) {
  /** The least width of a note. */
  public static final int NARROWEST = 96;

  static final int PADDING = 10;
  static final int LINE_HEIGHT = 16;

  /** A note at a place. */
  public static NoteFigure of(Note note, Place place) {
    int width = place.width() == 0 ? NodeFigure.WIDTH : Math.max(NARROWEST, place.width());
    List<String> lines =
        Lettering.BODY.wrap(Objects.toString(note.getText(), ""), width - 2 * PADDING);
    int height = Math.max(1, lines.size()) * LINE_HEIGHT + 2 * PADDING;
    return new NoteFigure(note, new Box(place.x(), place.y(), width, height), lines);
  }

  /** The handle that changes the width. */
  public Spot grip() {
    return new Spot(box.right(), box.centre().y());
  }
}
