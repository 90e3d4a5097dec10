package org.leeway.ui.internal.start;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.Workspace;

/** Asks for the name and place of a new model. */
final class NewModelPage extends WizardPage {
  /** What the user entered. */
  record Entries(String name, String folder, int template, boolean link) {}

  private final NewModel.Kind kind;
  private final Optional<ModelSession> study;
  private Entries entries;

  NewModelPage(NewModel.Kind kind, Optional<ModelSession> study) {
    super("new");
    this.kind = kind;
    this.study = study;
    setTitle("New " + kind.noun());
    setDescription(kind.help);
    Path folder = study.map(session -> session.file().getParent()).orElseGet(Workspace::folder);
    String name = "My " + kind.noun();
    for (int count = 2; Files.exists(NewModel.file(kind, folder, name)); count++) {
      name = "My " + kind.noun() + " " + count;
    }
    entries = new Entries(name, folder.toString(), 0, study.isPresent());
  }

  Entries entries() {
    return entries;
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 10).spacing(10, 8).applyTo(form);
    GridDataFactory wide =
        GridDataFactory.swtDefaults()
            .align(SWT.FILL, SWT.CENTER)
            .grab(true, false)
            .hint(300, SWT.DEFAULT);

    label(form, "&Name");
    Text name = new Text(form, SWT.BORDER);
    name.setText(entries.name());
    name.selectAll();
    wide.copy().span(2, 1).applyTo(name);

    label(form, "In f&older");
    Text folder = new Text(form, SWT.BORDER);
    folder.setText(entries.folder());
    wide.applyTo(folder);
    Button browse = new Button(form, SWT.PUSH);
    browse.setText("B&rowse\u2026");
    browse.addListener(SWT.Selection, event -> browse(folder));

    Optional<Combo> template = kind.templates.isEmpty() ? Optional.empty() : templates(form);
    template.ifPresent(wide.copy().span(2, 1)::applyTo);
    Optional<Button> link = study.map(session -> linkButton(form, session));
    link.ifPresent(wide.copy().span(2, 1)::applyTo);

    label(form, "File");
    Label file = new Label(form, SWT.WRAP);
    wide.copy().span(2, 1).applyTo(file);

    Listener update =
        event -> {
          entries =
              new Entries(
                  name.getText().strip(),
                  folder.getText().strip().replaceFirst("^~(?=$|[/\\\\])", home()),
                  template.map(Combo::getSelectionIndex).orElse(0),
                  link.map(Button::getSelection).orElse(false));
          file.setText(Texts.literal(check().map(Path::toString).orElse("")));
          form.layout();
        };
    name.addListener(SWT.Modify, update);
    folder.addListener(SWT.Modify, update);
    template.ifPresent(combo -> combo.addListener(SWT.Selection, update));
    link.ifPresent(button -> button.addListener(SWT.Selection, update));
    update.handleEvent(new Event());
    setControl(form);
    name.setFocus();
  }

  private static String home() {
    return Matcher.quoteReplacement(System.getProperty("user.home"));
  }

  private Optional<Combo> templates(Composite form) {
    label(form, "&Start from");
    Combo combo = new Combo(form, SWT.READ_ONLY);
    kind.templates.forEach(each -> combo.add(each.label()));
    combo.select(0);
    return Optional.of(combo);
  }

  private static Button linkButton(Composite form, ModelSession session) {
    label(form, "");
    Button button = new Button(form, SWT.CHECK);
    button.setText("&Link it into " + Texts.literal(Texts.name(session.root(), session.file())));
    button.setSelection(true);
    return button;
  }

  private static void label(Composite form, String text) {
    new Label(form, SWT.NONE).setText(text);
  }

  private void browse(Text folder) {
    DirectoryDialog dialog = new DirectoryDialog(getShell());
    dialog.setFilterPath(entries.folder());
    Optional.ofNullable(dialog.open()).ifPresent(folder::setText);
  }

  /** Says what is wrong with the entries, or gives the file that they name. */
  private Optional<Path> check() {
    String fault;
    try {
      Path folder = Path.of(entries.folder());
      Path file = NewModel.file(kind, folder, entries.name());
      if (entries.name().codePoints().noneMatch(Character::isLetterOrDigit)) {
        fault = "Give the " + kind.noun() + " a name with a letter or a digit in it.";
      } else if (!folder.isAbsolute()) {
        fault = "Give the folder's whole path, or choose it with Browse.";
      } else if (Files.exists(file)) {
        fault = file + " exists already. Choose another name or folder.";
      } else {
        setErrorMessage(null);
        setPageComplete(true);
        return Optional.of(file);
      }
    } catch (InvalidPathException invalid) {
      fault = "This is not the path of a folder. Choose one with Browse.";
    }
    setErrorMessage(fault);
    setPageComplete(false);
    return Optional.empty();
  }
}
