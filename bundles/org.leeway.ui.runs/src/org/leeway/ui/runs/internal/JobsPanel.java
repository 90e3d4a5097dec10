package org.leeway.ui.runs.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.leeway.engine.JobStatus;
import org.leeway.engine.JobTable;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.StepState;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;

/** The live table of one step's jobs, beside the reason and the log of the selected one. */
final class JobsPanel {
  private static final int REFRESH_MILLIS = 500;
  private static final int LOG_END_BYTES = 32 * 1024;
  private static final List<String> TITLES =
      List.of("Run", "State", "Time", "Starts", "Conditions");
  private static final int[] WEIGHTS = {6, 11, 8, 7, 68};

  private final Optional<ModelSession> session;
  private final Composite area;
  private final Label summary;
  private final Table table;
  private final Text log;
  private Optional<JobTable> jobs = Optional.empty();
  private String shownLog = "";
  private boolean ticking;

  JobsPanel(Composite parent, Optional<ModelSession> session) {
    this.session = session;
    Theme theme = Theme.of(parent);
    area = theme.paint(new Composite(parent, SWT.NONE), Tone.MUTED, Tone.BACKGROUND);
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(area);
    summary = theme.paint(new Label(area, SWT.NONE), Tone.TEXT, Tone.BACKGROUND);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(summary);
    SashForm sides = new SashForm(area, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sides);
    table = table(new Composite(sides, SWT.NONE));
    log = new Text(sides, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    log.setFont(JFaceResources.getTextFont());
    sides.setWeights(3, 2);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.Selection, event -> showLog());
    session.ifPresent(
        open -> open.listen(area, this::refreshSoon, Change.STATES, Change.SELECTION));
    refresh();
  }

  Control control() {
    return area;
  }

  private static Table table(Composite parent) {
    TableColumnLayout layout = new TableColumnLayout();
    parent.setLayout(layout);
    Table table = new Table(parent, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    for (int index = 0; index < WEIGHTS.length; index++) {
      TableColumn column = new TableColumn(table, SWT.LEFT);
      column.setText(TITLES.get(index));
      layout.setColumnData(column, new ColumnWeightData(WEIGHTS[index], index == 1 ? 84 : 56));
    }
    return table;
  }

  private void refreshSoon() {
    if (!ticking) {
      ticking = true;
      area.getDisplay().timerExec(REFRESH_MILLIS, this::refresh);
    }
  }

  private void refresh() {
    ticking = false;
    if (area.isDisposed()) {
      return;
    }
    Optional<Step> step = session.flatMap(JobsPanel::followed);
    Optional<JobTable> now = step.flatMap(each -> session.get().jobs(each));
    if (!now.equals(jobs)) {
      jobs = now;
      table.deselectAll();
      table.setItemCount(jobs.map(JobTable::size).orElse(0));
    }
    summary.setText(
        jobs.map(all -> (step.get().getName() + ": " + all.summary()).replace("&", "&&"))
            .orElse("The simulations of a run are listed here, with their states and logs."));
    table.clearAll();
    showLog();
    if (session.filter(ModelSession::isRunning).isPresent()) {
      refreshSoon();
    }
  }

  /** The selected step if it has jobs, or else one that is running them, or else the first. */
  private static Optional<Step> followed(ModelSession session) {
    List<Step> steps =
        session.root() instanceof Study study
            ? study.getSteps().stream().filter(step -> session.jobs(step).isPresent()).toList()
            : List.of();
    return steps.stream()
        .filter(session.selection()::contains)
        .findFirst()
        .or(
            () ->
                steps.stream().filter(step -> session.state(step) == StepState.RUNNING).findFirst())
        .or(() -> steps.stream().findFirst());
  }

  private Optional<JobStatus> job(int index) {
    return jobs.filter(all -> index >= 0 && index < all.size()).map(all -> all.job(index));
  }

  private void fill(TableItem row, int index) {
    job(index)
        .ifPresent(
            job ->
                row.setText(
                    new String[] {
                      String.valueOf(job.number()),
                      job.state().name().toLowerCase(Locale.ROOT),
                      job.seconds() > 0 ? String.format(Locale.ROOT, "%.1f s", job.seconds()) : "",
                      job.attempts() > 0 ? String.valueOf(job.attempts()) : "",
                      job.name()
                    }));
  }

  private void showLog() {
    String text =
        job(table.getSelectionIndex())
            .map(
                job ->
                    (job.log().map(JobsPanel::endOf).orElse(job.name()) + "\n\n" + job.reason())
                        .strip())
            .orElse(jobs.isPresent() ? "Select a run to see its log." : "");
    // Setting it again would take the user's place and selection.
    if (!text.equals(shownLog)) {
      shownLog = text;
      log.setText(text);
      log.setSelection(log.getCharCount());
    }
  }

  private static String endOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - LOG_END_BYTES));
      return file
          + "\n\n"
          + new String(in.readNBytes(LOG_END_BYTES), StandardCharsets.UTF_8).replace('\0', ' ');
    } catch (IOException notYet) {
      return "There is no log yet.";
    }
  }
}
