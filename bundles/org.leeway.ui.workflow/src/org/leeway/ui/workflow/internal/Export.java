package org.leeway.ui.workflow.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.leeway.diagram.internal.scene.Box;
import org.leeway.diagram.internal.scene.Ink;
import org.leeway.diagram.internal.scene.Painter;
import org.leeway.diagram.internal.scene.Shape;
import org.leeway.diagram.internal.scene.Spot;
import org.leeway.diagram.internal.scene.Surface;
import org.leeway.diagram.internal.scene.SvgSurface;
import org.leeway.engine.OutputFiles;
import org.leeway.ui.workflow.internal.canvas.DiagramView;
import org.leeway.ui.workflow.internal.canvas.GcSurface;
import org.leeway.ui.workflow.internal.canvas.Viewport;
import org.leeway.ui.workflow.internal.state.Standings;
import org.leeway.ui.workflow.internal.state.Workflow;

/** Saves the diagram as a picture: whole, on white, with the states that it shows now. */
final class Export {
  private static final double PIXELS_PER_UNIT = 2;
  private static final double MOST_PIXELS = 32e6;
  private static final double LONGEST_SIDE = 16_000;

  private final Workflow workflow;
  private final DiagramView view;

  Export(Workflow workflow, DiagramView view) {
    this.workflow = workflow;
    this.view = view;
  }

  void svg() {
    save(
        "svg",
        () ->
            SvgSurface.draw(workflow.diagram(), new Standings(workflow)::badge)
                .getBytes(StandardCharsets.UTF_8));
  }

  void png() {
    save("png", this::pixels);
  }

  private byte[] pixels() {
    Box page = Painter.page(workflow.diagram());
    double byArea = Math.sqrt(MOST_PIXELS / page.width() / page.height());
    double bySide = LONGEST_SIDE / Math.max(page.width(), page.height());
    Viewport whole =
        new Viewport(
            new Spot(page.x(), page.y()), Math.min(PIXELS_PER_UNIT, Math.min(byArea, bySide)));
    Rectangle size = whole.toCanvas(page);
    Image image =
        new Image(view.canvas().getDisplay(), Math.max(1, size.width), Math.max(1, size.height));
    GC gc = new GC(image);
    try {
      Surface surface = new GcSurface(gc, whole, view.fonts(), GcSurface::onPaper);
      surface.fill(new Shape.Rounded(page.grown(1), 0), Ink.PAPER);
      new Painter(workflow.diagram(), new Standings(workflow)::badge).paint(surface, page);
      ImageLoader loader = new ImageLoader();
      loader.data = new ImageData[] {image.getImageData()};
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      loader.save(bytes, SWT.IMAGE_PNG);
      return bytes.toByteArray();
    } finally {
      gc.dispose();
      image.dispose();
    }
  }

  private void save(String extension, Supplier<byte[]> content) {
    Shell shell = view.canvas().getShell();
    String format = extension.toUpperCase(Locale.ROOT);
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export the Workflow as " + format);
    dialog.setFilterPath(workflow.session().file().getParent().toString());
    dialog.setFileName("workflow." + extension);
    dialog.setFilterExtensions(new String[] {"*." + extension});
    dialog.setFilterNames(new String[] {format + " pictures"});
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    // The study may have been read again, and this page closed, while the dialog was open.
    if (chosen == null || view.canvas().isDisposed()) {
      return;
    }
    try {
      OutputFiles.write(Path.of(chosen), content.get());
    } catch (IOException e) {
      MessageDialog.openError(
          shell,
          "Export Failed",
          "The picture could not be written to "
              + chosen
              + ". Choose a folder that you may write to and that has room.");
    }
  }
}
