package org.leeway.presentation;

import java.util.List;
import java.util.stream.Stream;

/** A few values that are shown large, each under its label. */
public final class KeyFigures implements Section {
  /**
   * One of the values.
   *
   * @param label what it is
   * @param value the value, with its unit
   */
  public record Item(String label, String value) {}

  private final String title;
  private final List<Item> items;

  private KeyFigures(String title, List<Item> items) {
    this.title = title;
    this.items = items;
  }

  /** Starts with no values. The title may be empty. */
  public static KeyFigures of(String title) {
    return new KeyFigures(title, List.of());
  }

  /** The same figures and one more. */
  public KeyFigures with(String label, String value) {
    return new KeyFigures(
        title, Stream.concat(items.stream(), Stream.of(new Item(label, value))).toList());
  }

  @Override
  public String title() {
    return title;
  }

  /** The values, the most important first. */
  public List<Item> items() {
    return items;
  }
}
