package org.leeway.ui.git.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.leeway.git.Author;
import org.leeway.git.FileState;
import org.leeway.git.GitException;
import org.leeway.git.GitFolder;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.internal.Texts;

/** Asks for the files, the message and the author. It stays open until the commit is made. */
final class CommitDialog extends Dialog {
  /** What there is to commit. */
  record Draft(SortedMap<Path, FileState> changes, Optional<String> mergeMessage, Author author) {}

  private record Fields(Text message, Table files, Text name, Text email, Label refusal) {}

  private final GitFolder git;
  private final Draft draft;
  private Optional<Fields> fields = Optional.empty();
  private boolean committing;

  CommitDialog(Shell window, GitFolder git, Draft draft) {
    super(window);
    this.git = git;
    this.draft = draft;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Commit");
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    Text message =
        field(
            area, "&Message", draft.mergeMessage().orElse(""), SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(convertWidthInCharsToPixels(70), convertHeightInCharsToPixels(4))
        .applyTo(message);
    message.addTraverseListener(event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
    message.selectAll();
    label(area, "&Files");
    Table files = Tables.create(area, SWT.CHECK | SWT.BORDER, List.of("File", "State"), 4, 1);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(SWT.DEFAULT, convertHeightInCharsToPixels(10))
        .applyTo(files.getParent());
    draft
        .changes()
        .forEach(
            (file, state) -> {
              TableItem row =
                  Tables.row(
                      files, git.root().relativize(file).toString(), ChangeMarks.word(state));
              row.setData(file);
              row.setChecked(true);
            });
    Text name = field(area, "&Author", draft.author().name(), SWT.SINGLE);
    Text email = field(area, "&E-mail", draft.author().email(), SWT.SINGLE);
    Label refusal = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(convertWidthInCharsToPixels(70), SWT.DEFAULT)
        .applyTo(refusal);
    if (draft.mergeMessage().isPresent()) {
      refusal.setText("This commit ends the merge, and holds all that the merge brought.");
    }
    fields = Optional.of(new Fields(message, files, name, email, refusal));
    List.of(message, name, email).forEach(text -> text.addModifyListener(event -> updateButton()));
    files.addListener(SWT.Selection, event -> updateButton());
    return area;
  }

  private static void label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).indent(0, 6).applyTo(label);
  }

  static Text field(Composite parent, String label, String value, int style) {
    label(parent, label);
    Text text = new Text(parent, SWT.BORDER | style);
    text.setText(value);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    return text;
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(IDialogConstants.OK_ID).setText("Commit");
    updateButton();
  }

  private List<Path> chosen() {
    return Stream.of(fields.orElseThrow().files.getItems())
        .filter(TableItem::getChecked)
        .map(row -> (Path) row.getData())
        .toList();
  }

  private void updateButton() {
    Fields now = fields.orElseThrow();
    getButton(IDialogConstants.OK_ID)
        .setEnabled(
            !committing
                && Stream.of(now.message, now.name, now.email).noneMatch(t -> t.getText().isBlank())
                && (draft.mergeMessage().isPresent() || !chosen().isEmpty()));
  }

  @Override
  protected void okPressed() {
    Fields now = fields.orElseThrow();
    List<Path> files = chosen();
    String message = now.message.getText();
    Author author = new Author(now.name.getText().strip(), now.email.getText().strip());
    committing = true;
    updateButton();
    GitJob.Work<String> commit =
        progress -> {
          try {
            git.commit(files, message, author);
            return "";
          } catch (GitException refusal) {
            return String.valueOf(refusal.getMessage());
          }
        };
    new GitJob<>(getShell(), "Commit", commit, this::ended).schedule();
  }

  private void ended(String refusal) {
    committing = false;
    if (refusal.isEmpty()) {
      super.okPressed();
    } else {
      Label label = fields.orElseThrow().refusal;
      Theme.of(label)
          .paint(label, Tone.ERROR, Tone.ERROR_BACKGROUND)
          .setText(Texts.literal(refusal));
      label.requestLayout();
      updateButton();
    }
  }
}
