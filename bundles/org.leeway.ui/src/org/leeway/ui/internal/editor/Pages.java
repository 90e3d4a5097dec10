package org.leeway.ui.internal.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.leeway.model.validation.Problem;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.EditorPage;
import org.leeway.ui.editing.EditorPageFactory;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.internal.Log;
import org.leeway.ui.internal.Services;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.session.Session;

/** The editor's tabs. They follow the model, and a page is made when it is first shown. */
final class Pages {
  private final Session session;
  private final CTabFolder folder;
  private final List<EditorPageFactory> factories = Services.all(EditorPageFactory.class);
  private final List<Tab> tabs = new ArrayList<>();
  private String titleBeforeReload = "";

  Pages(Composite parent, Session session) {
    this.session = session;
    factories.sort(Comparator.comparingInt(EditorPageFactory::rank));
    folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
    Theme theme = Theme.of(folder);
    theme.paint(folder, Tone.MUTED, Tone.CANVAS);
    folder.setSelectionBackground(theme.color(Tone.BACKGROUND));
    folder.setSelectionForeground(theme.color(Tone.TEXT));
    folder.setTabHeight(folder.getTabHeight() + 10);
    folder.addListener(SWT.Selection, event -> turned());
    session.listen(folder, this::update, Change.MODEL, Change.RELOADED);
    session.listen(folder, this::markProblems, Change.PROBLEMS);
    update();
  }

  /** The page on top. */
  Optional<EditorPage> current() {
    return tabs.stream()
        .filter(tab -> tab.item == folder.getSelection())
        .findFirst()
        .flatMap(Tab::page);
  }

  /** Turns to the page where an object is to be found. */
  Optional<EditorPage> turnTo(EObject object) {
    Optional<Tab> tab = tabOf(object);
    tab.ifPresent(each -> folder.setSelection(each.item));
    return tab.flatMap(Tab::page);
  }

  /** Disposes of every page; the next update makes new ones. */
  void clear() {
    titleBeforeReload = folder.getSelection() == null ? "" : folder.getSelection().getText();
    List<Tab> old = List.copyOf(tabs);
    tabs.clear();
    old.forEach(Tab::dispose);
  }

  private void turned() {
    session.commit();
    current().ifPresent(EditorPage::setFocus);
  }

  private void update() {
    List<Tab> wanted = new ArrayList<>();
    for (EditorPageFactory factory : factories) {
      Log.guarded(
          "A page of the editor",
          () -> factory.subjects(session).forEach(each -> wanted.add(tab(factory, each, wanted))));
    }
    List<Tab> gone = tabs.stream().filter(tab -> !wanted.contains(tab)).toList();
    tabs.clear();
    tabs.addAll(wanted);
    gone.forEach(Tab::dispose);
    if (folder.getSelection() == null && !tabs.isEmpty()) {
      folder.setSelection(
          tabs.stream()
              .filter(tab -> tab.item.getText().equals(titleBeforeReload))
              .findFirst()
              .orElse(tabs.get(0))
              .item);
    }
    current();
  }

  private Tab tab(EditorPageFactory factory, EObject subject, List<Tab> before) {
    String title = Texts.literal(factory.title(session, subject));
    int index = before.isEmpty() ? 0 : folder.indexOf(before.get(before.size() - 1).item) + 1;
    Tab tab =
        tabs.stream()
            .filter(each -> each.factory == factory && each.subject == subject)
            .findFirst()
            .orElseGet(() -> new Tab(factory, subject, index));
    tab.item.setText(title);
    return tab;
  }

  private void markProblems() {
    Map<Tab, Icon> marks = new HashMap<>();
    for (Problem problem : session.problems()) {
      tabOf(problem.element())
          .ifPresent(tab -> marks.putIfAbsent(tab, problem.isError() ? Icon.ERROR : Icon.WARNING));
    }
    tabs.forEach(tab -> tab.item.setImage(marks.getOrDefault(tab, tab.factory.icon()).image()));
  }

  private Optional<Tab> tabOf(EObject object) {
    return tabs.stream()
        .filter(tab -> tab.factory.shows(tab.subject, object))
        .min(Comparator.comparingInt(tab -> distance(object, tab.subject)));
  }

  private static int distance(EObject object, EObject container) {
    int distance = 0;
    for (EObject each = object; each != null; each = each.eContainer()) {
      if (each == container) {
        return distance;
      }
      distance++;
    }
    return Integer.MAX_VALUE;
  }

  private final class Tab {
    private final EditorPageFactory factory;
    private final EObject subject;
    private final CTabItem item;
    private Optional<EditorPage> page = Optional.empty();

    Tab(EditorPageFactory factory, EObject subject, int index) {
      this.factory = factory;
      this.subject = subject;
      item = new CTabItem(folder, SWT.NONE, index);
      item.setImage(factory.icon().image());
    }

    Optional<EditorPage> page() {
      if (item.getControl() == null) {
        Composite parent = new Composite(folder, SWT.NONE);
        parent.setLayout(new FillLayout());
        item.setControl(parent);
        Log.guarded(
            "The page " + item.getText(),
            () -> page = Optional.of(factory.create(parent, session, subject)));
        parent.layout();
      }
      return page;
    }

    void dispose() {
      Control control = item.getControl();
      item.dispose();
      if (control != null) {
        control.dispose();
      }
    }
  }
}
