package org.leeway.engine;

import java.util.ArrayList;
import java.util.List;
import org.leeway.engine.internal.plan.Piece;
import org.leeway.formula.Formula;
import org.leeway.step.SettingKind;

/** Finds and replaces the names of parameters and variables in the text of a setting. */
public final class SettingNames {
  private SettingNames() {}

  /** Every use of a name, from left to right. Parts of the text that do not parse have none. */
  public static List<Formula.Occurrence> in(SettingKind kind, String text) {
    return Piece.occurrences(kind, text);
  }

  /** The text with one name replaced and all else as it was. */
  public static String renamed(SettingKind kind, String text, String from, String to) {
    StringBuilder renamed = new StringBuilder(text);
    List<Formula.Occurrence> uses = new ArrayList<>(in(kind, text));
    for (int index = uses.size() - 1; index >= 0; index--) {
      Formula.Occurrence use = uses.get(index);
      if (use.name().equals(from)) {
        renamed.replace(use.offset(), use.offset() + from.length(), to);
      }
    }
    return renamed.toString();
  }
}
