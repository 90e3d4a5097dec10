package org.leeway.ui.git.internal;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.leeway.git.GitException;
import org.leeway.git.GitFolder;
import org.leeway.git.Revision;
import org.leeway.merge.Version;
import org.leeway.model.Links;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.io.ModelFiles;
import org.leeway.ui.editing.ActiveSession;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.internal.Background;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.editor.Editors;

/** The content of the History view: commits on the left, differences on the right. */
final class HistoryPanel {
  private static final int MOST_COMMITS = 500;
  private static final int MOST_DIFFERENCES = 2000;
  private static final int CALM_MILLIS = 400;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

  private record Subject(GitFolder git, Path path) {}

  private record Commits(String heading, List<Revision> revisions) {}

  private final IWorkbenchPage page;
  private final Label title;
  private final Table commits;
  private final Label heading;
  private final Button toNow;
  private final Table differences;
  private final Text detail;
  private Optional<Subject> subject = Optional.empty();

  /** Counts the requests, so that a slow answer cannot replace a newer one. */
  private int listing;

  private int comparing;

  /** Makes the comparison on show again, if one of its sides is the present. */
  private Runnable again = () -> {};

  private Optional<Menu> subscription = Optional.empty();

  HistoryPanel(Composite parent, IWorkbenchPage page) {
    this.page = page;
    SashForm panes = new SashForm(parent, SWT.HORIZONTAL);
    Composite left = pane(panes, 1);
    title = new Label(left, SWT.NONE);
    title.setText("Choose Git > History.");
    commits = Tables.create(left, SWT.BORDER, List.of("Commit", "Author", "Date"), 45, 22, 33);
    Composite right = pane(panes, 2);
    heading = new Label(right, SWT.NONE);
    toNow = new Button(right, SWT.CHECK);
    toNow.setText("Compare with now");
    toNow.setToolTipText("Show all that has changed since the commit, not what the commit changed");
    differences =
        Tables.create(
            right,
            SWT.BORDER,
            List.of("File", "Element", "Change", "Before", "After"),
            17,
            36,
            15,
            16,
            16);
    detail = new Text(right, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    int line = toNow.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    GridDataFactory text =
        GridDataFactory.fillDefaults().grab(true, false).align(SWT.FILL, SWT.CENTER);
    text.applyTo(heading);
    text.indent(0, (line - title.computeSize(SWT.DEFAULT, SWT.DEFAULT).y) / 2)
        .hint(SWT.DEFAULT, (line + title.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 1) / 2)
        .applyTo(title);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(commits.getParent());
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(differences.getParent());
    GridDataFactory.fillDefaults().span(2, 1).hint(1, 2 * detail.getLineHeight()).applyTo(detail);
    panes.setWeights(38, 62);

    commits.addListener(SWT.Selection, event -> compareSelected());
    toNow.addListener(SWT.Selection, event -> compareSelected());
    differences.addListener(SWT.Selection, event -> detail.setText(whole((TableItem) event.item)));
    ActiveSession.follow(page, parent, this::follow);
    parent.addDisposeListener(event -> subscription.ifPresent(Menu::dispose));
  }

  private void follow(Optional<ModelSession> session) {
    subscription.ifPresent(Menu::dispose);
    // Listeners live as long as a widget, and a menu that is never shown is the lightest.
    Menu owner = new Menu(commits);
    subscription = Optional.of(owner);
    Runnable renew =
        () -> {
          if (!commits.isDisposed()) {
            again.run();
          }
        };
    session.ifPresent(
        open ->
            open.listen(
                owner, () -> owner.getDisplay().timerExec(CALM_MILLIS, renew), Change.MODEL));
  }

  private static Composite pane(Composite parent, int columns) {
    Composite pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(columns).applyTo(pane);
    return pane;
  }

  /** A row with nothing cut off. */
  private static String whole(TableItem row) {
    String arrow = row.getText(3).isEmpty() || row.getText(4).isEmpty() ? "" : " \u2192 ";
    return row.getText(1) + ": " + row.getText(2) + " " + row.getText(3) + arrow + row.getText(4);
  }

  void setFocus() {
    commits.setFocus();
  }

  void renew() {
    subject.ifPresent(shown -> show(shown.git, shown.path, Optional.empty()));
  }

  void show(GitFolder git, Path path, Optional<String> revision) {
    Subject shown = new Subject(git, path);
    subject = Optional.of(shown);
    int request = ++listing;
    Background.start(
        commits.getDisplay(),
        "Reading the history",
        () -> read(shown),
        found -> {
          if (!commits.isDisposed() && request == listing) {
            list(found);
            commits.setSelection(revision.isPresent() ? -1 : 0);
            toNow.setEnabled(false);
            revision.ifPresentOrElse(typed -> compare(typed, typed, true), this::compareSelected);
          }
        });
  }

  private static Commits read(Subject shown) {
    try {
      List<Revision> revisions = shown.git.history(shown.path, MOST_COMMITS);
      return new Commits(
          shown.path.getFileName()
              + " on "
              + shown.git.branch()
              + (revisions.size() == MOST_COMMITS
                  ? ", the newest " + MOST_COMMITS + " commits"
                  : ""),
          revisions);
    } catch (GitException refusal) {
      return new Commits(String.valueOf(refusal.getMessage()), List.of());
    }
  }

  private void list(Commits found) {
    title.setText(Texts.literal(found.heading));
    commits.removeAll();
    Tables.row(commits, "Not committed yet").setForeground(Theme.of(commits).color(Tone.MUTED));
    for (Revision revision : found.revisions) {
      String time = TIME.format(revision.time().atZone(ZoneId.systemDefault()));
      Tables.row(commits, revision.summary(), revision.author(), time).setData(revision);
    }
  }

  private void compareSelected() {
    for (TableItem row : commits.getSelection()) {
      toNow.setEnabled(row.getData() != null);
      if (row.getData() instanceof Revision revision) {
        compare(revision.id(), "commit " + revision.shortId(), toNow.getSelection());
      } else if (commits.getItemCount() > 1) {
        compare("HEAD", "the last commit", true);
      } else {
        comparing++;
        again = () -> {};
        fill(new Comparison("This is in no commit yet.", List.of()));
      }
    }
  }

  private void compare(String revision, String name, boolean withNow) {
    Editors.commitFields(page);
    startComparing(revision, name, withNow);
    again = withNow ? () -> startComparing(revision, name, true) : () -> {};
  }

  private void startComparing(String revision, String name, boolean withNow) {
    Subject shown = subject.orElseThrow();
    Map<Path, Version> unsaved = unsaved();
    int request = ++comparing;
    Background.start(
        commits.getDisplay(),
        "Comparing revisions",
        () -> Comparison.of(shown.git, shown.path, revision, name, withNow, unsaved),
        comparison -> {
          if (!differences.isDisposed() && request == comparing) {
            fill(comparison);
          }
        });
  }

  private Map<Path, Version> unsaved() {
    Map<Path, Version> versions = new HashMap<>();
    for (IEditorPart editor : page.getDirtyEditors()) {
      ModelSession session = editor.getAdapter(ModelSession.class);
      for (Model root : session == null ? List.<Model>of() : Links.roots(session.root())) {
        try {
          Version version = Version.of("the editor", ModelFiles.toBytes(root.eResource()));
          ModelFiles.pathOf(root).ifPresent(file -> versions.put(file, version));
        } catch (ModelFileException cannotBeSaved) {
          // The Problems view says why; the file on disk stands in for it.
          continue;
        }
      }
    }
    return versions;
  }

  private void fill(Comparison comparison) {
    boolean cut = comparison.rows().size() > MOST_DIFFERENCES;
    heading.setText(
        Texts.literal(comparison.heading()) + (cut ? "; the first " + MOST_DIFFERENCES : ""));
    heading.setToolTipText(heading.getText());
    detail.setText("");
    differences.removeAll();
    comparison.rows().stream()
        .limit(MOST_DIFFERENCES)
        .forEach(cells -> Tables.row(differences, cells.toArray(String[]::new)));
  }
}
