package org.leeway.ui.results.internal.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IHandler;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.leeway.presentation.Chart;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.Notice;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.results.ChartCanvas;

/** A scrolling sheet of sections. */
public final class Sheet {
  private static final int COLUMN_IN_LINES = 26;

  private final ScrolledComposite scroller;
  private final Composite content;
  private final List<TableSection> tables = new ArrayList<>();
  private final int line;

  public Sheet(Composite parent) {
    Theme theme = Theme.of(parent);
    scroller = theme.paint(new ScrolledComposite(parent, SWT.V_SCROLL), Tone.TEXT, Tone.BACKGROUND);
    content = theme.paint(new Composite(scroller, SWT.NONE), Tone.TEXT, Tone.BACKGROUND);
    GC measure = new GC(content);
    line = measure.getFontMetrics().getHeight();
    measure.dispose();
    content.setLayout(new FlowLayout(COLUMN_IN_LINES * line));
    scroller.setContent(content);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.getVerticalBar().setIncrement(2 * line);
    scroller.addListener(SWT.Resize, event -> fit());
    content.addListener(SWT.KeyDown, this::scroll);
    content.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
  }

  public Control control() {
    return scroller;
  }

  public void setFocus() {
    content.forceFocus();
  }

  /** Makes Copy and Select All of the Edit menu work in the tables. */
  public void handleEditMenu(IWorkbenchSite site) {
    IHandlerService handlers = Objects.requireNonNull(site.getService(IHandlerService.class));
    handlers.activateHandler(
        IWorkbenchCommandConstants.EDIT_COPY, inFocusedTable(TableSection::copy));
    handlers.activateHandler(
        IWorkbenchCommandConstants.EDIT_SELECT_ALL, inFocusedTable(TableSection::selectAll));
  }

  /** Replaces all that is shown by what the filler adds. */
  public void refill(boolean keepPlace, Runnable filler) {
    Point place = keepPlace ? scroller.getOrigin() : new Point(0, 0);
    for (Control focus = content.getDisplay().getFocusControl();
        focus != null;
        focus = focus.getParent()) {
      if (focus == content) {
        // The keyboard would otherwise be left with a control that is gone.
        setFocus();
      }
    }
    tables.clear();
    Arrays.stream(content.getChildren()).forEach(Control::dispose);
    filler.run();
    fit();
    content.layout(true, true);
    scroller.setOrigin(place);
  }

  public void addHeading(String title, String detail, String linkText, Runnable onLink) {
    Composite row = Parts.box(content, 3);
    Control name = Parts.label(row, title, Tone.TEXT);
    name.setFont(Theme.of(row).heading());
    GridDataFactory.swtDefaults().applyTo(name);
    Parts.label(row, detail, Tone.MUTED);
    Parts.link(row, linkText).addListener(SWT.Selection, event -> onLink.run());
  }

  public void addHint(String text) {
    Parts.label(content, text, Tone.MUTED);
  }

  public void add(Section section) {
    if (section instanceof Notice notice) {
      TextSections.notice(content, notice);
    } else if (section instanceof KeyFigures figures) {
      TextSections.figures(content, figures);
    } else if (section instanceof Paragraph paragraph) {
      TextSections.paragraph(content, paragraph);
    } else if (section instanceof Table table) {
      addTable(table);
    } else if (section instanceof Chart chart) {
      addChart(chart);
    }
  }

  public TableSection addTable(Table table) {
    TableSection section = new TableSection(content, table);
    tables.add(section);
    return section;
  }

  /** Adds a plug-in's controls. If making or measuring them throws, none of them is left. */
  public void addControls(String title, Consumer<Composite> maker) {
    Composite section = TextSections.titled(content, title);
    boolean made = false;
    try {
      // Left to the style sheets, from which a plug-in's tables inherit their colours.
      Composite host = new Composite(section, SWT.NONE);
      host.setBackground(section.getBackground());
      GridDataFactory.fillDefaults().grab(true, false).applyTo(host);
      host.setLayout(new FillLayout());
      maker.accept(host);
      section.pack();
      made = true;
    } finally {
      if (!made) {
        section.dispose();
      }
    }
  }

  private void addChart(Chart chart) {
    Composite section = Parts.box(content, 1);
    section.setLayoutData(new FlowLayout.Sharing(0));
    Link link = Parts.heading(section, chart.title(), "Zoom and export");
    link.setToolTipText("To zoom, drag a box in the chart. Double-click to see it whole again.");
    ChartCanvas canvas = new ChartCanvas(section);
    canvas.setChart(chart);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(canvas);
    Parts.opensMenu(link, canvas);
    Parts.note(section, chart.note());
  }

  private void fit() {
    scroller.setMinHeight(content.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }

  private void scroll(Event event) {
    int page = scroller.getClientArea().height - line;
    int distance =
        switch (event.keyCode) {
          case SWT.ARROW_DOWN -> 2 * line;
          case SWT.ARROW_UP -> -2 * line;
          case SWT.PAGE_DOWN -> page;
          case SWT.PAGE_UP -> -page;
          case SWT.END -> content.getSize().y;
          case SWT.HOME -> -content.getSize().y;
          default -> 0;
        };
    scroller.setOrigin(0, Math.max(0, scroller.getOrigin().y + distance));
  }

  private IHandler inFocusedTable(Consumer<TableSection> action) {
    return new AbstractHandler() {
      @Override
      public @Nullable Object execute(@Nullable ExecutionEvent event) {
        tables.stream().filter(TableSection::hasFocus).findFirst().ifPresent(action);
        return null;
      }
    };
  }
}
