package org.leeway.sirius.internal.session;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Widget;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Study;
import org.leeway.sirius.internal.bridge.SiriusSession;
import org.leeway.ui.editing.Companion;
import org.leeway.ui.internal.session.LiveSession;
import org.leeway.ui.internal.session.RunHost;

/**
 * A Sirius session as one of Leeway's, so that the window's commands and the Properties, Result and
 * Problems views serve its diagrams as they do Leeway's own editor.
 */
final class DiagramSession extends LiveSession {
  private final EditingDomain domain;
  private final Path file;
  private Study study;

  DiagramSession(Widget owner, Study study, SiriusSession sirius, RunHost host) {
    super(owner.getDisplay(), host);
    this.study = study;
    domain = sirius.domain();
    file = ModelFiles.pathOf(study).orElseThrow();
    sirius.onEdit(owner, () -> Workbench.later(this::edited));
    open(owner);
  }

  void reloaded(Study fresh) {
    study = fresh;
    announceReload(List.of());
  }

  private void edited() {
    if (!isClosed()) {
      recheck();
      announceEdit();
    }
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public Model root() {
    return study;
  }

  @Override
  public EditingDomain domain() {
    return domain;
  }

  @Override
  public void attach(Widget owner, Companion companion) {
    throw new UnsupportedOperationException("Sirius keeps the layout of its diagrams itself.");
  }
}
