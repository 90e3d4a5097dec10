package org.leeway.series;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.leeway.units.Suggestions;

/** One pass of a reader over a file, with the checks that hold for every format. */
final class Reading<T extends DoubleConsumer> implements SeriesSink {
  /** A channel that was asked for, and what has become of its values. */
  final class Column implements DoubleConsumer {
    final String name;
    final String unit;
    final T store = stores.get();
    private long rows;

    Column(String name, String unit) {
      this.name = name;
      this.unit = unit;
    }

    @Override
    public void accept(double value) {
      rows++;
      if (Double.isInfinite(value)) {
        throw refusal("Row " + rows + " of \"" + name + "\" is infinite.");
      }
      store.accept(value);
    }
  }

  final List<Column> columns = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  private final Set<String> declared = new LinkedHashSet<>();
  private final Collection<String> wanted;
  private final Supplier<T> stores;

  Reading(Collection<String> wanted, Supplier<T> stores) {
    this.wanted = wanted;
    this.stores = stores;
  }

  @Override
  public Optional<DoubleConsumer> channel(String name, String unit) {
    boolean isNew = declared.add(Objects.requireNonNull(name, "no name"));
    if (!wanted.isEmpty() && !wanted.contains(name)) {
      return Optional.empty();
    }
    if (!isNew) {
      throw refusal("Two channels are named \"" + name + "\". Rename one.");
    }
    Column column = new Column(name, Objects.requireNonNull(unit, "no unit"));
    columns.add(column);
    return Optional.of(column);
  }

  @Override
  public void leaveOut(String name, String reason) {
    if (wanted.contains(name)) {
      throw refusal("\"" + name + "\" cannot be read. " + reason);
    }
    if (wanted.isEmpty()) {
      SeriesSink.super.leaveOut(name, reason);
    }
  }

  @Override
  public void warn(String message) {
    warnings.add(String.valueOf(message));
  }

  /** Checks what the reader has given, once it is done. */
  void finish() throws SeriesException {
    for (String name : wanted) {
      if (!declared.contains(name)) {
        throw new SeriesException(
            ("There is no channel \"" + name + "\". ")
                + Suggestions.closest(name, declared)
                    .map(meant -> "Did you mean \"" + meant + "\"?")
                    .orElse("The channels are " + String.join(", ", declared) + "."));
      }
    }
    for (Column column : columns) {
      if (column.rows != rows()) {
        throw new SeriesException(
            ("\"" + column.name + "\" has " + column.rows + " values, but \"" + columns.get(0).name)
                + ("\" has " + rows() + ". The file may be cut short."));
      }
    }
    if (rows() == 0) {
      throw new SeriesException("It holds no values.");
    }
  }

  long rows() {
    return columns.isEmpty() ? 0 : columns.get(0).rows;
  }

  private static UncheckedIOException refusal(String message) {
    return new UncheckedIOException(new SeriesException(message));
  }
}
