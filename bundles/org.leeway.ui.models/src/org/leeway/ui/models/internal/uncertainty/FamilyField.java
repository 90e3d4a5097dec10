package org.leeway.ui.models.internal.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leeway.model.uncertainty.UncertaintyPackage;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.validation.Problem;
import org.leeway.probability.DistributionFamily;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.Fault;
import org.leeway.ui.forms.internal.fields.FeatureField;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.fields.Proposal;

/** The family of a variable's distribution. It also takes a whole {@code normal(mean=1, sd=2)}. */
final class FamilyField extends FeatureField {
  static final Pattern WITH_ARGUMENTS = Pattern.compile("(?s)([^()]+)\\((.*=.*)\\)");

  private final Variable variable;
  private final Laws laws;

  FamilyField(Variable variable, Laws laws) {
    super(variable, UncertaintyPackage.Literals.VARIABLE__FAMILY);
    this.variable = variable;
    this.laws = laws;
  }

  @Override
  public String label() {
    return "Distribution";
  }

  @Override
  public String help() {
    return laws.family(text())
        .map(DistributionFamily::description)
        .orElse("Type the first letters of a family, such as lognormal.");
  }

  @Override
  public Style style() {
    return Style.CHOICE;
  }

  @Override
  public List<String> choices() {
    return laws.families().all().stream().map(DistributionFamily::name).toList();
  }

  @Override
  public List<Proposal> proposals(String before) {
    return super.proposals(before).stream()
        .map(
            each ->
                new Proposal(
                    0,
                    each.insert(),
                    each.label(),
                    "",
                    laws.families().get(each.insert()).description()))
        .toList();
  }

  @Override
  public Optional<Fault> fault() {
    return text().isEmpty() || choices().contains(text())
        ? Optional.empty()
        : Optional.of(unknown(text()));
  }

  @Override
  public Optional<Fault> check(String text) {
    String name = text.replaceFirst("(?s)\\(.*", "").strip();
    return laws.family(name).isPresent() || !proposals(text).isEmpty()
        ? Optional.empty()
        : Optional.of(unknown(name));
  }

  Fault unknown(String name) {
    return Fault.error(
        "There is no distribution " + Labels.quote(name) + ". " + Labels.cure(name, choices()));
  }

  @Override
  public void write(Changes changes, String text) {
    Matcher whole = WITH_ARGUMENTS.matcher(text);
    String name = whole.matches() ? whole.group(1).strip() : text;
    changes.setText(
        variable, feature, laws.family(name).map(DistributionFamily::name).orElse(name));
    if (whole.matches()) {
      new ArgumentsField(variable, laws).write(changes, whole.group(2));
    }
  }

  @Override
  public boolean owns(Problem problem) {
    return super.owns(problem)
        || problem.element() == variable
            && problem.feature().isEmpty()
            && !choices().contains(text());
  }
}
