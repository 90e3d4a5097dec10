package org.leeway.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.leeway.model.base.Model;
import org.leeway.model.validation.Problem;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.EditorPage;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.ViewIds;
import org.leeway.ui.internal.FileWatch;
import org.leeway.ui.internal.PathList;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.files.Document;
import org.leeway.ui.internal.session.Notice;
import org.leeway.ui.internal.session.Session;
import org.leeway.ui.internal.session.SessionHost;
import org.leeway.ui.internal.views.PropertiesView;

/** The editor of a model file: a session, its notices, and the pages that plug-ins give it. */
public final class ModelEditor extends EditorPart {
  /** The editor's id. */
  public static final String ID = "org.leeway.ui.editor";

  private Optional<Composite> parent = Optional.empty();
  private Optional<Session> session = Optional.empty();
  private Optional<Pages> pages = Optional.empty();
  private boolean shownDirty;

  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IPathEditorInput)) {
      throw new PartInitException("Leeway opens only files on a local or mounted disk.");
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite area) {
    area.setLayout(new FillLayout());
    parent = Optional.of(area);
    EditHandler.install(getSite(), () -> pages.flatMap(Pages::current));
    load();
  }

  /** The session; empty while the file cannot be read. */
  public Optional<Session> session() {
    return session;
  }

  private Path file() {
    return ((IPathEditorInput) getEditorInput()).getPath().toPath();
  }

  /** Reads the file afresh, in a new session. */
  private void load() {
    Composite area = parent.orElseThrow();
    session = Optional.empty();
    pages = Optional.empty();
    Stream.of(area.getChildren()).forEach(Control::dispose);
    Composite body = new Composite(area, SWT.NONE);
    try {
      show(body, Document.read(file()));
    } catch (IOException failure) {
      showUnreadable(body, failure);
    }
    area.layout(true, true);
    updateTitle();
    updateDirty();
    firePropertyChange(PROP_INPUT);
  }

  private void show(Composite body, Document document) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    Session opened = new Session(body, document, new Host(new NoticeBar(body)));
    session = Optional.of(opened);
    Composite content = new Composite(body, SWT.NONE);
    content.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
    pages = Optional.of(new Pages(content, opened));
    opened.listen(body, this::updateTitle, Change.MODEL);
  }

  private void showUnreadable(Composite body, IOException failure) {
    body.setLayout(new FillLayout());
    UnreadablePage.create(body, failure);
    FileWatch.start(
        body,
        () -> List.of(file()),
        () -> {
          if (!Optional.of(Texts.reason(failure)).equals(whyUnreadable())) {
            load();
          }
        });
  }

  private Optional<String> whyUnreadable() {
    try {
      Document.read(file());
      return Optional.empty();
    } catch (IOException failure) {
      return Optional.of(Texts.reason(failure));
    }
  }

  private void updateTitle() {
    Optional<Model> root = session.map(Session::root);
    setPartName(root.map(model -> Texts.name(model, file())).orElse(getEditorInput().getName()));
    setTitleImage(root.map(Editors::icon).orElse(Icon.ERROR).image());
  }

  private void updateDirty() {
    if (shownDirty != isDirty()) {
      shownDirty = isDirty();
      firePropertyChange(PROP_DIRTY);
    }
  }

  @Override
  public boolean isDirty() {
    return session.filter(Session::isDirty).isPresent();
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    boolean saved = session.map(open -> Saving.save(getSite().getShell(), open)).orElse(true);
    updateDirty();
    if (!saved && monitor != null) {
      // This is what keeps the editor, and the window, from closing.
      monitor.setCanceled(true);
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return session.isPresent();
  }

  @Override
  public void doSaveAs() {
    Saving.askForName(getSite().getShell(), file()).ifPresent(this::saveAs);
  }

  /** Saves under another name, and goes on with that file. */
  public void saveAs(Path target) {
    ModelInput input = new ModelInput(target);
    if (input.file().equals(file())) {
      doSave(null);
    } else if (session.isPresent()
        && Saving.saveAs(getSite().getShell(), session.get(), input.file())) {
      setInput(input);
      load();
      PathList.remember(input.file());
    }
  }

  @Override
  public void setFocus() {
    pages
        .flatMap(Pages::current)
        .ifPresentOrElse(EditorPage::setFocus, () -> parent.ifPresent(Composite::setFocus));
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    return type == ModelSession.class && session.isPresent()
        ? type.cast(session.get())
        : super.getAdapter(type);
  }

  private final class Host implements SessionHost {
    private final NoticeBar notices;

    Host(NoticeBar notices) {
      this.notices = notices;
    }

    @Override
    public void show(Notice.Topic topic, Notice notice) {
      notices.show(topic, notice);
    }

    @Override
    public void clear(Notice.Topic topic) {
      notices.clear(topic);
    }

    @Override
    public void dirtyChanged() {
      updateDirty();
    }

    @Override
    public void aboutToReload() {
      pages.ifPresent(Pages::clear);
    }

    @Override
    public void unreadable() {
      load();
    }

    @Override
    public void askToSaveAs() {
      doSaveAs();
    }

    @Override
    public void reveal(EObject object) {
      turnTo(object).ifPresent(page -> page.reveal(object));
      session.ifPresent(open -> open.select(List.of(object)));
    }

    @Override
    public void reveal(Problem problem) {
      if (!turnTo(problem.element()).map(page -> page.reveal(problem)).orElse(false)) {
        Editors.showView(getSite().getPage(), ViewIds.PROPERTIES)
            .filter(PropertiesView.class::isInstance)
            .ifPresent(view -> ((PropertiesView) view).reveal(problem));
      }
    }

    private Optional<EditorPage> turnTo(EObject object) {
      getSite().getPage().activate(ModelEditor.this);
      return pages.flatMap(all -> all.turnTo(object));
    }

    @Override
    public void showResults() {
      if (getSite().getPage().getActiveEditor() == ModelEditor.this) {
        Editors.showView(getSite().getPage(), ViewIds.RESULT);
      }
    }
  }
}
