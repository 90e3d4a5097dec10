package org.leeway.ui.workflow.internal.input;

import org.leeway.diagram.internal.scene.Spot;

/** What happens between the press and the release of a mouse button. */
interface Gesture {
  /** The pointer has been dragged to a point. */
  void drag(Spot to);

  /** The button has been released after a drag. */
  void drop(Spot at);

  /** The button has been released where it was pressed. */
  default void click() {}
}
