package org.leeway.ui.internal.app;

import java.io.IOException;
import java.net.URL;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.leeway.ui.internal.Background;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.Workspace;
import org.leeway.ui.internal.editor.Editors;

/** Starts the workbench, or hands the study to the one that is running. */
public final class Application implements IApplication {
  private static final int BAD_INPUT = 2;
  private static final int HANDOVER_TRIES = 300;
  private static final int HANDOVER_PAUSE_MILLIS = 200;

  @Override
  public Object start(@Nullable IApplicationContext context) throws InterruptedException {
    if (Platform.getBundle("org.eclipse.sirius.diagram.ui") != null) {
      // Sirius's editors listen to AWT's clipboard, which the launcher's headless mode forbids.
      System.clearProperty("java.awt.headless");
    }
    try {
      Optional<Path> study = study();
      Display display = openDisplay();
      try {
        return claimWorkspace(study) ? run(display, study) : EXIT_OK;
      } finally {
        display.dispose();
      }
    } catch (IOException refusal) {
      System.err.println("leeway: " + Texts.reason(refusal));
      // Keeps the framework from adding a message of its own.
      System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
      return BAD_INPUT;
    }
  }

  private static Object run(Display display, Optional<Path> study) throws InterruptedException {
    int code = PlatformUI.createAndRunWorkbench(display, new Advisor(study));
    Background.awaitAll();
    return code == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
  }

  /**
   * The launcher passes the study as a property, since the framework would read it as an option.
   */
  private static Optional<Path> study() throws IOException {
    String given = System.getProperty("leeway.open", "");
    try {
      return given.isEmpty()
          ? Optional.empty()
          : Optional.of(Editors.modelFile(Path.of(given)).toAbsolutePath());
    } catch (InvalidPathException invalid) {
      throw new IOException(given + ": This is not a valid path. Check its spelling.", invalid);
    }
  }

  private static Display openDisplay() throws IOException {
    try {
      Display.setAppName("Leeway");
      return PlatformUI.createDisplay();
    } catch (SWTError noDisplay) {
      throw new IOException(
          "The workbench needs a graphical display, and none could be opened. Start it on a"
              + " desktop, or run a study without one: leeway run STUDY.",
          noDisplay);
    } catch (LinkageError noToolkit) {
      throw new IOException(
          "The window toolkit could not be loaded. On Linux, install GTK 3 (Debian's libgtk-3-0),"
              + " or run a study without a window: leeway run STUDY.",
          noToolkit);
    }
  }

  /** Locks the workspace; false if a running Leeway has it and has taken the study. */
  private static boolean claimWorkspace(Optional<Path> study)
      throws IOException, InterruptedException {
    Location location = Platform.getInstanceLocation();
    if (!location.isSet()) {
      // The framework takes the path in this URL as it is, so it must not be encoded.
      location.set(new URL("file", null, writableFolder().toString()), false);
    }
    if (location.lock()) {
      return true;
    }
    Path request = new Mailbox(Workspace.folder()).post(study);
    try {
      for (int tries = 0; tries < HANDOVER_TRIES; tries++) {
        Thread.sleep(HANDOVER_PAUSE_MILLIS);
        if (!Files.exists(request)) {
          System.err.println(
              "Leeway is running already"
                  + study.map(file -> ", and opens " + file).orElse("")
                  + ".");
          return false;
        }
        // The other one may have been on its way out.
        if (location.lock()) {
          return true;
        }
      }
    } finally {
      Files.deleteIfExists(request);
    }
    throw new IOException(
        "Another Leeway uses "
            + Workspace.folder()
            + " and does not answer. Close it, or set LEEWAY_WORKSPACE to another folder.");
  }

  private static Path writableFolder() throws IOException {
    String chosen = System.getenv().getOrDefault("LEEWAY_WORKSPACE", "");
    Path folder =
        chosen.isEmpty()
            ? Path.of(System.getProperty("user.home"), "leeway-workspace")
            : Path.of(chosen).toAbsolutePath().normalize();
    try {
      Path settings = Files.createDirectories(folder.resolve(".metadata"));
      if (!Files.isWritable(settings)) {
        throw new AccessDeniedException(settings.toString());
      }
      return folder;
    } catch (IOException failure) {
      throw new IOException(
          "Leeway cannot keep its settings in "
              + folder
              + ". "
              + Texts.reason(failure)
              + " Set LEEWAY_WORKSPACE to a folder that you can write to.",
          failure);
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
