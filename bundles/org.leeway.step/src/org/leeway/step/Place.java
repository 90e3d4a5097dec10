package org.leeway.step;

import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Where a fault lies, so that the message can name the line and the workbench open the field. */
public final class Place {
  private static final int NONE = -1;

  /** The step as a whole. */
  public static final Place STEP = new Place(null, "", NONE, "", NONE);

  private final @Nullable EObject element;
  private final String field;
  private final int row;
  private final String cell;
  private final int column;

  private Place(@Nullable EObject element, String field, int row, String cell, int column) {
    this.element = element;
    this.field = field;
    this.row = row;
    this.cell = cell;
    this.column = column;
  }

  /** One of the step's settings. */
  public static Place of(SettingSpec<?> setting) {
    return new Place(null, setting.name(), NONE, "", NONE);
  }

  /** A cell of a table setting; rows count from 0. */
  public static Place of(SettingSpec<?> table, int row, SettingSpec<?> cell) {
    return new Place(null, table.name(), row, cell.name(), NONE);
  }

  /** A feature, by name, of a model element that the step reads. */
  public static Place of(EObject element, String feature) {
    return new Place(element, feature, NONE, "", NONE);
  }

  /** The same field, at a character of its text; columns count from 1. */
  public Place atColumn(int character) {
    return new Place(element, field, row, cell, character);
  }

  /** The model element, unless the place is in the step itself. */
  public Optional<EObject> element() {
    return element != null ? Optional.of(element) : Optional.empty();
  }

  /** The name of the setting or feature; empty for the whole step or element. */
  public String field() {
    return field;
  }

  /** The row of a table setting. */
  public OptionalInt row() {
    return row == NONE ? OptionalInt.empty() : OptionalInt.of(row);
  }

  /** The name of the cell in that row; empty outside tables. */
  public String cell() {
    return cell;
  }

  /** The character in the field's text. */
  public OptionalInt column() {
    return column < 1 ? OptionalInt.empty() : OptionalInt.of(column);
  }
}
