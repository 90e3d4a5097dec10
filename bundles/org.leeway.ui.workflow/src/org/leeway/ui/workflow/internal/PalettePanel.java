package org.leeway.ui.workflow.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.leeway.engine.StepCatalog;
import org.leeway.step.StepDescription;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.workflow.internal.canvas.DiagramView;
import org.leeway.ui.workflow.internal.input.Operations;
import org.leeway.ui.workflow.internal.state.Palette;

/** The installed step types by category, with a search field above and help below. */
final class PalettePanel {
  private static final int WIDTH_IN_LETTERS = 32;
  private static final int HELP_LINES = 6;

  private final StepCatalog catalog;
  private final Composite panel;
  private final Text search;
  private final Tree tree;
  private final StyledText help;
  private final List<TreeItem> entries = new ArrayList<>();

  /** The categories that the user has opened. All start closed, so that all of them are in view. */
  private final Set<String> opened = new HashSet<>();

  private boolean searching;

  PalettePanel(Composite parent, StepCatalog catalog) {
    this.catalog = catalog;
    Theme theme = Theme.of(parent);
    panel = theme.paint(new Composite(parent, SWT.NONE), Tone.TEXT, Tone.BACKGROUND);
    GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 6).applyTo(panel);
    search = new Text(panel, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Search steps");
    tree =
        theme.paint(
            new Tree(panel, SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL),
            Tone.TEXT,
            Tone.BACKGROUND);
    help = new StyledText(panel, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    help.setMargins(6, 4, 6, 4);
    theme.paint(help, Tone.MUTED, Tone.CANVAS).setFont(theme.font(0.9, SWT.NORMAL));
    help.setAlwaysShowScrollBars(false);
    help.setCaret(null);
    GridDataFactory.fillDefaults().applyTo(search);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
    GridDataFactory.fillDefaults().hint(1, HELP_LINES * help.getLineHeight()).applyTo(help);
    panel.setTabList(new Control[] {search, tree});
    name(search, "Search steps");
    name(tree, "Step types");
    search.addListener(SWT.Modify, event -> fill());
    tree.addListener(SWT.Selection, event -> showHelp());
    tree.addListener(SWT.MouseUp, this::openCategoryAt);
    // A bar that hides itself would not tell that there are more steps.
    tree.setScrollbarsMode(SWT.NONE);
    fill();
  }

  /** Lets a drag, a double click or Enter add steps to a diagram. */
  void addTo(DiagramView view, Operations operations) {
    tree.addListener(SWT.DefaultSelection, event -> chosen().ifPresent(operations::addStep));
    search.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.detail == 0) {
            chosen()
                .ifPresent(
                    type -> {
                      operations.addStep(type);
                      search.setText("");
                    });
          }
        });
    search.addListener(
        SWT.Traverse,
        event ->
            event.doit &=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    search.addListener(
        SWT.KeyDown,
        key -> {
          if (key.keyCode == SWT.ARROW_DOWN || key.keyCode == SWT.ARROW_UP) {
            key.doit = false;
            chooseNext(key.keyCode == SWT.ARROW_DOWN ? 1 : -1);
          } else if (key.keyCode == SWT.ESC) {
            search.setText("");
            view.canvas().setFocus();
          }
        });
    PaletteDrag.connect(tree, this::chosen, view, operations);
  }

  /** Gives the keyboard to the search field. */
  void startSearch() {
    search.selectAll();
    search.setFocus();
  }

  /** Has the diagram, not the palette, take up any change in the width of the two. */
  void keepWidthIn(SashForm sash) {
    GC gc = new GC(tree);
    int[] wanted = {(int) (WIDTH_IN_LETTERS * gc.getFontMetrics().getAverageCharacterWidth()), 0};
    gc.dispose();
    sash.addListener(
        SWT.Resize,
        event -> {
          int whole = Math.max(2, sash.getSize().x);
          int own = Math.max(1, Math.min(wanted[0], whole / 2));
          sash.setWeights(own, whole - own);
          wanted[1] = whole;
        });
    panel.addListener(
        SWT.Resize,
        event -> {
          if (sash.getSize().x == wanted[1]) {
            wanted[0] = panel.getSize().x;
          }
        });
  }

  private void fill() {
    String words = search.getText();
    Theme theme = Theme.of(tree);
    if (!searching) {
      opened.clear();
      Stream.of(tree.getItems())
          .filter(TreeItem::getExpanded)
          .forEach(group -> opened.add(group.getText()));
    }
    searching = !words.isBlank();
    tree.removeAll();
    entries.clear();
    Palette.search(catalog, words)
        .forEach(
            (category, types) -> {
              TreeItem group = new TreeItem(tree, SWT.NONE);
              group.setText(category);
              group.setFont(theme.font(1, SWT.BOLD));
              for (StepDescription type : types) {
                TreeItem entry = new TreeItem(group, SWT.NONE);
                entry.setText(type.label());
                entry.setData(type);
                entries.add(entry);
              }
              group.setExpanded(searching || opened.contains(category));
            });
    if (searching) {
      entries.stream()
          .min(
              Comparator.comparingInt(
                  entry -> Palette.rank((StepDescription) entry.getData(), words)))
          .ifPresent(tree::setSelection);
    }
    showHelp();
  }

  /** A click on a category's name opens it, and brings its steps into view. */
  private void openCategoryAt(Event click) {
    TreeItem group = tree.getItem(new Point(click.x, click.y));
    if (group != null && group.getItemCount() > 0 && click.x >= group.getBounds().x) {
      group.setExpanded(true);
      tree.showItem(group.getItem(group.getItemCount() - 1));
      tree.showItem(group);
    }
  }

  private void chooseNext(int by) {
    if (!entries.isEmpty()) {
      int at = tree.getSelectionCount() == 0 ? -1 : entries.indexOf(tree.getSelection()[0]);
      tree.setSelection(entries.get(Math.max(0, Math.min(entries.size() - 1, at + by))));
      showHelp();
    }
  }

  private Optional<StepDescription> chosen() {
    return tree.getSelectionCount() > 0
            && tree.getSelection()[0].getData() instanceof StepDescription type
        ? Optional.of(type)
        : Optional.empty();
  }

  private void showHelp() {
    String otherwise =
        entries.isEmpty()
            ? "No installed step matches. Try other words."
            : "Open a category, or search. Drag a step into the diagram, or double-click it.";
    help.setText(chosen().map(StepDescription::help).orElse(otherwise));
  }

  private static void name(Control control, String name) {
    control
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> {
                  if (event.childID == ACC.CHILDID_SELF) {
                    event.result = name;
                  }
                }));
  }
}
