package org.leeway.step;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.leeway.formula.Formula;
import org.leeway.units.Unit;

/**
 * Describes one setting of a step. The form, the checks and the help all come from it. A setting is
 * required unless it has a default or is made optional. Studies store the name, so never change it.
 *
 * @param <T> the Java type of the checked value
 */
public final class SettingSpec<T> {
  private final SettingKind kind;
  private final String name;
  private final String label;
  private final String help;
  private final Details details;

  /** Changed only on a fresh copy, before the setting that holds it is made. */
  private static final class Details {
    String defaultText = "";
    boolean optional;
    boolean changesResults = true;
    Unit unit = Unit.ONE;
    Range range = Range.ALL;
    List<String> choices = List.of();
    List<SettingSpec<?>> columns = List.of();
    Class<? extends EObject> elementType = EObject.class;
    Optional<FileFinder> finder = Optional.empty();

    Details copy() {
      Details copy = new Details();
      copy.defaultText = defaultText;
      copy.optional = optional;
      copy.changesResults = changesResults;
      copy.unit = unit;
      copy.range = range;
      copy.choices = choices;
      copy.columns = columns;
      copy.elementType = elementType;
      copy.finder = finder;
      return copy;
    }
  }

  private SettingSpec(SettingKind kind, String name, String label, String help, Details details) {
    this.kind = kind;
    this.name = name;
    this.label = label;
    this.help = help;
    this.details = details;
  }

  private static <T> SettingSpec<T> of(SettingKind kind, String name, String label, String help) {
    return new SettingSpec<>(kind, name, label, help, new Details());
  }

  /** A {@link SettingKind#TEXT} setting. */
  public static SettingSpec<String> text(String name, String label, String help) {
    return of(SettingKind.TEXT, name, label, help);
  }

  /** A {@link SettingKind#FLAG} setting, off unless given another default. */
  public static SettingSpec<Boolean> flag(String name, String label, String help) {
    return SettingSpec.<Boolean>of(SettingKind.FLAG, name, label, help).withDefault("false");
  }

  /** A {@link SettingKind#CHOICE} setting, whose default is the first choice. */
  public static SettingSpec<String> choice(
      String name, String label, String help, List<String> choices) {
    return SettingSpec.<String>of(SettingKind.CHOICE, name, label, help)
        .with(copy -> copy.choices = List.copyOf(choices))
        .withDefault(choices.get(0));
  }

  /** A {@link SettingKind#NUMBER} setting. The step gets the value in SI units. */
  public static SettingSpec<Double> number(String name, String label, String help) {
    return of(SettingKind.NUMBER, name, label, help);
  }

  /** An {@link SettingKind#INTEGER} setting. */
  public static SettingSpec<Long> integer(String name, String label, String help) {
    return of(SettingKind.INTEGER, name, label, help);
  }

  /** A {@link SettingKind#NUMBERS} setting. The values share a dimension, which may be any. */
  public static SettingSpec<List<ParameterValue>> numbers(String name, String label, String help) {
    return of(SettingKind.NUMBERS, name, label, help);
  }

  /** A {@link SettingKind#FORMULA} setting. The step checks the names in it. */
  public static SettingSpec<Formula> formula(String name, String label, String help) {
    return of(SettingKind.FORMULA, name, label, help);
  }

  /** A {@link SettingKind#PARAMETER} setting. */
  public static SettingSpec<String> parameter(String name, String label, String help) {
    return of(SettingKind.PARAMETER, name, label, help);
  }

  /** An {@link SettingKind#ASSIGNMENTS} setting. The step gets the values in SI units. */
  public static SettingSpec<Map<String, Double>> assignments(
      String name, String label, String help) {
    return of(SettingKind.ASSIGNMENTS, name, label, help);
  }

  /** A {@link SettingKind#SOURCE} setting. */
  public static SettingSpec<String> source(String name, String label, String help) {
    return of(SettingKind.SOURCE, name, label, help);
  }

