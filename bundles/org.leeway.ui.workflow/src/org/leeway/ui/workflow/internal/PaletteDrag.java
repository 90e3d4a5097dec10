package org.leeway.ui.workflow.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.util.Util;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.leeway.diagram.internal.layout.Place;
import org.leeway.diagram.internal.scene.Box;
import org.leeway.diagram.internal.scene.Ink;
import org.leeway.diagram.internal.scene.NodeFigure;
import org.leeway.diagram.internal.scene.Shape;
import org.leeway.diagram.internal.scene.Spot;
import org.leeway.step.StepDescription;
import org.leeway.ui.workflow.internal.canvas.DiagramView;
import org.leeway.ui.workflow.internal.input.Operations;

/** Drags step types from the palette into the diagram, with an outline of where they would land. */
@NonNullByDefault({})
final class PaletteDrag extends DropTargetAdapter {
  private static final LocalSelectionTransfer TRANSFER = LocalSelectionTransfer.getTransfer();

  private static final int DRAG_THRESHOLD = 5;

  private final DiagramView view;
  private final Operations operations;

  private PaletteDrag(DiagramView view, Operations operations) {
    this.view = view;
    this.operations = operations;
  }

  static void connect(
      Control palette,
      Supplier<Optional<StepDescription>> chosen,
      DiagramView view,
      Operations operations) {
    DragSource source = new DragSource(palette, DND.DROP_COPY);
    source.setTransfer(TRANSFER);
    source.addDragListener(
        new DragSourceAdapter() {
          @Override
          public void dragStart(DragSourceEvent event) {
            event.doit = chosen.get().isPresent();
            TRANSFER.setSelection(new StructuredSelection(chosen.get().stream().toList()));
          }

          @Override
          public void dragFinished(DragSourceEvent event) {
            TRANSFER.setSelection(null);
          }
        });
    if (Util.isGtk()) {
      detectDrags(palette);
    }
    DropTarget target = new DropTarget(view.canvas(), DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(TRANSFER);
    target.addDropListener(new PaletteDrag(view, operations));
  }

  /** On GTK, SWT gives up on a drag that starts more than half a second after the press. */
  private static void detectDrags(Control palette) {
    List<Event> press = new ArrayList<>();
    palette.setDragDetect(false);
    palette.addListener(
        SWT.MouseDown,
        event -> {
          press.clear();
          press.add(event);
        });
    palette.addListener(
        SWT.MouseMove,
        move -> {
          if ((move.stateMask & SWT.BUTTON1) == 0) {
            press.clear();
          } else if (!press.isEmpty()
              && Math.hypot(move.x - press.get(0).x, move.y - press.get(0).y) >= DRAG_THRESHOLD) {
            palette.notifyListeners(SWT.DragDetect, press.remove(0));
          }
        });
  }

  @Override
  public void dragEnter(DropTargetEvent event) {
    dragOver(event);
  }

  @Override
  public void dragOver(DropTargetEvent event) {
    event.detail = dragged().isPresent() ? DND.DROP_COPY : DND.DROP_NONE;
    if (event.detail == DND.DROP_COPY) {
      Place corner = Operations.cornerFor(spot(event));
      Shape outline =
          new Shape.Rounded(
              new Box(corner.x(), corner.y(), NodeFigure.WIDTH, NodeFigure.HEIGHT), 7);
      view.overlay(surface -> surface.stroke(outline, Ink.ACCENT, 1.5, true));
    }
  }

  @Override
  public void dragLeave(DropTargetEvent event) {
    view.clearOverlay();
  }

  @Override
  public void drop(DropTargetEvent event) {
    view.clearOverlay();
    dragged().ifPresent(type -> operations.dropStep(type, spot(event)));
  }

  private Spot spot(DropTargetEvent event) {
    Point point = view.canvas().toControl(event.x, event.y);
    return view.viewport().toDiagram(point.x, point.y);
  }

  private static Optional<StepDescription> dragged() {
    return TRANSFER.getSelection() instanceof IStructuredSelection selection
            && selection.getFirstElement() instanceof StepDescription type
        ? Optional.of(type)
        : Optional.empty();
  }
}
