package org.leeway.step.jobs;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a study wants to start. The user's consent holds until the text or the content of one of the
 * files changes. Immutable.
 */
public final class Permit {
  private final String text;
  private final List<Path> files;

  private Permit(String text, List<Path> files) {
    this.text = text;
    this.files = List.copyOf(files);
  }

  /**
   * Describes a request.
   *
   * @param text shown to the user; it names every program and library that the study chooses
   * @param files those of the study that hold code, or may: scripts, libraries, templates
   */
  public static Permit of(String text, List<Path> files) {
    return new Permit(text, files);
  }

  /** What would be started. */
  public String text() {
    return text;
  }

  /** The files whose content decides what the programs do to the machine. */
  public List<Path> files() {
    return files;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Permit that && text.equals(that.text) && files.equals(that.files);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
