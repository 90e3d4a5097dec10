package org.leeway.edit.internal;

import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Texts as a model file can hold them. */
public final class Texts {
  private static final Pattern UNSTORABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]");

  private Texts() {}

  /** A text with LF line ends and no control codes but tabs. */
  public static String lines(String text) {
    return UNSTORABLE.matcher(text.replaceAll("\\r\\n?", "\n")).replaceAll("");
  }

  /** A property's text, which a damaged file may lack. */
  public static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }

  static String quote(@Nullable String text) {
    return '"' + orEmpty(text) + '"';
  }
}
