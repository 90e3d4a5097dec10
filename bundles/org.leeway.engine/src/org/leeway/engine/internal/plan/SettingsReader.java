package org.leeway.engine.internal.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.model.io.ModelFiles;
import org.leeway.step.SettingKind;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;

/** Turns a step's settings into checked values. */
final class SettingsReader {
  private final Node node;
  private final Parameters parameters;
  private final NumberReader numbers;
  private final Findings findings;

  SettingsReader(Node node, Parameters parameters, Findings findings) {
    this.node = node;
    this.parameters = parameters;
    this.numbers = new NumberReader(parameters);
    this.findings = findings;
  }

  /** The values of the sound settings; each faulty one adds an error to the findings. */
  SettingValues read(List<Given> settings) {
    Map<String, Object> values = new HashMap<>();
    for (Given given : settings) {
      SettingSpec<?> spec = given.spec();
      try {
        if (spec.kind() == SettingKind.TABLE
            || given.element().isPresent()
            || !given.text().isBlank()) {
          values.put(spec.name(), value(given));
        } else if (spec.isRequired()) {
          throw new BadText(spec.label() + " is needed. " + spec.help());
        }
      } catch (BadText fault) {
        findings.error(given, fault.column, fault.reason);
      } catch (FormulaException fault) {
        findings.error(given, fault.column(), fault.reason());
      }
    }
    return new SettingValues() {
      @Override
      @SuppressWarnings("unchecked") // The factories of SettingSpec tie T to the kind.
      public <T> Optional<T> find(SettingSpec<T> setting) {
        if (settings.stream().noneMatch(given -> given.spec().name().equals(setting.name()))) {
          throw new IllegalArgumentException(setting.name() + " is not in the step's description");
        }
        return (Optional<T>) Optional.ofNullable(values.get(setting.name()));
      }
    };
  }

  private Object value(Given given) {
    SettingSpec<?> spec = given.spec();
    String text = given.text();
    return switch (spec.kind()) {
      case TEXT -> text;
      case FLAG -> flag(text.strip());
      case CHOICE -> choice(text.strip(), spec.choices());
      case NUMBER -> numbers.number(spec, text);
      case INTEGER -> numbers.integer(spec, text);
      case NUMBERS -> numbers.numbers(text);
      case ASSIGNMENTS -> numbers.assignments(text);
      case FORMULA -> Formula.parse(text);
      case PARAMETER -> oneOf("parameter", text.strip(), parameters.values().keySet());
      case SOURCE -> oneOf("wired step", text.strip(), node.sourceNames());
      case FILE -> spec.finder().isPresent() ? node.sources().found(given) : file(text.strip());
      case ELEMENT -> element(given.element().orElseThrow(), spec.elementType());
      case TABLE -> rows(given);
    };
  }

  private static Boolean flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw new BadText("\"" + text + "\" is neither true nor false.");
    };
  }

  private static String choice(String text, List<String> choices) {
    return choices.stream()
        .filter(text::equalsIgnoreCase)
        .findFirst()
        .orElseGet(() -> oneOf("choice", text, choices));
  }

  private static String oneOf(String what, String name, Collection<String> known) {
    if (!known.contains(name)) {
      throw new BadText(BadText.unknown(what, name, known));
    }
    return name;
  }

  private Path file(String text) {
    Path file =
        ModelFiles.resolve(node.step(), text)
            .orElseThrow(
                () ->
                    new BadText(
                        "Give the path of a local file, from the folder of the saved study."));
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new BadText("There is no readable file " + file + ". Paths start at the study.");
    }
    return file;
  }

  private static EObject element(EObject element, Class<?> type) {
    if (!type.isInstance(element)) {
      throw new BadText(
          "It points at an element of type "
              + element.eClass().getName()
              + ". Choose one of type "
              + type.getSimpleName()
              + ".");
    }
    return element;
  }

  private List<SettingValues> rows(Given table) {
    List<SettingValues> rows = new ArrayList<>();
    table.rows().forEach(row -> rows.add(read(row)));
    return List.copyOf(rows);
  }
}
