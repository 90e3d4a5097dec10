package org.leeway.ui.workflow.internal.input;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.ByteArrayTransfer;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.leeway.diagram.internal.layout.Layout;
import org.leeway.diagram.internal.layout.LayoutFile;
import org.leeway.edit.Clip;

/** Copied steps and notes on the system's clipboard, with their places. */
final class ClipTransfer extends ByteArrayTransfer {
  private static final String NAME = "application/x-leeway-workflow";
  private static final int ID = registerType(NAME);
  private static final String SEPARATOR = "\f";

  /** What is copied. */
  record Content(Clip clip, Layout layout) {}

  static void put(Display display, Content content) {
    String text = LayoutFile.text(content.layout()) + SEPARATOR + content.clip().toText();
    Clipboard clipboard = new Clipboard(display);
    try {
      clipboard.setContents(
          new Object[] {text.getBytes(StandardCharsets.UTF_8)},
          new Transfer[] {new ClipTransfer()});
    } finally {
      clipboard.dispose();
    }
  }

  static Optional<Content> get(Display display) {
    Clipboard clipboard = new Clipboard(display);
    try {
      return clipboard.getContents(new ClipTransfer()) instanceof byte[] bytes
          ? parse(new String(bytes, StandardCharsets.UTF_8))
          : Optional.empty();
    } finally {
      clipboard.dispose();
    }
  }

  private static Optional<Content> parse(String text) {
    String[] parts = text.split(SEPARATOR, 2);
    // Windows may pad what it stores.
    return Clip.parse(parts[parts.length - 1].trim())
        .map(clip -> new Content(clip, LayoutFile.parse(parts[0]).layout()));
  }

  @Override
  @NonNullByDefault({})
  protected int[] getTypeIds() {
    return new int[] {ID};
  }

  @Override
  @NonNullByDefault({})
  protected String[] getTypeNames() {
    return new String[] {NAME};
  }
}
