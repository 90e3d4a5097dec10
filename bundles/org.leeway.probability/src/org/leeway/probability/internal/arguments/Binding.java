package org.leeway.probability.internal.arguments;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.leeway.probability.Argument;
import org.leeway.probability.Distribution;
import org.leeway.probability.DistributionFamily;
import org.leeway.probability.Parameterisation;
import org.leeway.probability.ProbabilityException;
import org.leeway.units.Suggestions;

/** Argument names matched to a parameterisation once, so that making a law needs no look-up. */
public final class Binding {
  /** What other tools call our arguments; too far from them in spelling to be found by it. */
  private static final Map<String, String> USUAL_NAMES =
      Map.of(
          "mu",
          "mean",
          "sigma",
          "sd",
          "std",
          "sd",
          "stdev",
          "sd",
          "stddev",
          "sd",
          "cv",
          "cov",
          "loc",
          "location",
          "lambda",
          "rate",
          "xi",
          "shape",
          "k",
          "shape");

  private final Parameterisation form;
  private final List<Argument> given = new ArrayList<>();
  private final List<Argument> omitted = new ArrayList<>();

  /** For each of the form's arguments, then lower and upper: its place among those given, or -1. */
  private final int[] places;

  private final double[] defaults;

  private Binding(Parameterisation form, List<String> names) {
    this.form = form;
    List<Argument> all = withBounds(form);
    places = all.stream().mapToInt(argument -> names.indexOf(argument.name())).toArray();
    defaults = all.stream().mapToDouble(each -> each.defaultValue().orElse(Double.NaN)).toArray();
    for (String name : names) {
      all.stream().filter(argument -> argument.name().equals(name)).forEach(given::add);
    }
    form.arguments().stream().filter(each -> !names.contains(each.name())).forEach(omitted::add);
  }

  /** Finds the parameterisation that takes exactly these names. */
  public static Binding of(DistributionFamily family, List<String> names) {
    checkKnown(family, names);
    for (Parameterisation form : family.parameterisations()) {
      if (missing(form, names).isEmpty() && namesOf(form).containsAll(names)) {
        Binding binding = new Binding(form, names);
        binding.checkInterval(family, names);
        return binding;
      }
    }
    throw new ProbabilityException(mismatch(family, names) + " " + usage(family));
  }

  /** A sentence that lists the parameterisations of a family. */
  public static String usage(DistributionFamily family) {
    return family.parameterisations().stream()
        .map(Parameterisation::toString)
        .collect(
            Collectors.joining(
                " or ", "Give " + family.name(), "; add lower or upper to truncate."));
  }

  /** The arguments that were given, in the user's order. */
  public List<Argument> given() {
    return List.copyOf(given);
  }

  /** The optional arguments that take their defaults, other than the bounds of truncation. */
  public List<Argument> omitted() {
    return List.copyOf(omitted);
  }

  /** The law for values in the order of {@link #given}. */
  public Distribution create(double[] values) {
    double[] ordered = new double[places.length - 2];
    for (int i = 0; i < ordered.length; i++) {
      ordered[i] = valueAt(i, values);
    }
    try {
      return form.create(
          ordered, valueAt(ordered.length, values), valueAt(ordered.length + 1, values));
    } catch (ProbabilityException fault) {
      boolean derived =
          fault
              .argument()
              .filter(name -> given.stream().noneMatch(each -> each.name().equals(name)))
              .isPresent();
      throw derived ? new ProbabilityException("With these arguments, " + fault.reason()) : fault;
    } catch (IllegalArgumentException fault) {
      // A plug-in may well pass on the exception of the library that it wraps.
      throw new ProbabilityException("These arguments define no law: " + fault.getMessage());
    }
  }

  private double valueAt(int index, double[] values) {
    return places[index] < 0 ? defaults[index] : values[places[index]];
  }

  /** Whoever writes beta(..., lower=0, upper=10) very likely means the interval, not [0, 1]. */
  private void checkInterval(DistributionFamily family, List<String> names) {
    boolean truncated = names.contains("lower") || names.contains("upper");
    if (truncated && omitted.stream().anyMatch(argument -> argument.name().equals("max"))) {
      throw new ProbabilityException(
          "lower and upper truncate a law; the interval of "
              + family.name()
              + " is set by min and max. Use those, and give them too if you do mean to truncate.");
    }
  }

  private static void checkKnown(DistributionFamily family, List<String> names) {
    Set<String> known = new LinkedHashSet<>();
    family.parameterisations().forEach(form -> known.addAll(namesOf(form)));
    for (String name : names) {
      if (!known.contains(name)) {
        String hint = meant(name, known).map(each -> "Did you mean '" + each + "'? ").orElse("");
        throw new ProbabilityException(
                family.name() + " has no argument '" + name + "'. " + hint + usage(family))
            .inArgument(name);
      }
    }
  }

  private static Optional<String> meant(String name, Set<String> known) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    String bound = lowerCase.equals("min") ? "lower" : lowerCase.equals("max") ? "upper" : "";
    for (String candidate : List.of(lowerCase, USUAL_NAMES.getOrDefault(lowerCase, bound))) {
      if (known.contains(candidate)) {
        return Optional.of(candidate);
      }
    }
    return Suggestions.closest(lowerCase, List.copyOf(known));
  }

  private static String mismatch(DistributionFamily family, List<String> names) {
    String call = family.name() + "(" + String.join(", ", names) + ")";
    List<String> additions =
        family.parameterisations().stream()
            .filter(form -> namesOf(form).containsAll(names))
            .map(form -> String.join(" and ", missing(form, names)))
            .toList();
    if (!additions.isEmpty()) {
      return call + " has too few arguments: add " + String.join(", or ", additions) + ".";
    }
    boolean surplus =
        family.parameterisations().stream().anyMatch(form -> missing(form, names).isEmpty());
    return call
        + (surplus ? " has too many arguments." : " mixes arguments that do not go together.");
  }

  private static List<String> missing(Parameterisation form, List<String> names) {
    return form.arguments().stream()
        .filter(argument -> argument.defaultValue().isEmpty() && !names.contains(argument.name()))
        .map(Argument::name)
        .toList();
  }

  private static List<String> namesOf(Parameterisation form) {
    return withBounds(form).stream().map(Argument::name).toList();
  }

  private static List<Argument> withBounds(Parameterisation form) {
    List<Argument> all = new ArrayList<>(form.arguments());
    all.add(Argument.LOWER);
    all.add(Argument.UPPER);
    return all;
  }
}
