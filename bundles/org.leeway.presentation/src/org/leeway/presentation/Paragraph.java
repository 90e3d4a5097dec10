package org.leeway.presentation;

/** Plain text, whose line breaks are kept. */
public final class Paragraph implements Section {
  private final String title;
  private final String text;
  private final boolean code;

  private Paragraph(String title, String text, boolean code) {
    this.title = title;
    this.text = text;
    this.code = code;
  }

  /** Prose. The title may be empty. */
  public static Paragraph of(String title, String text) {
    return new Paragraph(title, text, false);
  }

  /** A formula or a program's output, shown in a fixed-width font. */
  public static Paragraph ofCode(String title, String text) {
    return new Paragraph(title, text, true);
  }

  @Override
  public String title() {
    return title;
  }

  /** The text. */
  public String text() {
    return text;
  }

  /** Whether it is shown in a fixed-width font. */
  public boolean isCode() {
    return code;
  }
}
