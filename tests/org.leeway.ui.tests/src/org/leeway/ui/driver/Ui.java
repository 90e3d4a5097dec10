package org.leeway.ui.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.leeway.testing.Checkout;

/** Reaches the UI thread from a test, which runs beside it. */
public final class Ui {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private Ui() {}

  /** The workbench's display. */
  public static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  /** Computes something on the UI thread. What it throws is thrown here. */
  public static <T> T get(Callable<T> code) {
    FutureTask<T> task = new FutureTask<>(code);
    if (Display.getCurrent() == null) {
      display().asyncExec(task);
    } else {
      task.run();
    }
    try {
      return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new AssertionError(failure.getCause().getMessage(), failure.getCause());
    } catch (InterruptedException | TimeoutException frozen) {
      throw new AssertionError("The UI thread does not answer.", frozen);
    }
  }

  /** Does something on the UI thread, and waits for it. It must not open a dialog. */
  public static void run(Runnable code) {
    get(Executors.callable(code));
  }

  /** Waits until a condition, asked on the UI thread, holds. */
  public static void waitUntil(String what, Callable<Boolean> condition) {
    waitFor(what, () -> condition.call() ? Optional.of(true) : Optional.empty());
  }

  /** Waits until a search, made on the UI thread, finds something. */
  public static <T> T waitFor(String what, Callable<Optional<T>> search) {
    Instant end = Instant.now().plus(PATIENCE.dividedBy(2));
    while (true) {
      Optional<T> found = get(search);
      if (found.isPresent()) {
        return found.get();
      }
      if (Instant.now().isAfter(end)) {
        throw new AssertionError("Waited in vain for " + what);
      }
      LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
    }
  }

  /** Waits until the window has handled all input so far, and what that put off till later. */
  public static void settle() {
    // Asking the X server brings in its pending events, which go before the calls that follow.
    get(() -> display().getCursorLocation());
    get(() -> display().getCursorLocation());
    get(() -> true);
  }

  /** Saves a picture of the screen in {@code target/screenshots}. */
  public static void screenshot(String name) {
    Path folder = Checkout.file("tests/org.leeway.ui.tests/target/screenshots");
    settle();
    get(
        () -> {
          Rectangle screen = display().getBounds();
          Image image = new Image(display(), screen.width, screen.height);
          GC gc = new GC(display());
          gc.copyArea(image, 0, 0);
          ImageLoader loader = new ImageLoader();
          loader.data = new ImageData[] {image.getImageData()};
          gc.dispose();
          image.dispose();
          loader.save(
              Files.createDirectories(folder).resolve(name + ".png").toString(), SWT.IMAGE_PNG);
          return true;
        });
  }

  /** Sends real input through the X server, and waits until it has been handled. */
  static void xdotool(Object... arguments) {
    List<String> command = new ArrayList<>(List.of("xdotool"));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(0, process.waitFor(), command + ": " + output);
    } catch (IOException | InterruptedException failure) {
      throw new AssertionError("The workbench tests need xdotool. Install it.", failure);
    }
    settle();
  }
}