  /** A {@link SettingKind#FILE} setting. */
  public static SettingSpec<Path> file(String name, String label, String help) {
    return of(SettingKind.FILE, name, label, help);
  }

  /**
   * A {@link SettingKind#FILE} setting that stands for many files, such as a pattern. The result is
   * renewed when any of them changes, comes or goes.
   */
  public static SettingSpec<List<Path>> files(
      String name, String label, String help, FileFinder finder) {
    return SettingSpec.<List<Path>>of(SettingKind.FILE, name, label, help)
        .with(copy -> copy.finder = Optional.of(finder));
  }

  /**
   * An {@link SettingKind#ELEMENT} setting. The step may read the element and all that it contains
   * or links to, but for descriptions, whose edits renew no result. It must change nothing.
   */
  public static <E extends EObject> SettingSpec<E> element(
      String name, String label, String help, Class<E> type) {
    return SettingSpec.<E>of(SettingKind.ELEMENT, name, label, help)
        .with(copy -> copy.elementType = type);
  }

  /** A {@link SettingKind#TABLE} setting. It may have no rows. */
  public static SettingSpec<List<SettingValues>> table(
      String name, String label, String help, SettingSpec<?>... columns) {
    return SettingSpec.<List<SettingValues>>of(SettingKind.TABLE, name, label, help)
        .with(copy -> copy.columns = List.of(columns))
        .optional();
  }

  /** The same setting with a default, written as a user would type it. */
  public SettingSpec<T> withDefault(String text) {
    return with(copy -> copy.defaultText = text);
  }

  /** The same setting, but it may stay blank. */
  public SettingSpec<T> optional() {
    return with(copy -> copy.optional = true);
  }

  /**
   * The same setting, which decides how the work is done and never what it gives, as a time-out
   * does. Stored results outlive its change.
   */
  public SettingSpec<T> changingNoResult() {
    return with(copy -> copy.changesResults = false);
  }

  /** The same number, with the dimension of this unit, which is also the one that forms offer. */
  public SettingSpec<T> withUnit(String unit) {
    return with(copy -> copy.unit = Unit.parse(unit));
  }

  /** The same number, limited to a range in SI units. */
  public SettingSpec<T> within(Range range) {
    return with(copy -> copy.range = range);
  }

  private SettingSpec<T> with(Consumer<Details> change) {
    Details copy = details.copy();
    change.accept(copy);
    return new SettingSpec<>(kind, name, label, help, copy);
  }

  /** How the setting is typed in. */
  public SettingKind kind() {
    return kind;
  }

  /** The name that studies store. */
  public String name() {
    return name;
  }

  /** The name in forms. */
  public String label() {
    return label;
  }

  /** A sentence or two for the user. */
  public String help() {
    return help;
  }

  /** The text that stands in when the user gives none. */
  public Optional<String> defaultText() {
    return Optional.of(details.defaultText).filter(text -> !text.isEmpty());
  }

  /** Whether the user must give a value. */
  public boolean isRequired() {
    return !details.optional && details.defaultText.isEmpty();
  }

  /** Whether a change renews the step's result. */
  public boolean changesResults() {
    return details.changesResults;
  }

  /** The unit of a number; {@link Unit#ONE} if it has none. */
  public Unit unit() {
    return details.unit;
  }

  /** The values that a number may take. */
  public Range range() {
    return details.range;
  }

  /** The words that a choice offers. */
  public List<String> choices() {
    return details.choices;
  }

  /** The cells in each row of a table. */
  public List<SettingSpec<?>> columns() {
    return details.columns;
  }

  /** The kind of model element that a link may point at. */
  public Class<? extends EObject> elementType() {
    return details.elementType;
  }

  /** What finds the files, if the setting stands for many. */
  public Optional<FileFinder> finder() {
    return details.finder;
  }
}
