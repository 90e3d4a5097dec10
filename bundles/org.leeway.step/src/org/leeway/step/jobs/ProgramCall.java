package org.leeway.step.jobs;

import java.util.List;

/** A program with its arguments, which reach it as they are: no shell reads them. Immutable. */
public final class ProgramCall {
  private final List<String> words;
  private final String folder;

  private ProgramCall(List<String> words, String folder) {
    this.words = List.copyOf(words);
    this.folder = folder;
  }

  /** The program, by its path or by a name on the PATH, followed by its arguments. */
  public static ProgramCall of(List<String> words) {
    if (words.isEmpty() || words.get(0).isBlank()) {
      throw new IllegalArgumentException("A command needs a program");
    }
    return new ProgramCall(words, ".");
  }

  /** The same command, started in a folder within the task's. */
  public ProgramCall in(String subfolder) {
    return new ProgramCall(words, subfolder.isEmpty() ? "." : subfolder);
  }

  /** The program and its arguments. */
  public List<String> words() {
    return words;
  }

  /** Where it starts, from the task's folder. */
  public String folder() {
    return folder;
  }
}
