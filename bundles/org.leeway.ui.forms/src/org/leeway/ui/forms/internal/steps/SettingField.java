package org.leeway.ui.forms.internal.steps;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.leeway.edit.names.NameSpace;
import org.leeway.edit.names.Renaming;
import org.leeway.engine.SettingNames;
import org.leeway.engine.StepCatalog;
import org.leeway.formula.Names;
import org.leeway.model.base.Element;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.WorkflowPackage;
import org.leeway.step.SettingKind;
import org.leeway.step.SettingSpec;
import org.leeway.ui.forms.internal.fields.BareNumbers;
import org.leeway.ui.forms.internal.fields.Candidates;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.Fault;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.fields.NameField;
import org.leeway.ui.forms.internal.fields.Proposal;
import org.leeway.ui.forms.internal.fields.Vocabulary;
import org.leeway.units.Unit;

/** A setting of a step, or a cell of a table setting, as its description says. */
final class SettingField implements Field {
  private final Step step;
  private final Holder holder;
  private final SettingSpec<?> spec;
  private final StepCatalog catalog;
  private final boolean namesTerm;

  SettingField(
      Step step, Holder holder, SettingSpec<?> spec, StepCatalog catalog, boolean namesTerm) {
    this.step = step;
    this.holder = holder;
    this.spec = spec;
    this.catalog = catalog;
    this.namesTerm = namesTerm;
  }

  @Override
  public String label() {
    return spec.label();
  }

  @Override
  public String help() {
    boolean limited = !spec.range().equals(org.leeway.step.Range.ALL);
    String inSi = spec.unit().toSi(1) == 1 ? "" : " (in SI)";
    boolean onlySign = spec.range().min() == 0 && Double.isInfinite(spec.range().max());
    return spec.help()
        + (limited
            ? " " + Labels.capitalised(spec.range().toString()) + (onlySign ? "" : inSi) + "."
            : "");
  }

  @Override
  public Style style() {
    return switch (spec.kind()) {
      case FLAG -> Style.FLAG;
      case CHOICE, PARAMETER, SOURCE, ELEMENT -> Style.CHOICE;
      case NUMBER, INTEGER, NUMBERS, FORMULA, ASSIGNMENTS -> Style.FORMULA;
      case FILE -> Style.FILE;
      case TABLE -> Style.READ_ONLY;
      default -> Style.TEXT;
    };
  }

  @Override
  public String text() {
    Optional<Setting> setting = holder.find(spec.name());
    return switch (spec.kind()) {
      case ELEMENT ->
          setting.map(Setting::getElement).map(element -> candidates().labelOf(element)).orElse("");
      case TABLE -> setting.map(table -> table.getRows().size() + " rows").orElse("");
      default -> BareNumbers.shown(setting.map(Setting::getValue).orElse(""), spec.unit());
    };
  }

  @Override
  public String defaultText() {
    return BareNumbers.shown(spec.defaultText().orElse(""), spec.unit());
  }

  @Override
  public String prompt() {
    return spec.isRequired() ? "" : "optional";
  }

  @Override
  public Optional<Unit> unit() {
    return spec.kind() == SettingKind.NUMBER || spec.kind() == SettingKind.INTEGER
        ? Optional.of(spec.unit())
        : Optional.empty();
  }

  @Override
  public List<String> choices() {
    return switch (spec.kind()) {
      case FLAG -> List.of("true", "false");
      case PARAMETER -> Vocabulary.ofParameters(step).names();
      case SOURCE -> sources();
      case ELEMENT -> candidates().labels();
      default -> spec.choices();
    };
  }

  @Override
  public List<Proposal> proposals(String before) {
    return style() == Style.FORMULA
        ? vocabulary().proposals(before)
        : Field.super.proposals(before);
  }

  @Override
  public Optional<Fault> check(String text) {
    if (namesTerm) {
      // A row that is only being typed has no place among the step's names yet.
      return (holder.owner().eContainer() == null
              ? Names.problem(text.strip())
              : Renaming.problem(holder.owner(), text.strip(), catalog))
          .map(Fault::error);
    }
    return switch (spec.kind()) {
      case NUMBER, INTEGER, FORMULA -> vocabulary().check(text);
      case NUMBERS, ASSIGNMENTS ->
          SettingNames.in(spec.kind(), text).stream()
              .flatMap(
                  use ->
                      vocabulary()
                          .check(use.name())
                          .map(fault -> new Fault(fault.message(), use.offset() + 1, true))
                          .stream())
              .findFirst();
      default -> Optional.empty();
    };
  }

  @Override
  public void write(Changes changes, String text) {
    if (namesTerm) {
      NameField.rename(changes, holder.owner(), text, catalog);
    } else if (text.isBlank()) {
      holder.find(spec.name()).ifPresent(changes::remove);
    } else {
      boolean link = spec.kind() == SettingKind.ELEMENT;
      Setting setting = holder.require(changes, spec.name());
      changes.set(
          setting, WorkflowPackage.Literals.SETTING__ELEMENT, link ? candidates().get(text) : null);
      changes.setText(
          setting, WorkflowPackage.Literals.SETTING__VALUE, link ? "" : completed(text));
    }
  }

  @Override
  public boolean owns(Problem problem) {
    return holder.owns(spec.name(), problem);
  }

  @Override
  public Optional<Path> folder() {
    return ModelFiles.pathOf(step).map(Path::getParent);
  }

  private String completed(String text) {
    return unit().map(unit -> BareNumbers.complete(text, unit)).orElse(text);
  }

  private Vocabulary vocabulary() {
    return spec.kind() == SettingKind.FORMULA
        ? Vocabulary.of(step, catalog)
        : Vocabulary.ofParameters(step);
  }

  private Candidates candidates() {
    return new Candidates(
        step, each -> each instanceof Element && spec.elementType().isInstance(each));
  }

  private List<String> sources() {
    return NameSpace.study(step).stream()
        .flatMap(study -> study.getWires().stream())
        .filter(wire -> wire.getTarget() != null && wire.getTarget().eContainer() == step)
        .filter(wire -> wire.getSource() != null && wire.getSource().eContainer() != null)
        .map(wire -> NameSpace.name(wire.getSource().eContainer()))
        .distinct()
        .toList();
  }
}
