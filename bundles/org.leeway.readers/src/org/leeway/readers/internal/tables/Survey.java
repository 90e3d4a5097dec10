package org.leeway.readers.internal.tables;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** What a first pass finds in one column, which settles how the second reads it. */
final class Survey {
  /** A cell to quote in a message. */
  record Example(long row, String text) {}

  /** The cells that fit only the first convention or only the second, or differ between them. */
  static final class Evidence {
    @Nullable Example forFirst;
    @Nullable Example forSecond;
    @Nullable Example twoWays;

    private void add(Content content, long row, String cell) {
      if (Double.isNaN(content.second())) {
        forFirst = forFirst != null ? forFirst : new Example(row, cell);
      } else if (Double.isNaN(content.first())) {
        forSecond = forSecond != null ? forSecond : new Example(row, cell);
      } else if (twoWays == null && content.first() != content.second()) {
        twoWays = new Example(row, cell);
      }
    }
  }

  final Evidence marks = new Evidence();
  final Evidence order = new Evidence();
  final Codes codesWithPoint = new Codes();
  final Codes codesWithComma = new Codes();

  /** Whether the column is read as part of the one before it. */
  boolean joined;

  private final long[] counts = new long[Content.Kind.values().length];
  private Optional<String> unit = Optional.empty();
  private String firstText = "";

  void add(long row, String cell) {
    Content content = Content.of(cell);
    counts[content.kind().ordinal()]++;
    if (content.kind() == Content.Kind.NUMBER) {
      marks.add(content, row, cell);
      codesWithPoint.add(content.first());
      codesWithComma.add(content.second());
      if (unit.isEmpty()) {
        unit = Optional.of(content.unit());
      }
    } else if (content.kind() == Content.Kind.DATE) {
      order.add(content, row, cell);
    } else if (content.kind() == Content.Kind.TEXT && firstText.isEmpty()) {
      firstText = cell;
    }
  }

  /** What most of the cells that are not missing hold. */
  Content.Kind kind() {
    long numbers = count(Content.Kind.NUMBER) + count(Content.Kind.NOT_FINITE);
    long dates = count(Content.Kind.DATE);
    if (count(Content.Kind.TEXT) > numbers + dates) {
      return Content.Kind.TEXT;
    }
    if (numbers + dates == 0) {
      return Content.Kind.MISSING;
    }
    return dates > numbers ? Content.Kind.DATE : Content.Kind.NUMBER;
  }

  /** The unit typed beside the first number, or nothing. */
  String unit() {
    return unit.orElse("");
  }

  String firstText() {
    return firstText;
  }

  private long count(Content.Kind kind) {
    return counts[kind.ordinal()];
  }
}
