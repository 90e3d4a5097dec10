package org.leeway.ui.workflow.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.workflow.internal.canvas.DiagramView;
import org.leeway.ui.workflow.internal.input.Choice;
import org.leeway.ui.workflow.internal.input.Operations;

/** The tool bar and the context menu. */
final class Tools {
  private final Map<ToolItem, BooleanSupplier> conditions = new HashMap<>();
  private final ToolBar bar;

  Tools(Composite parent, DiagramView view, Choices choices, Operations operations) {
    bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    Theme.of(bar).paint(bar, Tone.TEXT, Tone.BACKGROUND);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    choices.running().forEach(choice -> item(choice, operations).setText(choice.label()));
    for (List<Choice> group : List.of(choices.building(), choices.viewing())) {
      new ToolItem(bar, SWT.SEPARATOR);
      group.stream()
          .filter(choice -> choice.icon().isPresent())
          .forEach(choice -> item(choice, operations));
    }
    new ToolItem(bar, SWT.SEPARATOR);
    addExport(choices.exporting(), operations);
    bar.getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> {
                  boolean isItem = event.childID >= 0 && event.childID < bar.getItemCount();
                  event.result =
                      isItem ? bar.getItem(event.childID).getToolTipText() : "Workflow tools";
                }));
    Label rule = new Label(parent, SWT.NONE);
    Theme.of(rule).paint(rule, Tone.GRID, Tone.GRID);
    GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 1).applyTo(rule);
    view.canvas().setMenu(menu(view.canvas(), choices.groups()));
  }

  void update() {
    conditions.forEach((item, condition) -> item.setEnabled(condition.getAsBoolean()));
  }

  private ToolItem item(Choice choice, Operations operations) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    choice.icon().ifPresent(icon -> item.setImage(icon.image()));
    item.setToolTipText(
        choice.label() + (choice.keys().isEmpty() ? "" : " (" + choice.keys() + ")"));
    item.addListener(
        SWT.Selection,
        event -> {
          operations.aimAt(Optional.empty());
          operations.finishText();
          choice.run();
        });
    conditions.put(item, choice.enabled());
    return item;
  }

  private void addExport(List<Choice> formats, Operations operations) {
    Menu menu = menu(bar, List.of(formats));
    Runnable show =
        () -> {
          Rectangle below = bar.getItem(bar.getItemCount() - 1).getBounds();
          menu.setLocation(bar.toDisplay(below.x, below.y + below.height));
          menu.setVisible(true);
        };
    item(
        Choice.of("Export as a picture", "", show).with(Icon.EXPORT).when(formats.get(0).enabled()),
        operations);
    bar.addListener(SWT.Dispose, event -> menu.dispose());
  }

  private static Menu menu(Control owner, List<List<Choice>> groups) {
    Menu menu = new Menu(owner);
    for (List<Choice> group : groups) {
      if (menu.getItemCount() > 0) {
        new MenuItem(menu, SWT.SEPARATOR);
      }
      for (Choice choice : group) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(choice.label() + (choice.keys().isEmpty() ? "" : "\t" + choice.keys()));
        item.addListener(SWT.Selection, event -> choice.run());
        menu.addListener(SWT.Show, event -> item.setEnabled(choice.enabled().getAsBoolean()));
      }
    }
    return menu;
  }
}
