package org.leeway.ui.forms.internal.widgets;

import java.io.File;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.leeway.model.validation.Problem;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.forms.internal.fields.Fault;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.fields.Field.Style;
import org.leeway.units.Unit;

/** A field in a form: its label with the unit, its input, and its help or what is wrong with it. */
final class FieldView implements Part, TextInput.Host {
  private final FormContext context;
  private final Field field;
  private final Composite box;
  private final Note note;
  private final Optional<TextInput> input;
  private final Optional<Button> check;
  private Optional<Fault> refusal = Optional.empty();
  private boolean storing;

  FieldView(Composite parent, FormContext context, Field field) {
    this.context = context;
    this.field = field;
    Theme theme = Theme.of(parent);
    box = theme.paint(new Composite(parent, SWT.NONE), Tone.TEXT, Tone.BACKGROUND);
    Label label = theme.paint(new Label(box, SWT.WRAP), Tone.TEXT, Tone.BACKGROUND);
    String unit = field.unit().map(Unit::symbol).orElse("");
    label.setText(Note.literal(field.label() + (unit.isEmpty() ? "" : " (" + unit + ")")));
    Composite line = theme.paint(new Composite(box, SWT.NONE), Tone.TEXT, Tone.BACKGROUND);
    GridLayoutFactory.fillDefaults().numColumns(field.style() == Style.FILE ? 2 : 1).applyTo(line);
    boolean flag = field.style() == Style.FLAG;
    check = flag ? Optional.of(checkBox(line)) : Optional.empty();
    input = flag ? Optional.empty() : Optional.of(textBox(line));
    note = new Note(box, field.help());
    boolean isShort = flag || field.style() == Style.CHOICE || field.unit().isPresent();
    box.setLayout(new FieldLayout(label, line, note.control(), isShort));
    context.onCommit(box, this::commit);
  }

  private Button checkBox(Composite line) {
    Button button = Theme.of(line).paint(new Button(line, SWT.CHECK), Tone.MUTED, Tone.BACKGROUND);
    button.setData(TextInput.LABEL, field.label());
    button
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = field.label()));
    button.addListener(
        SWT.Selection,
        event -> {
          String value = String.valueOf(button.getSelection());
          store(value.equals(field.defaultText()) ? "" : value);
          refresh();
        });
    GridDataFactory.fillDefaults().grab(true, false).indent(0, 4).applyTo(button);
    return button;
  }

  private TextInput textBox(Composite line) {
    TextInput text = new TextInput(line, field, false, this);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .applyTo(text.frame());
    text.control().addListener(SWT.FocusOut, event -> commit());
    text.control().addListener(SWT.FocusIn, event -> entered(text));
    box.addListener(
        SWT.Dispose,
        event -> {
          if (text.isDirty() && !storing) {
            store(text.typed());
            refusal.ifPresent(fault -> LostText.report(box, field, text.typed(), fault));
          }
        });
    if (field.style() == Style.FILE) {
      Button browse = new Button(line, SWT.PUSH);
      browse.setText("Browse…");
      browse.addListener(SWT.Selection, event -> browse(text));
    }
    return text;
  }

  private void entered(TextInput text) {
    if (field.style() != Style.PROSE && field.style() != Style.FORMULA && !text.isDirty()) {
      text.control().selectAll();
    }
    FormPage.scrollTo(box, () -> new Rectangle(0, 0, 0, box.getSize().y));
  }

  private void browse(TextInput text) {
    FileDialog dialog = new FileDialog(box.getShell(), SWT.OPEN);
    dialog.setText(field.label());
    field.folder().ifPresent(folder -> dialog.setFilterPath(folder.toString()));
    String chosen = dialog.open();
    if (chosen != null && !box.isDisposed()) {
      java.nio.file.Path file = java.nio.file.Path.of(chosen);
      text.type(
          field
              .folder()
              .filter(folder -> folder.getRoot().equals(file.getRoot()))
              .map(folder -> folder.relativize(file))
              .orElse(file)
              .toString()
              .replace(File.separatorChar, '/'));
      commit();
    }
  }

  @Override
  public void refresh() {
    input.filter(text -> !text.isDirty()).ifPresent(text -> text.show(field.text()));
    check.ifPresent(
        button -> {
          String value = field.text().isBlank() ? field.defaultText() : field.text().strip();
          button.setSelection(value.matches("(?i)true|yes|on"));
          button.setText(
              (button.getSelection() ? " on" : " off")
                  + (field.text().isBlank() ? " (default)" : ""));
        });
    showFault();
  }

  @Override
  public boolean reveal(Problem problem) {
    if (!field.owns(problem)) {
      return false;
    }
    check.ifPresent(Button::setFocus);
    input.ifPresent(text -> text.focusAt(field.column(problem)));
    FormPage.scrollTo(box, () -> new Rectangle(0, 0, 0, box.getSize().y));
    return true;
  }

  @Override
  public void typed() {
    refusal = Optional.empty();
    showFault();
    if (field.style() == Style.PROSE || field.style() == Style.FORMULA) {
      FormPage.reflow(box);
    }
  }

  @Override
  public boolean finish(int traversal) {
    commit();
    return traversal == SWT.TRAVERSE_RETURN;
  }

  @Override
  public void cancel() {
    refusal = Optional.empty();
    input.ifPresent(text -> text.show(field.text()));
    showFault();
  }

  @Override
  public void picked() {
    commit();
  }

  private void commit() {
    Optional<TextInput> dirty = input.filter(TextInput::isDirty);
    if (dirty.isPresent() && !storing) {
      store(dirty.get().typed());
      if (!box.isDisposed()) {
        if (refusal.isEmpty()) {
          dirty.get().show(field.text());
        }
        showFault();
      }
    }
  }

  private void store(String text) {
    storing = true;
    try {
      refusal =
          context
              .edit("Change " + field.label(), changes -> field.write(changes, text))
              .map(reason -> Fault.error("Not stored. " + reason));
    } finally {
      storing = false;
    }
  }

  private void showFault() {
    Optional<Fault> fault =
        refusal.or(
            () ->
                input
                    .filter(TextInput::isDirty)
                    .map(TextInput::typedFault)
                    .orElseGet(() -> Fault.of(field, context.problems())));
    input.ifPresent(text -> text.mark(fault));
    note.show(fault, field.help());
  }
}
