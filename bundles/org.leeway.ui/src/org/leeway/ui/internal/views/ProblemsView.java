package org.leeway.ui.internal.views;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.leeway.model.validation.Problem;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.internal.Texts;

/** Lists the problems of the open model. Opening one leads to the field at fault. */
public final class ProblemsView extends SessionView {
  private static final String NAME = "Problems";

  @Override
  String idleText() {
    return "Errors and warnings of the open study are listed here.";
  }

  @Override
  void show(Composite parent, ModelSession session) {
    StackLayout stack = new StackLayout();
    parent.setLayout(stack);
    Composite none = hint(parent, "No problems.");
    Composite list = new Composite(parent, SWT.NONE);
    TableViewer viewer = table(list);

    viewer.addOpenListener(
        event -> {
          if (viewer.getStructuredSelection().getFirstElement() instanceof Problem problem) {
            session.reveal(problem);
          }
        });
    Runnable update =
        () -> {
          List<Problem> problems = session.problems();
          viewer.setInput(problems);
          stack.topControl = problems.isEmpty() ? none : list;
          parent.layout();
          title(problems);
        };
    session.listen(parent, update, Change.PROBLEMS);
    update.run();
  }

  @Override
  void idle() {
    setPartName(NAME);
    setTitleImage(Icon.INFO.image());
  }

  private void title(List<Problem> problems) {
    setPartName(problems.isEmpty() ? NAME : NAME + " (" + problems.size() + ")");
    setTitleImage(problems.stream().findFirst().map(ProblemsView::icon).orElse(Icon.DONE).image());
  }

  private static Icon icon(Problem problem) {
    return problem.isError() ? Icon.ERROR : Icon.WARNING;
  }

  private static TableViewer table(Composite parent) {
    TableColumnLayout layout = new TableColumnLayout();
    parent.setLayout(layout);
    TableViewer viewer = new TableViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    viewer.getTable().setHeaderVisible(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    ColumnViewerToolTipSupport.enableFor(viewer);
    List<Column> columns =
        List.of(
            new Column("Problem", 52, true, Problem::message),
            new Column("Place", 34, false, Problem::place),
            new Column("File", 14, false, ProblemsView::fileAndLine));
    for (Column each : columns) {
      TableViewerColumn column = new TableViewerColumn(viewer, SWT.LEFT);
      column.getColumn().setText(each.title);
      column.setLabelProvider(each);
      layout.setColumnData(column.getColumn(), new ColumnWeightData(each.weight, 60));
    }
    return viewer;
  }

  private static String fileAndLine(Problem problem) {
    OptionalInt line = problem.line();
    return problem.file().map(file -> file.getFileName().toString()).orElse("")
        + (line.isPresent() ? ":" + line.getAsInt() : "");
  }

  @NonNullByDefault({})
  private static final class Column extends ColumnLabelProvider {
    private final String title;
    private final int weight;
    private final boolean hasIcon;
    private final Function<Problem, String> text;

    Column(String title, int weight, boolean hasIcon, Function<Problem, String> text) {
      this.title = title;
      this.weight = weight;
      this.hasIcon = hasIcon;
      this.text = text;
    }

    @Override
    public String getText(Object element) {
      return text.apply((Problem) element);
    }

    @Override
    public String getToolTipText(Object element) {
      return Texts.literal(getText(element));
    }

    @Override
    public Image getImage(Object element) {
      return hasIcon && element instanceof Problem problem ? icon(problem).image() : null;
    }
  }
}
