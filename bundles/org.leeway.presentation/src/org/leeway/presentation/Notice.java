package org.leeway.presentation;

/** A banner that nobody should miss, such as a verdict or a warning. */
public final class Notice implements Section {
  private final Level level;
  private final String title;
  private final String text;

  private Notice(Level level, String title, String text) {
    this.level = level;
    this.title = title;
    this.text = text;
  }

  /** A notice of a few words, with an explanation that may be empty or have several lines. */
  public static Notice of(Level level, String title, String text) {
    return new Notice(level, title, text);
  }

  /** Stands in for a part that threw while it was being made or drawn. */
  public static Notice ofFault(String part, Throwable fault) {
    String message = fault.getMessage();
    String reason = message == null ? fault.getClass().getSimpleName() : message;
    return of(
        Level.CAUTION,
        "\"" + part + "\" cannot be shown",
        "The result itself is not affected. Tell the author of the view: " + reason);
  }

  /** How it should strike the reader. */
  public Level level() {
    return level;
  }

  @Override
  public String title() {
    return title;
  }

  /** The explanation. */
  public String text() {
    return text;
  }
}
