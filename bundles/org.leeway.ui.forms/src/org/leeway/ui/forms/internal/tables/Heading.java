package org.leeway.ui.forms.internal.tables;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.tables.Sheet.Line;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;

/**
 * A cell of a pasted header row, such as "Thickness (mm)".
 *
 * @param key the title, without regard to case, blanks and punctuation
 * @param unitText what stands in brackets after it; may be empty
 */
public record Heading(String key, String unitText) {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(?s)(.+?)\\s*(?:\\((.*)\\)|\\[(.*)\\]|(%))");

  public static Heading of(String cell) {
    Matcher parts = WITH_UNIT.matcher(cell);
    if (!parts.matches()) {
      return new Heading(Labels.key(cell), "");
    }
    String unit = Objects.toString(parts.group(2), Objects.toString(parts.group(3), "%"));
    return new Heading(Labels.key(parts.group(1)), unit.strip());
  }

  /** The unit that the heading in a column of a line states. Refuses one that cannot be read. */
  public static Optional<Unit> unit(Line header, int column) {
    String text = of(header.cell(column)).unitText;
    try {
      return text.isEmpty() ? Optional.empty() : Optional.of(Unit.parse(text));
    } catch (UnitException fault) {
      throw header.refuse(column, String.valueOf(fault.getMessage()));
    }
  }
}
