package org.leeway.model.validation;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.internal.Words;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.WorkflowPackage;

/** Something wrong with a model: what, where, and how to mend it. */
public final class Problem {
  /** How bad a problem is. */
  public enum Severity {
    /** The study cannot run. */
    ERROR,
    /** The study can run, but someone should look. */
    WARNING
  }

  private final Severity severity;
  private final String message;
  private final EObject element;
  private final @Nullable EStructuralFeature feature;
  private final @Nullable String setting;
  private final int column;

  private Problem(
      Severity severity,
      String message,
      EObject element,
      @Nullable EStructuralFeature feature,
      @Nullable String setting,
      int column) {
    this.severity = severity;
    this.message = Objects.requireNonNull(message);
    this.element = Objects.requireNonNull(element);
    this.feature = feature;
    this.setting = setting;
    this.column = column;
  }

  /** An error. The message says what is wrong and the cure; it need not name the place. */
  public static Problem error(EObject element, String message) {
    return new Problem(Severity.ERROR, message, element, null, null, 0);
  }

  /** A warning. The message says what is wrong and the cure; it need not name the place. */
  public static Problem warning(EObject element, String message) {
    return new Problem(Severity.WARNING, message, element, null, null, 0);
  }

  /** The same problem, in one property of the element. */
  public Problem withFeature(EStructuralFeature newFeature) {
    return new Problem(severity, message, element, newFeature, setting, column);
  }

  /** The same problem, in one setting of a step. The step need not have been given the setting. */
  public Problem withSetting(String name) {
    return new Problem(severity, message, element, feature, name, column);
  }

  /** The same problem, at a column, counted from 1, of the text of the property or setting. */
  public Problem withColumn(int newColumn) {
    return new Problem(severity, message, element, feature, setting, newColumn);
  }

  /** The same problem in another object, such as the original of a snapshot's copy. */
  public Problem withElement(EObject newElement) {
    return new Problem(severity, message, newElement, feature, setting, column);
  }

  /** How bad it is. */
  public Severity severity() {
    return severity;
  }

  /** Whether it stops a run. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** What is wrong and the cure. */
  public String message() {
    return message;
  }

  /** The object at fault. */
  public EObject element() {
    return element;
  }

  /** The property at fault. */
  public Optional<EStructuralFeature> feature() {
    return feature != null ? Optional.of(feature) : Optional.empty();
  }

  /** The name of the setting at fault. */
  public Optional<String> setting() {
    return setting != null ? Optional.of(setting) : Optional.empty();
  }

  /** The column, counted from 1, within the text of the property or setting. */
  public OptionalInt column() {
    return column > 0 ? OptionalInt.of(column) : OptionalInt.empty();
  }

  /** The file that holds the element. */
  public Optional<Path> file() {
    return ModelFiles.pathOf(element);
  }

  /** The line of the setting, property or element, as of the file's last load or save. */
  public OptionalInt line() {
    if (element instanceof Step step) {
      for (Setting given : step.getSettings()) {
        if (setting != null && setting.equals(given.getName())) {
          return ModelFiles.lineOf(given, WorkflowPackage.Literals.SETTING__VALUE);
        }
      }
    }
    return feature()
        .map(each -> ModelFiles.lineOf(element, each))
        .orElseGet(() -> ModelFiles.lineOf(element));
  }

  /** The place in the model's own terms, such as {@code step "FORM", setting "tolerance"}. */
  public String place() {
    return Words.place(element)
        + setting().map(name -> ", setting " + Words.quote(name)).orElse("")
        + feature()
            .filter(each -> !each.getName().equals("value"))
            .map(each -> ", " + Words.of(each))
            .orElse("")
        + (column > 0 ? ", column " + column : "");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem that
        && severity == that.severity
        && message.equals(that.message)
        && element == that.element
        && feature == that.feature
        && Objects.equals(setting, that.setting)
        && column == that.column;
  }

  @Override
  public int hashCode() {
    return Objects.hash(severity, message, element, feature, setting, column);
  }

  /** One line for a terminal: {@code file:line: error: place: message}. */
  @Override
  public String toString() {
    OptionalInt line = line();
    String at = line.isPresent() ? ":" + line.getAsInt() : "";
    return file().map(path -> path + at + ": ").orElse("")
        + severity.name().toLowerCase(Locale.ROOT)
        + ": "
        + place()
        + ": "
        + message;
  }
}
