package org.leeway.ui.workflow.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Wire;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.workflow.internal.canvas.Bubble;
import org.leeway.ui.workflow.internal.canvas.DiagramView;
import org.leeway.ui.workflow.internal.input.Operations;
import org.leeway.ui.workflow.internal.state.Workflow;

/** The warning above the diagram, and the line below it that says what can be done next. */
final class Notices {
  private final Workflow workflow;
  private final DiagramView view;
  private final Composite banner;
  private final Label warning;
  private final Link update;
  private final Label hint;

  Notices(Composite parent, Workflow workflow, DiagramView view, Operations operations) {
    this.workflow = workflow;
    this.view = view;
    Theme theme = Theme.of(parent);
    banner = strip(parent, Tone.WARNING_BACKGROUND);
    banner.moveAbove(view.canvas());
    warning = theme.paint(new Label(banner, SWT.WRAP), Tone.TEXT, Tone.WARNING_BACKGROUND);
    update = theme.paint(new Link(banner, SWT.NONE), Tone.TEXT, Tone.WARNING_BACKGROUND);
    update.setText("<a>Update ports</a>");
    update.setLinkForeground(theme.color(Tone.ACCENT));
    update.addListener(SWT.Selection, event -> operations.updatePorts());
    hint =
        theme.paint(
            new Label(strip(parent, Tone.BACKGROUND), SWT.NONE), Tone.MUTED, Tone.BACKGROUND);
    hint.setFont(theme.font(0.9, SWT.NORMAL));
    for (Control text : List.of(warning, hint)) {
      GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
    }
    view.follow(this::updateHint);
  }

  void updateWarning() {
    List<String> lines = new ArrayList<>();
    workflow
        .layoutFault()
        .ifPresent(
            fault ->
                lines.add(
                    "The layout file could not be read in full. "
                        + fault
                        + " Steps without a place were arranged, and a change to the diagram will replace the file."));
    int outdated = workflow.edits().outdatedSteps().size();
    if (outdated > 0) {
      lines.add(
          "The ports of "
              + outdated
              + (outdated == 1 ? " step" : " steps")
              + " differ from those of the installed plug-ins.");
    }
    String text = String.join("\n", lines);
    GridData place = (GridData) banner.getLayoutData();
    if (!text.equals(warning.getText()) || place.exclude != text.isEmpty()) {
      warning.setText(text);
      update.setVisible(outdated > 0);
      place.exclude = text.isEmpty();
      banner.setVisible(!text.isEmpty());
      banner.getParent().layout(true, true);
    }
  }

  /** Repeats the message at the pointer too, since screen readers cannot read the canvas. */
  void updateHint() {
    String text = view.bubble().map(Bubble::text).orElseGet(this::advice).replace("&", "&&");
    if (!text.equals(hint.getText())) {
      hint.setText(text);
      hint.setToolTipText(text);
    }
  }

  private String advice() {
    if (workflow.selected(Step.class).isPresent()) {
      return "Drag from a port, or press W, to wire. F2 renames. "
          + Choices.COMMAND_KEY
          + "arrows move.";
    } else if (workflow.selected(Wire.class).isPresent()) {
      return "Drag an end of the wire, or press W, to move it. Delete removes it.";
    } else if (workflow.selected(Note.class).isPresent()) {
      return "F2 edits the note; Shift+Enter starts a new line. Its handle sets the width.";
    } else if (!workflow.selection().isEmpty()) {
      return workflow.selection().size() + " selected. Drag to move them together.";
    }
    return "A adds a step. Arrows select. Space+drag pans, "
        + Choices.COMMAND_KEY
        + "wheel zooms, F fits.";
  }

  private static Composite strip(Composite parent, Tone background) {
    Composite strip = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 3).applyTo(strip);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    return Theme.of(parent).paint(strip, Tone.TEXT, background);
  }
}
