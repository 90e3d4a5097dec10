package org.leeway.engine.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.leeway.model.base.BasePackage;
import org.leeway.model.io.ModelFiles;
import org.leeway.step.SettingKind;
import org.leeway.step.StepException;

/** All that a step's settings reach: model elements, files, and the names in their formulas. */
final class Sources {
  private final List<EObject> elements = new ArrayList<>();
  private final Map<EObject, Integer> numbers = new HashMap<>();
  private final Set<String> names = new TreeSet<>();
  private final Map<String, Path> files = new TreeMap<>();
  private final Map<String, Supplier<List<Path>>> found = new HashMap<>();
  private final Digest content = new Digest();
  private final String hash;

  Sources(EObject step, List<Given> settings) {
    List<Given> telling = settings.stream().filter(given -> given.spec().changesResults()).toList();
    content.add(Given.describe(telling).toJson());
    for (Given given : settings.stream().flatMap(Given::flattened).toList()) {
      addNames(given.spec().kind(), given.text());
      given.element().ifPresent(this::link);
      if (given.spec().finder().isPresent()) {
        find(step, given);
      } else if (given.spec().kind() == SettingKind.FILE) {
        addFile(step, given.text());
      }
    }
    // The list grows as elements link to further ones.
    for (int index = 0; index < elements.size(); index++) {
      visit(elements.get(index));
    }
    hash = content.toString();
  }

  Set<String> names() {
    return names;
  }

  /** The files, by their paths as written. */
  Map<String, Path> files() {
    return files;
  }

  /** What a setting of many files stands for: the very files that are hashed. */
  List<Path> found(Given given) {
    return Objects.requireNonNull(found.get(keyOf(given))).get();
  }

  boolean reaches(EObject element) {
    return numbers.containsKey(element);
  }

  /** Covers the settings and elements, but not the content of the files. */
  String hash() {
    return hash;
  }

  private void link(EObject element) {
    if (numbers.putIfAbsent(element, elements.size()) == null) {
      elements.add(element);
    }
    content.add("#" + numbers.get(element));
  }

  private void visit(EObject element) {
    content.add(element.eClass().getName());
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (feature.isTransient()
          || feature == BasePackage.Literals.NAMED_ELEMENT__DESCRIPTION
          || !element.eIsSet(feature)) {
        continue;
      }
      Object value = element.eGet(feature);
      List<?> values = value instanceof List<?> many ? many : Arrays.asList(value);
      content.add(feature.getName() + "*" + values.size());
      for (Object one : values) {
        if (one instanceof EObject linked && !(feature instanceof EAttribute)) {
          link(linked);
        } else {
          visitValue(element, feature, String.valueOf(one));
        }
      }
    }
  }

  private void visitValue(EObject element, EStructuralFeature feature, String text) {
    content.add(text);
    if (feature.getEType() == BasePackage.Literals.EXPRESSION) {
      addNames(SettingKind.FORMULA, text);
    } else if (feature.getEType() == BasePackage.Literals.FILE_PATH) {
      addFile(element, text);
    }
  }

  private void addNames(SettingKind kind, String text) {
    Piece.occurrences(kind, text).forEach(use -> names.add(use.name()));
  }

  private void addFile(EObject holder, String path) {
    if (path.isBlank()) {
      return;
    }
    // Two model files in different folders may spell different files alike.
    ModelFiles.resolve(holder, path)
        .ifPresent(
            file ->
                files.put(
                    files.getOrDefault(path, file).equals(file) ? path : file.toString(), file));
  }

  private static String keyOf(Given given) {
    return given.spec().name() + "=" + given.text();
  }

  private void find(EObject step, Given given) {
    if (given.text().isBlank()) {
      return;
    }
    try {
      Path folder =
          ModelFiles.resolve(step, ".")
              .orElseThrow(() -> new StepException("Save the study first: paths start at it."));
      List<Path> all =
          List.copyOf(given.spec().finder().orElseThrow().find(folder, given.text().strip()));
      for (Path file : all) {
        Path shown =
            Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file;
        files.put(shown.toString().replace('\\', '/'), file);
      }
      found.put(keyOf(given), () -> all);
    } catch (RuntimeException | LinkageError fault) {
      String reason =
          fault instanceof StepException refusal
              ? refusal.getMessage()
              : "The files cannot be found (" + fault + ").";
      found.put(
          keyOf(given),
          () -> {
            throw new BadText(reason);
          });
    }
  }
}
