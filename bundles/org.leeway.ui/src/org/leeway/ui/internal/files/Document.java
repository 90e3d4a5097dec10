package org.leeway.ui.internal.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.Links;
import org.leeway.model.Snapshots;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;
import org.leeway.ui.editing.Companion;
import org.leeway.ui.internal.Services;

/** A model file, the files that it links to and its companions, as read at one time. */
public final class Document {
  private final Path file;
  private final ResourceSet resources = ModelFiles.newResourceSet();
  private final Map<Resource, ModelFile> models = new LinkedHashMap<>();
  private final Map<Path, CompanionFile> companions = new LinkedHashMap<>();
  private final Model root;
  private long revision;

  private Document(Path file, Map<Path, byte[]> unsaved) throws IOException {
    this.file = file;
    resources.eAdapters().add(new Tracker());
    for (Map.Entry<Path, byte[]> each : unsaved.entrySet()) {
      restoreEdits(each.getKey(), each.getValue());
    }
    root = ModelFiles.load(resources, file);
    Links.roots(root);
  }

  /** Reads a file and all that it links to. */
  public static Document read(Path file) throws IOException {
    return new Document(file, Map.of());
  }

  /**
   * Reads everything again, but keeps the unsaved edits of every file that is not in conflict. A
   * companion's edits go with those of the opened file, as they may be about elements that go.
   */
  public Document readAgain() throws IOException {
    Map<Path, byte[]> unsaved = new LinkedHashMap<>();
    boolean dropsOwnEdits = conflicts().contains(file);
    for (TrackedFile each : tracked()) {
      if (!each.isInConflict() && !(dropsOwnEdits && each instanceof CompanionFile)) {
        each.edits().ifPresent(bytes -> unsaved.put(each.path(), bytes));
      }
    }
    return new Document(file, unsaved);
  }

  private void restoreEdits(Path path, byte[] bytes) throws IOException {
    if (path.toString().endsWith("." + ModelFiles.EXTENSION)) {
      Resource resource = resources.createResource(URI.createFileURI(path.toString()));
      resource.load(new ByteArrayInputStream(bytes), Map.of());
      markEdited(resource);
    } else {
      companions.computeIfAbsent(path, CompanionFile::new).hold(bytes);
    }
  }

  /** The file that was opened. */
  public Path file() {
    return file;
  }

  /** Its root. */
  public Model root() {
    return root;
  }

  /** The model files. */
  public ResourceSet resources() {
    return resources;
  }

  /** A number that rises with every change to a model, and with no change to a companion. */
  public long revision() {
    return revision;
  }

  /** Loads a companion, and gives the action that detaches it. */
  public Runnable attach(Companion companion) {
    CompanionFile tracked = companions.computeIfAbsent(companion.file(file), CompanionFile::new);
    tracked.attach(companion);
    return tracked::detach;
  }

  /** Every file, be it there or not. */
  public List<Path> paths() {
    return pathsWhere(each -> true);
  }

  /** Whether saving would write anything that the user changed. */
  public boolean isEdited() {
    return tracked().stream().anyMatch(TrackedFile::isEdited);
  }

  /** Whether the file that was opened is gone. */
  public boolean isDeleted() {
    return !Files.exists(file);
  }

  /** The files that are no longer as they were read. */
  public List<Path> changedOnDisk() {
    return pathsWhere(TrackedFile::hasChangedOnDisk);
  }

  /** The files that have changed both here and on disk. */
  public List<Path> conflicts() {
    return pathsWhere(TrackedFile::isInConflict);
  }

  /** Decides that the next save replaces these files with what is in memory. */
  public void overrule(Collection<Path> paths) {
    for (TrackedFile each : tracked()) {
      if (paths.contains(each.path())) {
        each.acceptDisk();
        each.markEdited();
      }
    }
  }

  /**
   * Writes the edited files and no others. If the opened file is gone, all lost files come back.
   */
  public void save() throws IOException {
    boolean deleted = isDeleted();
    List<TrackedFile> edited = edited();
    for (TrackedFile each : edited) {
      each.write();
    }
    if (deleted) {
      for (TrackedFile each : tracked()) {
        each.restore();
      }
    }
  }

  /** Writes the opened file and its companions under another name, and saves the linked files. */
  public void saveAs(Path target) throws IOException {
    if (paths().contains(target)) {
      throw new IOException(target + " is linked from this file. Choose another name.");
    }
    List<TrackedFile> edited = edited();
    Model copy = Snapshots.copy(root).model();
    DataPaths.rebase(copy, target.getParent(), Services.catalog());
    copy.eResource().setURI(URI.createFileURI(target.toString()));
    ModelFiles.save(copy.eResource());
    for (CompanionFile each : companions.values()) {
      each.copyFor(target);
    }
    for (TrackedFile each : edited) {
      if (each instanceof ModelFile && !each.path().equals(file)) {
        each.write();
      }
    }
  }

  /** A model that cannot be written is refused here, before any file is. */
  private List<TrackedFile> edited() throws IOException {
    List<TrackedFile> edited = new ArrayList<>();
    for (TrackedFile each : tracked()) {
      if (each.edits().isPresent()) {
        edited.add(each);
      }
    }
    return edited;
  }

  private List<Path> pathsWhere(Predicate<TrackedFile> test) {
    return tracked().stream().filter(test).map(TrackedFile::path).toList();
  }

  private List<TrackedFile> tracked() {
    List<TrackedFile> all = new ArrayList<>(models.values());
    all.addAll(companions.values());
    return all;
  }

  private void markEdited(@Nullable Resource resource) {
    revision++;
    if (resource != null) {
      Optional.ofNullable(models.get(resource)).ifPresent(ModelFile::markEdited);
    }
  }

  /** Sees each file just before it is read, and each edit. */
  @NonNullByDefault({})
  private final class Tracker extends EContentAdapter {
    @Override
    protected void setTarget(Resource resource) {
      super.setTarget(resource);
      if (resource.getURI().isFile()) {
        try {
          models.put(resource, new ModelFile(Path.of(resource.getURI().toFileString()), resource));
        } catch (InvalidPathException reportedByValidation) {
          models.remove(resource);
        }
      }
    }

    @Override
    protected boolean resolve() {
      return false;
    }

    @Override
    public void notifyChanged(Notification change) {
      super.notifyChanged(change);
      if (change.isTouch()) {
        return;
      }
      if (change.getNotifier() instanceof EObject object) {
        markEdited(object.eResource());
      } else if (change.getNotifier() instanceof Resource.Internal resource
          && change.getFeatureID(Resource.class) == Resource.RESOURCE__CONTENTS
          && !resource.isLoading()) {
        markEdited(resource);
      }
    }
  }
}
