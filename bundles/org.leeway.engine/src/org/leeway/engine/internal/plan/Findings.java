package org.leeway.engine.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.formula.FormulaException;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.probability.ProbabilityException;
import org.leeway.step.Place;
import org.leeway.step.StepException;
import org.leeway.units.UnitException;

/** Collects problems, each at the field of the model that is at fault. */
public final class Findings {
  private final List<Problem> ofTheModel;
  private final List<Problem> problems;

  /** Starts from what the model's own validation found. */
  public Findings(List<Problem> ofTheModel) {
    this.ofTheModel = ofTheModel;
    this.problems = new ArrayList<>(ofTheModel);
  }

  /** The first error, with its place. */
  public synchronized Optional<String> firstError() {
    return problems.stream().filter(Problem::isError).findFirst().map(Findings::text);
  }

  /** The warnings, with their places. */
  public synchronized List<String> warningTexts() {
    return problems.stream().filter(problem -> !problem.isError()).map(Findings::text).toList();
  }

  /** Records what a step threw, in words and with no stack trace. */
  public void error(Node node, Throwable thrown) {
    Place place = thrown instanceof StepException refusal ? refusal.place() : Place.STEP;
    add(Problem.error(node.step(), describe(node, thrown)), node, place);
  }

  /** Warns of a fault in a step's own code, which must not keep the other steps from running. */
  void warning(Node node, Throwable thrown) {
    add(Problem.warning(node.step(), describe(node, thrown)));
  }

  /** What a step threw, in words. */
  public static String describe(Node node, Throwable thrown) {
    if (thrown instanceof StepException refusal) {
      return refusal.getMessage();
    }
    // These are worded for users, and tell of the input rather than of the step's code.
    if (thrown instanceof ProbabilityException
        || thrown instanceof FormulaException
        || thrown instanceof UnitException) {
      return String.valueOf(thrown.getMessage());
    }
    if (thrown instanceof OutOfMemoryError) {
      return "Out of memory. Give more with LEEWAY_OPTS=-Xmx8g.";
    }
    String origin =
        Arrays.stream(thrown.getStackTrace())
            .map(StackTraceElement::getClassName)
            .filter(name -> !name.matches("(java|jdk|sun)\\..*"))
            .findFirst()
            .map(name -> " in " + name)
            .orElse("");
    String others = node.externalVersions();
    return ("The step broke down (" + thrown + origin + "). Report this to the makers of ")
        + (node.provider() + (others.isEmpty() ? "." : ", or of what it uses: " + others + "."));
  }

  void error(EObject element, String feature, int column, String message) {
    add(at(Problem.error(element, message), element, feature).withColumn(column));
  }

  void error(Given given, int column, String message) {
    add(at(Problem.error(given.holder(), message), given).withColumn(column));
  }

  void warning(EObject element, String feature, int column, String message) {
    add(at(Problem.warning(element, message), element, feature).withColumn(column));
  }

  void warning(Node node, Place place, String message) {
    add(Problem.warning(node.step(), message), node, place);
  }

  synchronized List<Problem> all() {
    return List.copyOf(problems);
  }

  /** Whether the element or a part of it has an error. */
  boolean hasErrorIn(EObject element) {
    return hasErrorAt(faulty -> EcoreUtil.isAncestor(element, faulty));
  }

  synchronized boolean hasErrorAt(Predicate<EObject> element) {
    return problems.stream().anyMatch(each -> each.isError() && element.test(each.element()));
  }

  private void add(Problem problem, Node node, Place place) {
    Problem placed =
        place
            .element()
            .map(element -> at(problem, element, place.field()))
            .or(() -> given(node, place).map(given -> at(problem, given)))
            .orElse(problem);
    add(placed.withColumn(place.column().orElse(0)));
  }

  /** A field that the model's validation has refused needs no second message. */
  private synchronized void add(Problem problem) {
    boolean refused =
        ofTheModel.stream()
            .anyMatch(
                known ->
                    known.isError()
                        && known.element() == problem.element()
                        && !(known.element() instanceof Step)
                        && known.element().eContainer() != null);
    if (!refused && !problems.contains(problem)) {
      problems.add(problem);
    }
  }

  private static Optional<Given> given(Node node, Place place) {
    Optional<Given> setting = named(node.settings(), place.field());
    int row = place.row().orElse(-1);
    return setting
        .filter(table -> row >= 0 && row < table.rows().size())
        .flatMap(table -> named(table.rows().get(row), place.cell()))
        .or(() -> setting);
  }

  private static Optional<Given> named(List<Given> settings, String name) {
    return settings.stream().filter(given -> given.spec().name().equals(name)).findFirst();
  }

  private static Problem at(Problem problem, Given given) {
    return given.holder() instanceof Setting
        ? at(problem, given.holder(), "value")
        : problem.withElement(given.holder()).withSetting(given.spec().name());
  }

  private static Problem at(Problem problem, EObject element, String featureName) {
    EStructuralFeature feature = element.eClass().getEStructuralFeature(featureName);
    Problem moved = problem.withElement(element);
    return feature == null ? moved : moved.withFeature(feature);
  }

  /** A problem of the step as a whole needs no place, since it is shown with the step. */
  private static String text(Problem problem) {
    boolean wholeStep = problem.element() instanceof Step && problem.setting().isEmpty();
    return wholeStep ? problem.message() : problem.place() + ": " + problem.message();
  }
}
