package org.leeway.step;

import java.nio.file.Path;
import java.util.List;

/** Says which files the text of a {@link SettingSpec#files} setting stands for. */
public interface FileFinder {
  /**
   * Finds the files, in a fixed order. They need not exist. It runs while the user types.
   *
   * @param folder the study's
   * @throws StepException to refuse the text
   */
  List<Path> find(Path folder, String text);
}
