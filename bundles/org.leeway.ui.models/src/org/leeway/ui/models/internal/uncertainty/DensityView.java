package org.leeway.ui.models.internal.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.leeway.model.uncertainty.Variable;
import org.leeway.presentation.Chart;
import org.leeway.probability.ProbabilityException;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.widgets.Note;
import org.leeway.ui.forms.internal.widgets.Part;
import org.leeway.ui.forms.internal.widgets.TableView;
import org.leeway.ui.results.ChartCanvas;

/** The density of the variable at a table's cursor. It follows the arguments as they are typed. */
final class DensityView implements Part {
  private static final int USUAL_HEIGHT = 220;
  private static final int SUMMARY_ROOM = 90;

  private final TableView table;
  private final Laws laws;
  private final ChartCanvas canvas;
  private final Note summary;
  private List<Object> drawn = List.of();

  DensityView(Composite parent, TableView table, Laws laws) {
    this.table = table;
    this.laws = laws;
    Theme theme = Theme.of(parent);
    Composite box = theme.paint(new Composite(parent, SWT.NONE), Tone.TEXT, Tone.BACKGROUND);
    GridLayoutFactory.fillDefaults().margins(8, 12).applyTo(box);
    canvas = theme.paint(new ChartCanvas(box), Tone.TEXT, Tone.BACKGROUND);
    summary = new Note(box, " ");
    GridData plot =
        GridDataFactory.fillDefaults().grab(true, false).hint(100, USUAL_HEIGHT).create();
    canvas.setLayoutData(plot);
    if (parent instanceof SashForm) {
      box.addListener(
          SWT.Resize,
          event ->
              plot.heightHint =
                  Math.max(0, Math.min(box.getSize().x * 5 / 4, box.getSize().y - SUMMARY_ROOM)));
    }
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(summary.control());
    table.follow(this::refresh);
  }

  @Override
  public void refresh() {
    if (table.current().isEmpty() || !(table.current().get() instanceof Variable variable)) {
      // In the blank row the last variable stays in view, since it has just been typed in.
      List<Variable> all = laws.model().getVariables();
      if (all.isEmpty()) {
        say("Type a name in the table, or paste rows from a spreadsheet.");
      } else {
        show(all.get(all.size() - 1), Optional.empty());
      }
    } else {
      show(variable, table.typing(ArgumentsField.LABEL));
    }
  }

  private void show(Variable variable, Optional<String> typed) {
    ArgumentsField arguments = new ArgumentsField(variable, laws);
    try {
      Laws.Law law = laws.of(variable, arguments.read(typed.orElseGet(arguments::text)));
      Chart chart = Densities.of(law);
      String figures = Densities.summary(law);
      // Drawing the same again would undo the user's zoom.
      List<Object> content =
          List.of(
              chart.title(), figures, chart.series().stream().map(DensityView::points).toList());
      if (!content.equals(drawn)) {
        drawn = content;
        canvas.setChart(chart);
        summary.show(figures, Tone.MUTED);
        canvas.getParent().layout(true);
      }
    } catch (ProbabilityException fault) {
      say("The density of " + Labels.of(variable) + " appears once its distribution is complete.");
    }
  }

  private static List<Double> points(org.leeway.presentation.Series series) {
    return IntStream.range(0, series.size())
        .boxed()
        .flatMap(at -> Stream.of(series.x(at), series.y(at)))
        .toList();
  }

  private void say(String message) {
    drawn = List.of();
    canvas.setMessage(message);
    summary.show(" ", Tone.MUTED);
  }
}
