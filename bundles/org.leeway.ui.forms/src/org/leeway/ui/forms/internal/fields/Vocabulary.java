package org.leeway.ui.forms.internal.fields;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.leeway.edit.names.NameSpace;
import org.leeway.engine.StepCatalog;
import org.leeway.formula.BuiltInFunction;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.formula.Names;
import org.leeway.formula.Scope;
import org.leeway.model.base.NamedElement;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.workflow.Parameter;
import org.leeway.model.workflow.Row;
import org.leeway.model.workflow.Step;

/** The names that one formula can use, for completion and for checking it as it is typed. */
public final class Vocabulary {
  private static final Pattern LAST_WORD = Pattern.compile("[\\p{L}\\p{N}_.]*$");
  private static final String FUNCTION_PORT = "org.leeway.function";
  private static final int LONGEST_WORD = 200;

  private record Entry(String kind, String help) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  private boolean callsWiredFunctions;

  private Vocabulary() {}

  /** The parameters that an object's formulas can use. */
  public static Vocabulary ofParameters(EObject object) {
    return of(object, List.of());
  }

  /** Some variables, and the parameters that an object's formulas can use. */
  public static Vocabulary of(EObject object, List<Variable> variables) {
    Vocabulary names = new Vocabulary();
    for (Variable variable : variables) {
      String arguments =
          variable.getArguments().stream()
              .map(each -> each.getName() + "=" + each.getValue())
              .collect(Collectors.joining(", ", "(", ")"));
      names.add(variable, "variable", Objects.toString(variable.getFamily(), "") + arguments);
    }
    for (Parameter parameter : NameSpace.parameters(object)) {
      names.add(parameter, "parameter", Objects.toString(parameter.getValue(), ""));
    }
    return names;
  }

  /** The variables, parameters and terms that a step's formulas can use. */
  public static Vocabulary of(Step step, StepCatalog catalog) {
    Vocabulary names = of(step, NameSpace.variables(step));
    names.callsWiredFunctions =
        step.getInputs().stream().anyMatch(port -> FUNCTION_PORT.equals(port.getType()));
    for (Row term : NameSpace.terms(step, catalog)) {
      String formula =
          term.getCells().stream()
              .filter(cell -> NameSpace.TERM_FORMULA.equals(cell.getName()))
              .map(cell -> Objects.toString(cell.getValue(), ""))
              .collect(Collectors.joining());
      names.add(term, "term", formula);
    }
    return names;
  }

  private void add(EObject named, String kind, String definition) {
    String description =
        named instanceof NamedElement element ? Objects.toString(element.getDescription(), "") : "";
    if (Names.isLegal(NameSpace.name(named))) {
      entries.putIfAbsent(
          NameSpace.name(named), new Entry(kind, (description + "\n" + definition).strip()));
    }
  }

  public List<String> names() {
    return List.copyOf(entries.keySet());
  }

  /** The first fault of grammar or of names in a formula. A blank text has none. */
  public Optional<Fault> check(String text) {
    try {
      if (!text.isBlank()) {
        Scope.Builder scope = Scope.builder();
        entries.keySet().forEach(scope::input);
        Formula formula = Formula.parse(text);
        if (callsWiredFunctions) {
          // Only the step knows their names; its own check follows the edit.
          formula.functions().forEach(scope::assumeFunction);
        }
        CompiledFormula.compile(formula, scope.build());
      }
      return Optional.empty();
    } catch (FormulaException fault) {
      return Optional.of(new Fault(fault.reason(), fault.column(), true));
    }
  }

  /** The names and functions that start with the word before the caret, in any case. */
  public List<Proposal> proposals(String before) {
    String word = lastWord(before);
    int start = before.length() - word.length();
    // A unit stands in brackets or after a number.
    if (before.lastIndexOf('[') > before.lastIndexOf(']')
        || BareNumbers.isBare(before.substring(0, start))) {
      return List.of();
    }
    List<Proposal> all = new ArrayList<>();
    entries.forEach(
        (name, entry) -> all.add(new Proposal(start, name, name, entry.kind, entry.help)));
    for (BuiltInFunction function : BuiltInFunction.all()) {
      all.add(
          new Proposal(
              start, function.name() + "(", function.signature(), "function", function.help()));
    }
    all.add(new Proposal(start, "pi", "pi", "constant", "3.14159…"));
    return all.stream()
        .filter(each -> each.insert().regionMatches(true, 0, word, 0, word.length()))
        .sorted(
            Comparator.comparing((Proposal each) -> !each.insert().equals(word))
                .thenComparing(each -> !each.insert().startsWith(word)))
        .toList();
  }

  /** The name or number that a text ends with. */
  public static String lastWord(String text) {
    Matcher word = LAST_WORD.matcher(text.substring(Math.max(0, text.length() - LONGEST_WORD)));
    return word.find() ? word.group() : "";
  }
}
