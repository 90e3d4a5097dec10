package org.leeway.ui.forms.internal.steps;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.leeway.engine.StepCatalog;
import org.leeway.model.base.BasePackage;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Wire;
import org.leeway.step.SettingKind;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepDescription;
import org.leeway.step.StepType;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.forms.internal.fields.FeatureField;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.widgets.Form;
import org.leeway.ui.forms.internal.widgets.Part;
import org.leeway.ui.forms.internal.widgets.TableView;

/** Fills a form from a step's description. */
public final class StepForm {
  private final Form form;
  private final Step step;
  private final Optional<Consumer<EObject>> opener;
  private final StepCatalog catalog;

  private StepForm(Form form, Step step, Optional<Consumer<EObject>> opener) {
    this.form = form;
    this.step = step;
    this.opener = opener;
    catalog = form.context().catalog();
  }

  /** Adds the step's fields. With an opener, each link has a button that goes to its element. */
  public static void fill(Form form, Step step, Optional<Consumer<EObject>> opener) {
    new StepForm(form, step, opener).fill();
  }

  private void fill() {
    String id = Objects.toString(step.getType(), "");
    Optional<StepDescription> type = catalog.find(id).map(StepType::description);
    form.heading(
        type.map(StepDescription::label).orElse("Missing step type"),
        type.map(StepDescription::help)
            .orElse("The settings are kept as they are until its plug-in is installed."));
    form.problems(this::hasNoField);
    form.field(new StepName(step, form.context()));
    Holder holder = new Holder(step, type.map(StepDescription::settings).orElse(List.of()));
    holder.specs().forEach(spec -> addSetting(form, holder, spec));
    form.field(new FeatureField(step, BasePackage.Literals.NAMED_ELEMENT__DESCRIPTION));
    form.slot(
        () -> Optional.of(holder.undescribed()).filter(stored -> !stored.isEmpty()),
        (section, stored) -> addStored(section, stored, type.isPresent()));
  }

  private boolean hasNoField(Problem problem) {
    EObject element = problem.element();
    if (element == step) {
      return problem.setting().isEmpty()
          && problem
              .feature()
              .filter(
                  feature -> feature.getEContainingClass() == BasePackage.Literals.NAMED_ELEMENT)
              .isEmpty();
    }
    return element instanceof Port && element.eContainer() == step
        || element instanceof Wire wire
            && wire.getTarget() != null
            && wire.getTarget().eContainer() == step;
  }

  private void addSetting(Form section, Holder holder, SettingSpec<?> spec) {
    if (spec.kind() != SettingKind.TABLE) {
      section.field(new SettingField(step, holder, spec, catalog, false));
      if (spec.kind() == SettingKind.ELEMENT) {
        opener.ifPresent(open -> addOpenButton(section, holder, spec, open));
      }
      return;
    }
    section.caption(spec.label(), spec.help());
    TableView table = section.table(new SettingRows(step, holder, spec, catalog));
    for (SettingSpec<?> column : spec.columns()) {
      if (column.kind() == SettingKind.TABLE) {
        Part inner =
            section.slot(
                table::current,
                (detail, row) -> addSetting(detail, new Holder(row, spec.columns()), column));
        table.lead(inner);
      }
    }
  }

  private static void addOpenButton(
      Form section, Holder holder, SettingSpec<?> spec, Consumer<EObject> open) {
    section.slot(
        () ->
            holder
                .find(spec.name())
                .map(Setting::getElement)
                .filter(element -> !element.eIsProxy()),
        (row, element) ->
            row.buttons()
                .add(
                    Icon.PROPERTIES,
                    "Edit the " + Labels.words(element.eClass()),
                    "Go to its page",
                    () -> open.accept(element)));
  }

  private void addStored(Form section, List<Setting> stored, boolean typeIsKnown) {
    section.heading("Stored settings", typeIsKnown ? "The step does not read these." : "");
    for (Setting setting : stored) {
      section.field(new StoredSetting(setting));
      if (typeIsKnown) {
        String label = "Remove " + setting.getName();
        section
            .buttons()
            .add(
                Icon.REMOVE,
                label,
                label,
                () -> form.context().edit(label, changes -> changes.remove(setting)));
      }
    }
  }
}
