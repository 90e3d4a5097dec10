package org.leeway.ui.internal.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPage;
import org.leeway.model.io.ModelFiles;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.internal.PathList;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.Workspace;
import org.leeway.ui.internal.editor.Editors;

/** The content of the welcome page: ways to start, the examples and the recent files. */
final class WelcomePage {
  private final IWorkbenchPage workbench;
  private final Theme theme;

  WelcomePage(IWorkbenchPage workbench, Theme theme) {
    this.workbench = workbench;
    this.theme = theme;
  }

  Composite create(Composite parent) {
    ScrolledComposite scroller = plain(new ScrolledComposite(parent, SWT.V_SCROLL));
    Composite page = plain(new Composite(scroller, SWT.NONE));
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .equalWidth(true)
        .margins(36, 26)
        .spacing(40, 22)
        .applyTo(page);
    header(page);

    Composite left = column(page, 22);
    Composite start = section(left, "Start");
    for (NewModel.Kind kind : NewModel.Kind.values()) {
      entry(
          start,
          kind.icon,
          "New " + kind.noun(),
          kind.help,
          () -> NewModelWizard.open(workbench, kind));
    }
    entry(
        start,
        Icon.TURBINE,
        "Import OpenFAST deck",
        "A study that runs load cases on your own model.",
        () -> DeckWizard.open(workbench));
    entry(
        start,
        Icon.FOLDER,
        "Open",
        "A study, turbine or site on disk. It stays where it is.",
        () -> Editors.askToOpen(workbench));

    Composite recent = section(left, "Recent");
    listRecent(recent);

    Composite examples = section(page, "Examples");
    for (Example example : Example.all()) {
      entry(examples, Icon.RESULT, example.name(), example.summary(), () -> open(example));
    }

    scroller.setContent(page);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    Runnable fit =
        () -> {
          page.layout(true, true);
          scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        };
    scroller.addListener(SWT.Resize, event -> fit.run());
    PathList.recentFiles()
        .listen(
            page,
            () -> {
              listRecent(recent);
              fit.run();
            });
    return page;
  }

  private void header(Composite page) {
    Composite header = plain(new Composite(page, SWT.NONE));
    GridDataFactory.fillDefaults().span(2, 1).applyTo(header);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(18, 0).applyTo(header);
    Label logo = plain(new Label(header, SWT.NONE));
    logo.setImage(
        JFaceResources.managerFor(logo)
            .create(
                ImageDescriptor.createFromURL(
                    WelcomePage.class.getResource("/icons/leeway-64.svg"))));
    GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
    Label title = plain(new Label(header, SWT.NONE));
    title.setFont(theme.font(2.2, SWT.BOLD));
    title.setText("Leeway");
    quiet(header, "Structural reliability of offshore wind turbines");
  }

  private void listRecent(Composite section) {
    Stream.of(section.getChildren()).skip(1).forEach(Control::dispose);
    List<Path> files = PathList.recentFiles().get().stream().filter(Files::exists).toList();
    for (Path file : files) {
      Path shown = file.endsWith(ModelFiles.STUDY_FILE) ? file.getParent() : file;
      entry(
          section,
          shown.equals(file) ? Icon.FILE : Icon.STUDY,
          String.valueOf(shown.getFileName()),
          String.valueOf(shown.getParent()),
          () -> Editors.open(workbench, file));
    }
    if (files.isEmpty()) {
      quiet(section, "The files that you open are listed here.");
    }
  }

  private void open(Example example) {
    try {
      Editors.open(workbench, example.copyInto(Workspace.folder()));
    } catch (IOException failure) {
      MessageDialog.openError(
          workbench.getWorkbenchWindow().getShell(),
          "Open Example",
          Texts.literal("The example could not be copied. " + Texts.reason(failure)));
    }
  }

  private Composite column(Composite parent, int spacing) {
    Composite column = plain(new Composite(parent, SWT.NONE));
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.TOP).grab(true, false).applyTo(column);
    GridLayoutFactory.fillDefaults().spacing(0, spacing).applyTo(column);
    return column;
  }

  private Composite section(Composite parent, String title) {
    Composite section = column(parent, 12);
    Label heading = plain(new Label(section, SWT.NONE));
    heading.setFont(theme.font(1.3, SWT.BOLD));
    heading.setText(title);
    return section;
  }

  private void entry(Composite section, Icon icon, String title, String help, Runnable action) {
    Composite row = column(section, 0);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 1).applyTo(row);
    plain(new Label(row, SWT.NONE)).setImage(icon.image());
    Link link = plain(new Link(row, SWT.NONE));
    link.setFont(theme.font(1.1, SWT.NORMAL));
    link.setLinkForeground(theme.color(Tone.ACCENT));
    // A link has no way to quote markup, so a look-alike stands in for the bracket.
    link.setText("<a>" + Texts.literal(title).replace('<', '\u2039') + "</a>");
    // Later, since opening a file rebuilds the list that this link may be in.
    link.addListener(SWT.Selection, event -> link.getDisplay().asyncExec(action));
    plain(new Label(row, SWT.NONE));
    quiet(row, help);
  }

  private void quiet(Composite parent, String text) {
    Label label = theme.paint(new Label(parent, SWT.WRAP), Tone.MUTED, Tone.BACKGROUND);
    label.setText(Texts.literal(text));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
  }

  private <C extends Control> C plain(C control) {
    return theme.paint(control, Tone.TEXT, Tone.BACKGROUND);
  }
}
