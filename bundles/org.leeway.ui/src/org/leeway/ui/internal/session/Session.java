package org.leeway.ui.internal.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Widget;
import org.leeway.model.base.Model;
import org.leeway.ui.editing.Companion;
import org.leeway.ui.internal.FileWatch;
import org.leeway.ui.internal.files.Document;

/** The session behind Leeway's own editor. */
public final class Session extends LiveSession {
  private final SessionHost host;
  private final DiskSync disk;
  private Document document;
  private EditingDomain domain;
  private long checkedRevision;
  private boolean dirtyBeyondStack;

  /** Opens a document until its owner is disposed of. */
  public Session(Widget owner, Document document, SessionHost host) {
    super(owner.getDisplay(), host);
    this.host = host;
    this.document = document;
    domain = newDomain();
    disk = new DiskSync(this, host);
    FileWatch.start(owner, () -> this.document.paths(), disk::look);
    open(owner);
  }

  private EditingDomain newDomain() {
    checkedRevision = document.revision();
    EditingDomain fresh = Domains.over(document.resources());
    fresh.getCommandStack().addCommandStackListener(event -> edited());
    return fresh;
  }

  private void edited() {
    // Moving a node changes no model, and needs no check.
    if (checkedRevision != document.revision()) {
      checkedRevision = document.revision();
      recheck();
    }
    host.dirtyChanged();
    announceEdit();
  }

  void replace(Document fresh) {
    List<URI> selected = selection().stream().map(EcoreUtil::getURI).toList();
    host.aboutToReload();
    document = fresh;
    domain = newDomain();
    dirtyBeyondStack = fresh.isEdited();
    List<EObject> found = new ArrayList<>();
    for (URI uri : selected) {
      Optional.ofNullable(fresh.resources().getEObject(uri, false)).ifPresent(found::add);
    }
    host.dirtyChanged();
    announceReload(found);
  }

  void markDirty() {
    dirtyBeyondStack = true;
    host.dirtyChanged();
  }

  /** The files as they were last read. */
  public Document document() {
    return document;
  }

  /** Whether closing would lose anything. */
  public boolean isDirty() {
    return dirtyBeyondStack || disk.isDeleted() || stack().isSaveNeeded();
  }

  /** Writes the edited files, over whatever is on disk. */
  public void save() throws IOException {
    // If only some files get written, no place in the undo history matches the disk.
    dirtyBeyondStack = true;
    document.save();
    dirtyBeyondStack = false;
    stack().saveIsDone();
    disk.look();
  }

  private BasicCommandStack stack() {
    return (BasicCommandStack) domain.getCommandStack();
  }

  @Override
  public Path file() {
    return document.file();
  }

  @Override
  public Model root() {
    return document.root();
  }

  @Override
  public EditingDomain domain() {
    return domain;
  }

  @Override
  public void attach(Widget owner, Companion companion) {
    Runnable detach = document.attach(companion);
    owner.addDisposeListener(event -> detach.run());
  }
}
