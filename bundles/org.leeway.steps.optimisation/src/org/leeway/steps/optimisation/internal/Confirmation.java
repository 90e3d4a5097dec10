package org.leeway.steps.optimisation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leeway.optimisation.Response;
import org.leeway.reliability.Verdict;
import org.leeway.step.NumberText;
import org.leeway.step.Status;
import org.leeway.step.StepResult;

/**
 * An optimum beside a fresh assessment of the same design.
 *
 * @param searched the assessment that the search used
 * @param fresh the result of the check
 */
record Confirmation(Assessment searched, StepResult fresh) {
  /** An interval that reaches further than this past a target, in the index, settles nothing. */
  private static final double NARROW = 0.1;

  /** Keeps a corrected design from missing again by a hair. It grows, as a check may be noisy. */
  private static final double SLACK = 0.002;

  /** The requirements of the check that the design misses, or may miss by much. */
  List<Requirement> missed() {
    return requirements().stream().filter(Confirmation::isMissed).toList();
  }

  /** By how much the search's margin is higher than the check's, for each that both have. */
  Map<String, Double> gaps() {
    Map<String, Double> gaps = new HashMap<>();
    for (Requirement truth : requirements()) {
      searched
          .find(truth.name())
          .ifPresent(model -> gaps.put(truth.name(), model.margin() - truth.margin()));
    }
    return gaps;
  }

  /** The margin that the next search should aim at, for each missed requirement that it has too. */
  Map<String, Double> aims(int round) {
    double slack = Math.min(SLACK * Math.pow(4, round), NARROW / 2);
    Map<String, Double> aims = new HashMap<>();
    missed().stream()
        .filter(truth -> searched.find(truth.name()).isPresent())
        .forEach(truth -> aims.put(truth.name(), Math.min(truth.below(), NARROW) + slack));
    return aims;
  }

  /** Why the check does not confirm the optimum, if it does not. */
  Optional<String> fault() {
    if (Assessment.in(fresh).isEmpty()) {
      return Optional.of("The check has no answer for the optimum. " + fresh.message());
    }
    if (!missed().isEmpty()) {
      return Optional.of(
          ("By the check the optimum misses " + names(missed().stream()))
              + ". Allow more corrections, or set the search a stricter constraint of that name.");
    }
    String unchecked = names(searched.requirements().stream().filter(this::isUnchecked));
    if (!unchecked.isEmpty()) {
      return Optional.of(
          ("No fresh run has checked " + unchecked)
              + ". Give the check a target of that name, from another solver or from new simulations.");
    }
    boolean settled = requirements().stream().allMatch(each -> each.verdict() == Verdict.MET);
    boolean onlyCoarse = fresh.status() == Status.BOUND_ONLY || fresh.status() == Status.IMPRECISE;
    return fresh.status() == Status.OK || settled && onlyCoarse
        ? Optional.empty()
        : Optional.of("The check does not stand. " + fresh.message());
  }

  /** What the reader should know of a check that passed. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    fresh.warnings().forEach(warning -> warnings.add("In the check: " + warning));
    for (Requirement each : requirements()) {
      if (each.verdict() == Verdict.UNDECIDED && !isMissed(each)) {
        warnings.add(
            ("The check's interval for " + each.name() + " holds the target: it reaches up to ")
                + (NumberText.probability(each.shown().number("upper")) + "."));
      }
    }
    return warnings;
  }

  private List<Requirement> requirements() {
    return Assessment.in(fresh).map(Assessment::requirements).orElse(List.of());
  }

  /**
   * The very same number comes from the very same computation, which checks nothing; bounds may
   * agree.
   */
  private boolean isUnchecked(Requirement model) {
    Optional<Requirement> twin = Assessment.in(fresh).flatMap(check -> check.find(model.name()));
    boolean isBound = !model.shown().has("value");
    return model.isProbability()
        && twin.filter(
                each -> each.isProbability() && (isBound || !each.shown().equals(model.shown())))
            .isEmpty();
  }

  private static boolean isMissed(Requirement each) {
    boolean within = each.verdict() == Verdict.UNDECIDED && each.margin() - each.below() >= -NARROW;
    return each.margin() < -Response.TOLERANCE && !within;
  }

  private static String names(Stream<Requirement> requirements) {
    return requirements.map(Requirement::name).collect(Collectors.joining(", "));
  }
}
