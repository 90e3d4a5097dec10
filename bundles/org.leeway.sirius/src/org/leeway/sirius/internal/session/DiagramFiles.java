package org.leeway.sirius.internal.session;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.UUID;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;

/**
 * Keeps Sirius's own files, one for each study, in a project of the workspace. They hold only the
 * layout, cannot be merged, and must lie in a project for Sirius to show what validation finds.
 */
public final class DiagramFiles {
  private static final String PROJECT = "sirius-diagrams";
  private static final IWorkbenchListener SAVE_WORKSPACE = new SaveWorkspace();

  private DiagramFiles() {}

  /** The file of a study's diagrams. It need not exist yet, but its project does. */
  public static URI of(Path study) throws CoreException {
    keepWorkspace();
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    project.refreshLocal(IResource.DEPTH_ONE, null);
    UUID name = UUID.nameUUIDFromBytes(study.toString().getBytes(StandardCharsets.UTF_8));
    return URI.createPlatformResourceURI(PROJECT + "/" + name + ".aird", true);
  }

  /** Leeway has no other use for Eclipse's workspace, and would quit without saving it. */
  static void keepWorkspace() {
    PlatformUI.getWorkbench().addWorkbenchListener(SAVE_WORKSPACE);
  }

  @NonNullByDefault({})
  private static final class SaveWorkspace implements IWorkbenchListener {
    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
      return true;
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
      SafeRunner.run(
          () -> {
            ResourcesPlugin.getWorkspace().save(true, null);
          });
    }
  }
}
