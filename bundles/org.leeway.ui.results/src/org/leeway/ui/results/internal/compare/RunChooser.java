package org.leeway.ui.results.internal.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.leeway.engine.RunResult;
import org.leeway.engine.StudyFolders;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.PastRun;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.results.internal.sections.Parts;

/** Chooses one side of a comparison: a run of this session, or a results file. */
final class RunChooser {
  private record Choice(String label, RunResult run) {}

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

  private final Combo combo;
  private final int fromLast;
  private final Runnable changed;
  private final List<Choice> choices = new ArrayList<>();
  private final List<Choice> files = new ArrayList<>();
  private Optional<Choice> picked = Optional.empty();
  private Optional<ModelSession> session = Optional.empty();

  /**
   * Adds its three controls to a grid.
   *
   * @param fromLast the run that it follows until the user picks one: 0 the last, 1 the one before
   */
  RunChooser(Composite parent, String side, int fromLast, Runnable changed) {
    this.fromLast = fromLast;
    this.changed = changed;
    GridDataFactory.swtDefaults().applyTo(Parts.label(parent, "Run " + side, Tone.TEXT));
    combo = new Combo(parent, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(combo);
    combo.addListener(SWT.Selection, event -> pick(choices.get(combo.getSelectionIndex())));
    Button browse = new Button(parent, SWT.PUSH);
    browse.setText("File for " + side + "...");
    browse.setToolTipText("Take run " + side + " from a " + RunResult.FILE_NAME);
    browse.addListener(SWT.Selection, event -> browse());
  }

  Optional<RunResult> run() {
    int index = combo.getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(choices.get(index).run());
  }

  void offer(Optional<ModelSession> active) {
    if (!active.equals(session)) {
      picked = picked.filter(files::contains);
    }
    session = active;
    choices.clear();
    active.ifPresent(
        each -> each.runs().forEach(run -> choices.add(new Choice(label(run), run.result()))));
    int usual = choices.size() - 1 - fromLast;
    choices.addAll(files);
    picked.filter(choice -> !choices.contains(choice)).ifPresent(choices::add);
    combo.setItems(choices.stream().map(Choice::label).toArray(String[]::new));
    combo.select(picked.map(choices::indexOf).orElse(usual));
  }

  private static String label(PastRun run) {
    String when =
        run.number() == 0
            ? "The saved results"
            : "Run "
                + run.number()
                + " at "
                + TIME.format(run.ended().atZone(ZoneId.systemDefault()));
    return when + ": " + run.result().status().label();
  }

  private void pick(Choice choice) {
    picked = Optional.of(choice);
    offer(session);
    changed.run();
  }

  private void browse() {
    FileDialog dialog = new FileDialog(combo.getShell(), SWT.OPEN);
    dialog.setText("Choose the results of a run");
    dialog.setFilterExtensions(new String[] {"*.json"});
    session.ifPresent(each -> dialog.setFilterPath(StudyFolders.results(each.file()).toString()));
    String file = dialog.open();
    if (file == null || combo.isDisposed()) {
      return;
    }
    try {
      Choice choice = new Choice(file, RunResult.read(Path.of(file)));
      files.removeIf(known -> known.label().equals(file));
      files.add(choice);
      pick(choice);
    } catch (IOException unreadable) {
      MessageDialog.openError(
          combo.getShell(),
          "Compare Runs",
          "Choose a "
              + RunResult.FILE_NAME
              + " that a run has written.\n\n"
              + unreadable.getMessage());
    }
  }
}
