package org.leeway.ui.models.internal.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.leeway.model.uncertainty.Argument;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyPackage;
import org.leeway.model.uncertainty.Variable;
import org.leeway.ui.forms.internal.fields.Changes;

/** The arguments of a distribution as one text, such as {@code mean=355 MPa, cov=0.05}. */
final class Arguments {
  private static final Pattern NAME =
      Pattern.compile("(?<![^\\s,;(])([\\p{L}_][\\p{L}\\p{N}_]*)\\s*=(?!=)\\s*");

  /**
   * One argument. Text before the first name is kept as an argument without one.
   *
   * @param offset where the value starts in the whole text
   */
  record Given(String name, String value, int offset) {}

  private Arguments() {}

  /** A value runs up to the next name, so a decimal comma stays in it and is reported there. */
  static List<Given> parse(String text) {
    List<Given> all = new ArrayList<>();
    String name = "";
    int start = 0;
    for (Matcher next = NAME.matcher(text); next.find(); start = next.end()) {
      add(all, name, text.substring(start, next.start()), start);
      name = next.group(1).toLowerCase(Locale.ROOT).equals("cov") ? "cov" : next.group(1);
    }
    add(all, name, text.substring(start), start);
    return all;
  }

  private static void add(List<Given> all, String name, String raw, int offset) {
    String value = raw.replaceFirst("[\\s,;]+$", "");
    if (!name.isEmpty() || !value.isEmpty()) {
      all.add(new Given(name, value, offset));
    }
  }

  static String text(Variable variable) {
    return variable.getArguments().stream().map(Arguments::text).collect(Collectors.joining(", "));
  }

  /** Where the value of one of a variable's arguments starts in {@link #text}. */
  static int offset(Variable variable, EObject argument) {
    int offset = 0;
    for (Argument each : variable.getArguments()) {
      if (each == argument) {
        return offset + text(each).length() - Objects.toString(each.getValue(), "").length();
      }
      offset += text(each).length() + ", ".length();
    }
    return 0;
  }

  /** Changes no more than it must, so that the file's diff stays small. */
  static void write(Changes changes, Variable variable, List<Given> given) {
    List<Argument> stored = variable.getArguments();
    while (stored.size() > given.size()) {
      changes.remove(stored.get(stored.size() - 1));
    }
    for (int at = 0; at < given.size(); at++) {
      if (at == stored.size()) {
        changes.add(
            variable,
            UncertaintyPackage.Literals.VARIABLE__ARGUMENTS,
            UncertaintyFactory.eINSTANCE.createArgument(),
            at);
      }
      changes.setText(
          stored.get(at), UncertaintyPackage.Literals.ARGUMENT__NAME, given.get(at).name);
      changes.setText(
          stored.get(at), UncertaintyPackage.Literals.ARGUMENT__VALUE, given.get(at).value);
    }
  }

  private static String text(Argument argument) {
    return (argument.getName() == null ? "" : argument.getName() + "=")
        + Objects.toString(argument.getValue(), "");
  }
}
