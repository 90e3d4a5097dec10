package org.leeway.engine.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leeway.model.base.NamedElement;
import org.leeway.model.workflow.Row;
import org.leeway.model.workflow.Setting;
import org.leeway.step.SettingKind;
import org.leeway.step.SettingSpec;
import org.leeway.step.data.Data;

/**
 * What stands for one setting before it is read: the override, else the user's entry, else the
 * default.
 *
 * @param holder the setting in the model, or its step or row if the model has none
 */
record Given(
    SettingSpec<?> spec,
    EObject holder,
    String text,
    Optional<EObject> element,
    List<List<Given>> rows) {

  /** One for each described setting. Settings that are not described become errors. */
  static List<Given> of(
      List<SettingSpec<?>> specs,
      EObject owner,
      List<Setting> entries,
      Map<String, String> overrides,
      Findings findings) {
    List<String> described = specs.stream().map(SettingSpec::name).toList();
    for (Setting entry : entries) {
      String name = Texts.orEmpty(entry.getName());
      if (!described.contains(name)) {
        findings.error(entry, "", 0, BadText.unknown("setting", name, described));
      }
    }
    List<Given> all = new ArrayList<>();
    for (SettingSpec<?> spec : specs) {
      Optional<Setting> entry =
          entries.stream().filter(setting -> spec.name().equals(setting.getName())).findFirst();
      entry.ifPresent(setting -> checkShape(spec, setting, findings));
      String text = overrides.getOrDefault(spec.name(), entry.map(Setting::getValue).orElse(""));
      List<List<Given>> rows = new ArrayList<>();
      if (entry.isPresent() && spec.kind() == SettingKind.TABLE) {
        for (Row row : entry.get().getRows()) {
          rows.add(of(spec.columns(), row, row.getCells(), Map.of(), findings));
        }
      }
      all.add(
          new Given(
              spec,
              entry.isPresent() ? entry.get() : owner,
              text.isBlank() ? spec.defaultText().orElse("") : text,
              entry.map(Setting::getElement),
              rows));
    }
    return all;
  }

  /** An entry of the wrong shape must not quietly give way to the default. */
  private static void checkShape(SettingSpec<?> spec, Setting entry, Findings findings) {
    String needed =
        switch (spec.kind()) {
          case TABLE -> "rows";
          case ELEMENT -> "an element";
          default -> "a value";
        };
    if (!Texts.orEmpty(entry.getValue()).isBlank() && !needed.equals("a value")
        || entry.getElement() != null && spec.kind() != SettingKind.ELEMENT
        || !entry.getRows().isEmpty() && spec.kind() != SettingKind.TABLE) {
      findings.error(entry, "", 0, "This setting takes " + needed + " and nothing else.");
    }
  }

  /** This setting and the cells of its rows. */
  Stream<Given> flattened() {
    return Stream.concat(
        Stream.of(this), rows.stream().flatMap(List::stream).flatMap(Given::flattened));
  }

  /** The settings as they were typed, for hashing and provenance. */
  static Data describe(List<Given> settings) {
    Data.Builder data = Data.builder();
    for (Given given : settings) {
      if (given.spec.kind() == SettingKind.TABLE) {
        data.putObjects(given.spec.name(), given.rows.stream().map(Given::describe).toList());
      } else if (given.element.isPresent() && given.element.get() instanceof NamedElement named) {
        data.put(given.spec.name(), Texts.orEmpty(named.getName()));
      } else {
        data.put(given.spec.name(), given.text);
      }
    }
    return data.build();
  }
}
