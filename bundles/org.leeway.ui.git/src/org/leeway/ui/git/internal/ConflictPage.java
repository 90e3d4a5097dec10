package org.leeway.ui.git.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.leeway.git.InstalledSteps;
import org.leeway.merge.Choice;
import org.leeway.model.base.Conflict;
import org.leeway.model.base.ConflictKind;
import org.leeway.model.base.Model;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.EditorPage;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.internal.Texts;

/** Shows both sides of each conflict in a file, and settles it by an edit that can be undone. */
final class ConflictPage implements EditorPage {
  private static final int MARGIN = 16;
  private static final int GAP = 8;

  private final ModelSession session;
  private final Model model;
  private final Theme theme;
  private final ScrolledComposite scroller;
  private final Composite content;
  private final Map<EObject, Control> cards = new HashMap<>();

  ConflictPage(Composite parent, ModelSession session, Model model) {
    this.session = session;
    this.model = model;
    theme = Theme.of(parent);
    scroller = theme.paint(new ScrolledComposite(parent, SWT.V_SCROLL), Tone.TEXT, Tone.CANVAS);
    content = theme.paint(new Composite(scroller, SWT.NONE), Tone.TEXT, Tone.CANVAS);
    GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).spacing(GAP, MARGIN).applyTo(content);
    scroller.setContent(content);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> fit());
    session.listen(scroller, this::fill, Change.MODEL);
    fill();
  }

  @Override
  public Control control() {
    return scroller;
  }

  @Override
  public void reveal(EObject object) {
    if (cards.containsKey(object)) {
      scroller.showControl(cards.get(object));
    }
  }

  private void fit() {
    scroller.setMinHeight(content.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }

  private void fill() {
    Stream.of(content.getChildren()).forEach(Control::dispose);
    cards.clear();
    text(
        content,
        "A merge could not join these edits, and nothing runs until they are settled. Ours is what"
            + " this folder had, theirs is what was pulled. Settle each, then commit.",
        Tone.MUTED,
        Tone.CANVAS,
        1);
    model.getConflicts().forEach(conflict -> cards.put(conflict, card(conflict)));
    content.layout(true, true);
    fit();
  }

  private Control card(Conflict conflict) {
    Composite card = theme.paint(new Composite(content, SWT.BORDER), Tone.TEXT, Tone.SURFACE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(card);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .margins(MARGIN, GAP + GAP / 2)
        .spacing(MARGIN, GAP)
        .applyTo(card);
    text(card, Objects.toString(conflict.getName(), ""), Tone.TEXT, Tone.SURFACE, 2)
        .setFont(theme.heading());
    text(card, Objects.toString(conflict.getReason(), ""), Tone.MUTED, Tone.SURFACE, 2);
    if (conflict.getKind() != ConflictKind.REVIEW) {
      option(card, conflict, Choice.OURS, "Use Ours", Choice.OURS.describe(conflict));
      option(card, conflict, Choice.THEIRS, "Use Theirs", Choice.THEIRS.describe(conflict));
    }
    option(
        card, conflict, Choice.CURRENT, "Keep Current", "What the model has now, with your edits");
    Choice.subject(conflict)
        .ifPresent(
            subject -> {
              Link show = theme.paint(new Link(card, SWT.NONE), Tone.TEXT, Tone.SURFACE);
              show.setLinkForeground(theme.color(Tone.ACCENT));
              show.setText("<a>Show in the model</a>");
              show.addListener(SWT.Selection, event -> session.reveal(subject));
              GridDataFactory.swtDefaults().span(2, 1).applyTo(show);
            });
    return card;
  }

  private void option(
      Composite card, Conflict conflict, Choice choice, String label, String value) {
    boolean possible = choice.canSettle(conflict);
    Button button = new Button(card, SWT.PUSH);
    button.setText(label);
    button.setEnabled(possible);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(button);
    // The edit disposes of the button, which must not happen within its own event.
    button.addListener(
        SWT.Selection, event -> button.getDisplay().asyncExec(() -> settle(conflict, choice)));
    String note = possible ? "" : "  (the element has changed since; enter this yourself)";
    text(card, value + note, choice == Choice.CURRENT ? Tone.MUTED : Tone.TEXT, Tone.SURFACE, 1);
  }

  private Label text(Composite parent, String text, Tone tone, Tone background, int columns) {
    Label label = theme.paint(new Label(parent, SWT.WRAP), tone, background);
    label.setText(Texts.literal(text));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .span(columns, 1)
        .applyTo(label);
    return label;
  }

  private void settle(Conflict conflict, Choice choice) {
    if (scroller.isDisposed() || conflict.eContainer() != model) {
      return;
    }
    ChangeCommand command =
        new ChangeCommand(model) {
          @Override
          protected void doExecute() {
            choice.settle(conflict, new InstalledSteps(session.catalog()));
          }
        };
    command.setLabel("Settle Conflict");
    session.execute(command);
  }
}
