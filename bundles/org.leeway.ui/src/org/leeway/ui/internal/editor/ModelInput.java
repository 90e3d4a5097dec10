package org.leeway.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.leeway.model.io.ModelFiles;
import org.leeway.ui.editing.Icon;

/** A model file as the input of an editor. It needs no Eclipse project. */
@NonNullByDefault({})
public final class ModelInput implements IPathEditorInput, IPersistableElement {
  private static final String FACTORY = "org.leeway.ui.input";
  private static final String PATH = "path";

  private final Path file;

  /** The input for a file, which is the same by whichever path or symbolic link it is reached. */
  public ModelInput(Path file) {
    this.file = real(file);
  }

  private static Path real(Path file) {
    try {
      Path real = file.toRealPath();
      if (real.toString().endsWith("." + ModelFiles.EXTENSION)) {
        return real;
      }
      return file.toAbsolutePath().normalize();
    } catch (IOException theEditorSaysWhy) {
      return file.toAbsolutePath().normalize();
    }
  }

  /** The absolute path. */
  public Path file() {
    return file;
  }

  @Override
  public IPath getPath() {
    return IPath.fromPath(file);
  }

  @Override
  public boolean exists() {
    return Files.exists(file);
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icon.STUDY.descriptor();
  }

  @Override
  public String getName() {
    return file.getFileName().toString();
  }

  @Override
  public String getToolTipText() {
    return file.toString();
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return Platform.getAdapterManager().getAdapter(this, type);
  }

  @Override
  public String getFactoryId() {
    return FACTORY;
  }

  @Override
  public void saveState(IMemento memento) {
    memento.putString(PATH, file.toString());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ModelInput that && file.equals(that.file);
  }

  @Override
  public int hashCode() {
    return file.hashCode();
  }

  /** Brings back the editors that were open when Leeway quit. */
  public static final class Factory implements IElementFactory {
    @Override
    public IAdaptable createElement(IMemento memento) {
      return new ModelInput(Path.of(memento.getString(PATH)));
    }
  }
}
