package org.leeway.ui.models.internal.uncertainty;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.leeway.edit.names.NameSpace;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.validation.Problem;
import org.leeway.probability.Argument;
import org.leeway.probability.DistributionFamily;
import org.leeway.probability.Parameterisation;
import org.leeway.probability.ProbabilityException;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.Fault;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.fields.Proposal;
import org.leeway.ui.forms.internal.fields.Vocabulary;
import org.leeway.ui.models.internal.uncertainty.Arguments.Given;

/** All the arguments of a variable's distribution, in any parameterisation. */
final class ArgumentsField implements Field {
  static final String LABEL = "Arguments";

  private final Variable variable;
  private final Laws laws;

  ArgumentsField(Variable variable, Laws laws) {
    this.variable = variable;
    this.laws = laws;
  }

  @Override
  public String label() {
    return LABEL;
  }

  @Override
  public String help() {
    return family()
        .map(
            family ->
                "Give "
                    + family.parameterisations().stream()
                        .map(Parameterisation::toString)
                        .collect(Collectors.joining(" or "))
                    + ", each as name=value; lower= and upper= truncate.")
        .orElse("Named values or formulas, such as mean=355 MPa, cov=0.05.");
  }

  @Override
  public Style style() {
    return Style.FORMULA;
  }

  @Override
  public String text() {
    return Arguments.text(variable);
  }

  @Override
  public void write(Changes changes, String text) {
    Arguments.write(changes, variable, read(text));
  }

  /** The arguments that a typed text gives. */
  List<Given> read(String text) {
    String family = Objects.toString(variable.getFamily(), "");
    List<Given> stored = Arguments.parse(text());
    // A bare number that is stored already may be meant in SI, so only the user may give it a unit.
    return Arguments.parse(text).stream()
        .map(
            given ->
                stored.stream()
                        .anyMatch(
                            old ->
                                old.name().equals(given.name())
                                    && old.value().equals(given.value()))
                    ? given
                    : laws.withUnit(family, given, Laws.unit(variable)))
        .toList();
  }

  @Override
  public boolean owns(Problem problem) {
    return problem.element() == variable
        ? problem.feature().isEmpty() && family().isPresent()
        : variable.getArguments().contains(problem.element());
  }

  @Override
  public int column(Problem problem) {
    return problem.element() == variable
        ? 0
        : Arguments.offset(variable, problem.element()) + problem.column().orElse(1);
  }

  @Override
  public Optional<Fault> fault() {
    return faultOf(read(text()));
  }

  /** The name of a further argument that is only begun is not yet part of the value before it. */
  @Override
  public Optional<Fault> check(String text) {
    boolean begun = proposals(text).stream().anyMatch(each -> each.insert().endsWith("="));
    return begun ? Optional.empty() : faultOf(read(text));
  }

  private Optional<Fault> faultOf(List<Given> arguments) {
    for (Given given : arguments) {
      if (given.name().isEmpty()) {
        return Optional.of(new Fault("Name each value, as in mean=10, sd=2.", 1, true));
      }
    }
    if (family().isEmpty()) {
      return Optional.empty();
    }
    try {
      return laws.of(variable, arguments).joint().warnings().stream()
          .findFirst()
          .map(doubt -> new Fault(doubt, 0, false));
    } catch (ProbabilityException fault) {
      return fault.variable().orElse("").equals(Laws.nameOf(variable)) || fault.variable().isEmpty()
          ? Optional.of(place(fault, arguments))
          : Optional.empty();
    }
  }

  private Fault place(ProbabilityException fault, List<Given> arguments) {
    for (Given given : arguments) {
      if (given.name().equals(fault.argument().orElse(""))) {
        // The vocabulary knows all the names, and so which one was meant.
        Fault found =
            vocabulary()
                .check(given.value())
                .orElse(new Fault(fault.reason(), fault.column().orElse(1), true));
        return new Fault(
            found.message(), given.offset() + found.column(), !mayNameParameter(given));
      }
    }
    return Fault.error(fault.reason());
  }

  /** A library file that is open alone may use the parameters of the studies that link to it. */
  private boolean mayNameParameter(Given given) {
    try {
      return NameSpace.study(laws.model()).isEmpty()
          && !vocabulary().names().containsAll(Formula.parse(given.value()).names());
    } catch (FormulaException fault) {
      return false;
    }
  }

  @Override
  public List<Proposal> proposals(String before) {
    String word = Vocabulary.lastWord(before);
    String earlier = before.substring(0, before.length() - word.length()).stripTrailing();
    boolean inCall =
        earlier.chars().filter(c -> c == '(').count()
            > earlier.chars().filter(c -> c == ')').count();
    List<Given> given = Arguments.parse(before);
    if (inCall || !earlier.isEmpty() && !earlier.endsWith(",") && !earlier.endsWith(";")) {
      int start = given.isEmpty() ? 0 : given.get(given.size() - 1).offset();
      return vocabulary().proposals(before.substring(start)).stream()
          .map(
              each ->
                  new Proposal(
                      start + each.start(), each.insert(), each.label(), each.kind(), each.help()))
          .toList();
    }
    List<String> taken = given.stream().map(Given::name).filter(name -> !name.isEmpty()).toList();
    return family().stream()
        .flatMap(
            family ->
                Laws.arguments(family).stream().filter(argument -> fits(family, taken, argument)))
        .filter(argument -> argument.name().regionMatches(true, 0, word, 0, word.length()))
        .map(
            each ->
                new Proposal(
                    before.length() - word.length(),
                    each.name() + "=",
                    each.name(),
                    "argument",
                    Labels.capitalised(each.description())))
        .toList();
  }

  /** Whether some parameterisation has an argument together with those that are given. */
  private static boolean fits(DistributionFamily family, List<String> taken, Argument argument) {
    Set<String> wanted = new HashSet<>(taken);
    boolean isNew = wanted.add(argument.name());
    wanted.removeAll(List.of(Argument.LOWER.name(), Argument.UPPER.name()));
    return isNew
        && family.parameterisations().stream()
            .anyMatch(
                each -> each.arguments().stream().map(Argument::name).toList().containsAll(wanted));
  }

  private Vocabulary vocabulary() {
    return Vocabulary.of(
        laws.model(),
        laws.model().getVariables().stream().filter(other -> other != variable).toList());
  }

  private Optional<DistributionFamily> family() {
    return laws.families().find(Objects.toString(variable.getFamily(), ""));
  }
}
