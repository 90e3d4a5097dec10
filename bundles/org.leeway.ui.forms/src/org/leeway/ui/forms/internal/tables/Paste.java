package org.leeway.ui.forms.internal.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.leeway.ui.forms.internal.fields.BareNumbers;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.Fault;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.fields.Refusal;
import org.leeway.ui.forms.internal.tables.Sheet.Line;
import org.leeway.units.Unit;

/**
 * Puts pasted cells into a table. Columns go by the header row if there is one, and else from the
 * cursor on. Rows that bring their name replace the row of that name or are added; others go from
 * the cursor down.
 */
public final class Paste implements Consumer<Changes> {
  private static final int SKIPPED = -1;

  private final Rows table;
  private final Sheet sheet;
  private final int firstRow;
  private final List<Field> samples;

  /** The table's column for each column of the sheet. */
  private final int[] targets;

  private final Optional<Line> header;

  private Paste(Rows table, Sheet sheet, int row, int column) {
    this.table = table;
    this.sheet = sheet;
    firstRow = row;
    EObject sample =
        table.blank().orElseThrow(() -> new Refusal("Nothing can be pasted into this table."));
    samples = table.columns().stream().map(each -> each.field().apply(sample)).toList();
    Line first = sheet.filled().get(0);
    int[] named =
        IntStream.range(0, sheet.width()).map(at -> columnNamed(first.cell(at))).toArray();
    boolean hasHeader = isHeader(first, at -> named[at] != SKIPPED, named.length);
    header = hasHeader ? Optional.of(first) : Optional.empty();
    targets = hasHeader ? named : IntStream.range(column, column + named.length).toArray();
    for (int at = 0; at < targets.length; at++) {
      checkColumn(first, at);
    }
  }

  /** The changes that paste a sheet with the cursor at a row and column. */
  public static Consumer<Changes> of(Rows table, Sheet sheet, int row, int column) {
    return new Paste(table, sheet, row, column);
  }

  /** Whether a line has no numbers and at least half of its cells are known as titles. */
  public static boolean isHeader(Line line, IntPredicate isTitle, int width) {
    long filled = line.cells().stream().filter(cell -> !cell.isEmpty()).count();
    return 2 * IntStream.range(0, width).filter(isTitle).count() >= filled
        && line.cells().stream().noneMatch(cell -> cell.matches("(?s)[+-]?[.,]?\\d.*|.*=.*"));
  }

  /** Stores a text unless it is wrong. A formula may name what is pasted later, so it passes. */
  public static void store(Changes changes, Field field, String text) {
    Optional<Fault> fault =
        field.style() == Field.Style.FORMULA ? Optional.empty() : field.check(text);
    if (fault.isPresent()) {
      throw new Refusal(fault.get().message());
    }
    field.write(changes, text);
  }

  private int columnNamed(String cell) {
    String key = Heading.of(cell).key();
    return IntStream.range(0, samples.size())
        .filter(at -> Labels.key(table.columns().get(at).title()).equals(key))
        .findFirst()
        .orElse(SKIPPED);
  }

  private void checkColumn(Line first, int at) {
    List<String> titles = table.columns().stream().map(Column::title).toList();
    if (targets[at] >= titles.size()) {
      throw first.refuse(
          at, "the table has no column this far right. Paste further left, or add a header row.");
    }
    if (targets[at] == SKIPPED) {
      if (sheet.lines().stream().anyMatch(line -> !line.cell(at).isEmpty())) {
        throw first.refuse(
            at,
            "the table has no column "
                + Labels.quote(first.cell(at))
                + ". "
                + Labels.cure(first.cell(at), titles));
      }
    } else if (sourceOf(targets[at]) != at) {
      throw first.refuse(at, Labels.quote(first.cell(at)) + " is given twice. Keep one.");
    }
  }

  private int sourceOf(int target) {
    return IntStream.range(0, targets.length)
        .filter(at -> targets[at] == target)
        .findFirst()
        .orElse(SKIPPED);
  }

  @Override
  public void accept(Changes changes) {
    SheetNumbers numbers =
        new SheetNumbers(
            sheet,
            at ->
                at < targets.length
                    && targets[at] != SKIPPED
                    && samples.get(targets[at]).unit().isPresent());
    boolean wholeRows = sourceOf(0) != SKIPPED;
    boolean byName = wholeRows && targets.length > 1 && columnNamed("name") == 0;
    Set<String> names = new HashSet<>();
    int index = firstRow;
    // Within part of the columns a blank row is a row of empty cells; dropping it would shift the
    // rest.
    for (Line line : wholeRows ? sheet.filled() : sheet.lines()) {
      if (header.filter(top -> line.number() <= top.number()).isPresent()) {
        continue;
      }
      String name = line.cell(sourceOf(0));
      if (byName && !name.isEmpty() && !names.add(name)) {
        throw line.refuse(sourceOf(0), Labels.quote(name) + " is given twice. Keep one.");
      }
      int row = byName ? rowNamed(name) : index++;
      if (row >= table.rows().size()) {
        row = table.rows().size();
        table.insert(changes, table.blank().orElseThrow(), row);
      }
      for (int column = 0; column < samples.size(); column++) {
        int at = sourceOf(column);
        if (at != SKIPPED) {
          write(
              changes,
              table.columns().get(column).field().apply(table.rows().get(row)),
              line,
              at,
              numbers);
        }
      }
    }
  }

  private int rowNamed(String name) {
    List<? extends EObject> rows = table.rows();
    return IntStream.range(0, rows.size())
        .filter(
            at ->
                !name.isEmpty()
                    && table.columns().get(0).field().apply(rows.get(at)).text().equals(name))
        .findFirst()
        .orElse(rows.size());
  }

  private void write(Changes changes, Field field, Line line, int at, SheetNumbers numbers) {
    String text =
        field.unit().isPresent()
            ? withStatedUnit(numbers.read(line, at), field, at)
            : line.cell(at);
    if (text.equals(field.text())) {
      return;
    }
    if (field.style() == Field.Style.READ_ONLY && field.check(text).isEmpty()) {
      // Computed columns come back with the rows that were copied, under their header.
      if (header.isPresent() || text.isEmpty()) {
        return;
      }
      throw line.refuse(
          at, field.label() + " cannot be edited. Add a header row that names the columns.");
    }
    try {
      store(changes, field, text);
    } catch (Refusal refusal) {
      throw line.refuse(at, refusal.reason());
    }
  }

  private String withStatedUnit(String text, Field field, int at) {
    Optional<Unit> stated = header.flatMap(top -> Heading.unit(top, at));
    Unit usual = field.unit().orElseThrow();
    if (stated.isEmpty() || !BareNumbers.isBare(text)) {
      return text;
    }
    if (stated.get().equals(Unit.ONE) && !usual.equals(Unit.ONE)) {
      if (!usual.symbol().equals("%")) {
        throw header
            .orElseThrow()
            .refuse(at, field.label() + " needs a unit, such as " + usual + ".");
      }
      return BareNumbers.asPercent(text);
    }
    return BareNumbers.withUnit(text, stated.get());
  }
}
