package org.leeway.ui.results.internal.compare;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.leeway.engine.RunResult;
import org.leeway.presentation.Level;
import org.leeway.presentation.Notice;
import org.leeway.presentation.ResultViews;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.results.internal.SessionFollower;
import org.leeway.ui.results.internal.sections.Parts;
import org.leeway.ui.results.internal.sections.Sheet;

/** The Compare Runs view. Until the user chooses, it compares the last two runs. */
@NonNullByDefault({})
public final class ComparisonPart extends ViewPart {
  public static final String ID = "org.leeway.ui.results.comparison";

  private RunChooser first;
  private RunChooser second;
  private Sheet sheet;
  private SessionFollower follower;
  private List<Optional<RunResult>> shown = List.of();

  @Override
  public void createPartControl(Composite parent) {

    Composite body = Parts.box(parent, 1);
    Theme.of(body).paint(body, Tone.TEXT, Tone.BACKGROUND);
    Composite bar = Parts.box(body, 6);
    GridLayoutFactory.fillDefaults()
        .numColumns(6)
        .extendedMargins(12, 12, 8, 0)
        .spacing(8, 0)
        .applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    first = new RunChooser(bar, "A", 1, this::compare);
    second = new RunChooser(bar, "B", 0, this::compare);
    sheet = new Sheet(body);
    sheet.handleEditMenu(getSite());
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sheet.control());
    follower =
        new SessionFollower(
            getSite().getPage(), body, this::offerRuns, Change.RESULTS, Change.RELOADED);
  }

  @Override
  public void setFocus() {
    sheet.setFocus();
  }

  private void offerRuns() {
    first.offer(follower.session());
    second.offer(follower.session());
    compare();
  }

  private void compare() {
    List<Optional<RunResult>> now = List.of(first.run(), second.run());
    if (!now.equals(shown)) {
      shown = now;
      sheet.refill(true, this::fill);
    }
  }

  private void fill() {
    if (first.run().isEmpty() || second.run().isEmpty()) {
      sheet.addHint(
          "Run the study, change something and run it again to see the two runs side by side."
              + " Or take a run from a file.");
      return;
    }
    try {
      ResultViews views = getSite().getService(ResultViews.class);
      Comparison.sections(first.run().get(), second.run().get(), views).forEach(sheet::add);
    } catch (IllegalArgumentException damaged) {
      sheet.add(
          Notice.of(
              Level.BAD,
              "These runs cannot be compared",
              "A results file is damaged: " + damaged.getMessage() + " Run its study again."));
    }
  }
}
