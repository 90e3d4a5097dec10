package org.leeway.ui.workflow.internal.input;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.leeway.diagram.internal.scene.Box;
import org.leeway.diagram.internal.scene.NodeFigure;
import org.leeway.diagram.internal.scene.Spot;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.workflow.internal.canvas.DiagramView;

/** A text field laid over the canvas, for a step's name or a note. */
final class TextEditor {
  private final DiagramView view;
  private final Text field;
  private final Box box;
  private final Function<String, Optional<String>> apply;
  private String applied;
  private boolean applying;
  private boolean closed;

  /**
   * Opens the field.
   *
   * @param apply makes the edit, or gives the reason why not
   */
  TextEditor(
      DiagramView view,
      Box box,
      String text,
      boolean multiline,
      Function<String, Optional<String>> apply) {
    this.view = view;
    this.box = box;
    this.apply = apply;
    view.reveal(box);
    field = new Text(view.canvas(), SWT.BORDER | (multiline ? SWT.MULTI | SWT.WRAP : SWT.SINGLE));
    Theme.of(field).paint(field, Tone.TEXT, multiline ? Tone.WARNING_BACKGROUND : Tone.SURFACE);
    field
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                e -> e.result = multiline ? "Note" : "Name of the step"));
    field.setText(text);
    applied = field.getText();
    field.addListener(SWT.Modify, event -> edited());
    field.addListener(SWT.FocusOut, event -> finish());
    field.addListener(SWT.Traverse, event -> event.doit = false);
    field.addListener(SWT.KeyDown, event -> press(event, multiline));
    place();
    if (multiline) {
      field.setSelection(field.getCharCount());
    } else {
      field.selectAll();
    }
    field.setFocus();
  }

  /** Keeps the field over its place, and as high as its text. */
  void place() {
    if (!closed) {
      Rectangle area = view.viewport().toCanvas(box);
      int width = Math.max(area.width, NodeFigure.WIDTH - 12);
      int inner = width - field.computeTrim(0, 0, 0, 0).width;
      field.setBounds(
          area.x, area.y, width, Math.max(area.height, field.computeSize(inner, SWT.DEFAULT).y));
    }
  }

  /** Takes the text so far, or says why not, and stays open: the user may still be typing. */
  boolean commit() {
    if (closed || applying || field.getText().equals(applied)) {
      return true;
    }
    applying = true;
    Optional<String> refusal = apply.apply(field.getText());
    applying = false;
    view.refuse(refusal, new Spot(box.x(), box.bottom()));
    applied = refusal.isEmpty() ? field.getText() : applied;
    return refusal.isEmpty();
  }

  /** Takes the text, or says why not, and closes either way. */
  void finish() {
    if (!closed && !applying) {
      commit();
      close();
    }
  }

  private void press(Event key, boolean multiline) {
    boolean enter = key.keyCode == SWT.CR || key.keyCode == SWT.KEYPAD_CR;
    boolean newLine = multiline && (key.stateMask & SWT.SHIFT) != 0;
    if (key.keyCode == SWT.ESC || key.keyCode == SWT.TAB || (enter && !newLine)) {
      key.doit = false;
      if (key.keyCode == SWT.ESC || commit()) {
        view.say(Optional.empty());
        close();
      }
    }
  }

  private void edited() {
    view.say(Optional.empty());
    place();
  }

  private void close() {
    closed = true;
    if (field.isFocusControl()) {
      view.canvas().forceFocus();
    }
    // GTK goes on using a field after it has reported the loss of the focus.
    field.setVisible(false);
    field.getDisplay().asyncExec(field::dispose);
  }
}
