package org.leeway.ui.editing;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A UTF-8 text file that belongs to a model file, such as the layout of a diagram. The session
 * reads, watches and writes it. Change its content by commands, so that the editor knows when to
 * save.
 */
public interface Companion {
  /** Where the companion of a model file lies. */
  Path file(Path modelFile);

  /** Takes the file's text, once, when it is attached; empty if there is no file to read. */
  void load(Optional<String> text);

  /**
   * The text now. It is written only if it differs from what this gave after the last load or save.
   */
  String text();
}
