package org.leeway.ui.forms.internal.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.leeway.model.validation.Problem;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.forms.internal.fields.Fault;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.tables.Rows;

/** Headings, fields and tables, one below the other. */
public final class Form implements Part {
  private static final int GAP = 8;

  private final Composite body;
  private final FormContext context;
  private final Theme theme;
  private final List<Part> parts = new ArrayList<>();

  Form(Composite parent, FormContext context, int margin) {
    this.context = context;
    theme = Theme.of(parent);
    body = theme.paint(new Composite(parent, SWT.NONE), Tone.TEXT, Tone.BACKGROUND);
    body.setLayout(new Stack(margin, GAP));
  }

  public Composite control() {
    return body;
  }

  public FormContext context() {
    return context;
  }

  /** Adds a part whose controls are children of {@link #control}. */
  public <P extends Part> P add(P part) {
    parts.add(part);
    return part;
  }

  /** Adds a heading with a line of help, which may be empty. */
  public void heading(String title, String help) {
    Composite box = theme.paint(new Composite(body, SWT.NONE), Tone.TEXT, Tone.BACKGROUND);
    box.setLayout(new Stack(0, 2));
    boolean first = body.getChildren().length == 1 && isAtTop(body);
    if (!first) {
      theme
          .paint(new Label(box, SWT.NONE), Tone.TEXT, Tone.BACKGROUND)
          .setFont(theme.font(0.4, SWT.NORMAL));
    }
    Label label = theme.paint(new Label(box, SWT.WRAP), Tone.TEXT, Tone.BACKGROUND);
    label.setFont(theme.heading());
    label.setText(Note.literal(title));
    new Note(box, help);
  }

  /** Adds the label and help of a table that stands among fields. */
  public void caption(String title, String help) {
    Composite box = theme.paint(new Composite(body, SWT.NONE), Tone.TEXT, Tone.BACKGROUND);
    box.setLayout(new Stack(0, 2));
    theme.paint(new Label(box, SWT.WRAP), Tone.TEXT, Tone.BACKGROUND).setText(Note.literal(title));
    new Note(box, help);
  }

  public Note note(String text) {
    return new Note(body, text);
  }

  public void field(Field field) {
    add(new FieldView(body, context, field));
  }

  public TableView table(Rows rows) {
    return add(new TableView(body, context, rows));
  }

  /** Adds the problems that belong to no one field. */
  public void problems(Predicate<Problem> shown) {
    Note note = note("");
    add(
        () ->
            note.show(
                context.problems().stream()
                    .filter(shown)
                    .map(each -> new Fault(each.message(), 0, each.isError()))
                    .toList(),
                ""));
  }

  /** Adds a row for buttons. */
  public Buttons buttons() {
    return new Buttons(body, context);
  }

  /** Adds a piece that is built anew whenever its subject is another, and is hidden without one. */
  public <T> Part slot(Supplier<Optional<T>> subject, BiConsumer<Form, T> builder) {
    return add(new Slot<>(new Form(body, context, 0), subject, builder));
  }

  @Override
  public void refresh() {
    List.copyOf(parts).forEach(Part::refresh);
  }

  @Override
  public boolean reveal(Problem problem) {
    return List.copyOf(parts).stream().anyMatch(part -> part.reveal(problem));
  }

  @Override
  public boolean reveal(EObject object) {
    boolean shown = false;
    for (Part part : List.copyOf(parts)) {
      shown |= part.reveal(object);
    }
    return shown;
  }

  private static boolean isAtTop(Composite form) {
    Composite parent = form.getParent();
    return parent instanceof ScrolledComposite
        || parent.getChildren()[0] == form && isAtTop(parent);
  }

  void clear() {
    parts.clear();
    Arrays.stream(body.getChildren()).forEach(Control::dispose);
  }
}
