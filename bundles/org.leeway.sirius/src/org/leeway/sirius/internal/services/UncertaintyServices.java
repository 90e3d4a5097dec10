package org.leeway.sirius.internal.services;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.edit.names.NameSpace;
import org.leeway.edit.names.Renaming;
import org.leeway.engine.StepCatalog;
import org.leeway.model.Links;
import org.leeway.model.QuantitySpec;
import org.leeway.model.base.Element;
import org.leeway.model.base.Model;
import org.leeway.model.environment.Environment;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.uncertainty.Correlation;
import org.leeway.model.uncertainty.Effect;
import org.leeway.model.uncertainty.PropertyTarget;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.UncertaintyPackage.Literals;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowPackage;
import org.leeway.sirius.internal.session.Workbench;

/** The services of the uncertainty diagram. */
public final class UncertaintyServices {
  private static final int LONGEST_ARGUMENTS = 44;

  private final Surroundings surroundings;
  private final ModelEdits changes;

  private record Property(Element element, EAttribute attribute) {}

  /** Called by Sirius. */
  public UncertaintyServices() {
    this(new Workbench());
  }

  UncertaintyServices(Surroundings surroundings) {
    this.surroundings = surroundings;
    changes = new ModelEdits(surroundings);
  }

  /** The uncertainty models of a study, wherever they live. */
  public List<UncertaintyModel> uncertaintyModels(Study study) {
    return Links.models(study, UncertaintyModel.class);
  }

  /** The correlations of all those models. */
  public List<Correlation> allCorrelations(Study study) {
    return uncertaintyModels(study).stream()
        .flatMap(model -> model.getCorrelations().stream())
        .toList();
  }

  /** The properties of turbines and sites that the variables make uncertain. */
  public List<PropertyTarget> uncertainProperties(Study study) {
    return uncertaintyModels(study).stream()
        .flatMap(model -> model.getVariables().stream())
        .flatMap(variable -> variable.getTargets().stream())
        .toList();
  }

  /** The steps that evaluate a formula. */
  public List<Step> limitStates(Study study) {
    StepCatalog catalog = surroundings.catalog();
    return study.getSteps().stream().filter(step -> UsedNames.hasFormula(step, catalog)).toList();
  }

  /** The limit states whose value a variable enters. */
  public List<Step> fedLimitStates(Variable variable) {
    StepCatalog catalog = surroundings.catalog();
    return NameSpace.study(variable).stream()
        .flatMap(study -> limitStates(study).stream())
        .filter(step -> UsedNames.of(step, catalog).contains(variable.getName()))
        .filter(step -> NameSpace.variables(step).contains(variable))
        .toList();
  }

  /** The variables whose distributions are conditional on this one. */
  public List<Variable> dependents(Variable variable) {
    return variable.eContainer() instanceof UncertaintyModel model
        ? model.getVariables().stream()
            .filter(other -> other != variable && UsedNames.of(other).contains(variable.getName()))
            .toList()
        : List.of();
  }

  /** A variable's name and distribution. Arguments that would be cut short are left out. */
  public String variableLabel(Variable variable) {
    String arguments =
        variable.getArguments().stream()
            .map(argument -> argument.getName() + "=" + Labels.text(argument.getValue()))
            .collect(Collectors.joining(", "));
    return Labels.of(variable)
        + "\n"
        + Labels.text(variable.getFamily())
        + "("
        + (arguments.length() > LONGEST_ARGUMENTS ? "..." : arguments)
        + ")";
  }

  /** The part and the property, and whether the variable is its value or a factor on it. */
  public String propertyLabel(PropertyTarget target) {
    return Labels.of(target.getElement())
        + "\n"
        + (target.getEffect() == Effect.FACTOR ? "factor on " : "")
        + Labels.words(Labels.text(target.getProperty()));
  }

  /** Adds an empty uncertainty model. */
  public void addUncertaintyModel(Study study) {
    UncertaintyModel model = UncertaintyFactory.eINSTANCE.createUncertaintyModel();
    model.setName(Labels.freeName("Uncertainties ", uncertaintyModels(study)));
    changes.add(study, WorkflowPackage.Literals.STUDY__MODELS, model);
  }

  /** Adds a normal variable. Its arguments are left for the user to give. */
  public void addVariable(UncertaintyModel model) {
    List<EObject> rivals = new ArrayList<>(model.getVariables());
    rivals.addAll(NameSpace.parameters(model));
    Variable variable = UncertaintyFactory.eINSTANCE.createVariable();
    variable.setName(Labels.freeName("x", rivals));
    variable.setFamily("normal");
    changes.add(model, Literals.UNCERTAINTY_MODEL__VARIABLES, variable);
  }

  /** Renames a variable, together with the formulas that use it. */
  public void renameVariable(Variable variable, String typed) {
    String name = typed.strip();
    StepCatalog catalog = surroundings.catalog();
    Optional<String> problem = Renaming.problem(variable, name, catalog);
    if (problem.isPresent()) {
      surroundings.refuse(problem.get());
    } else {
      changes.execute(Renaming.command(ModelEdits.domain(variable), variable, name, catalog));
    }
  }

  /** Whether two variables are of one model, and have no correlation yet. */
  public boolean canCorrelate(Variable first, Variable second) {
    return first != second
        && first.eContainer() instanceof UncertaintyModel model
        && second.eContainer() == model
        && model.getCorrelations().stream()
            .noneMatch(pair -> pair.eCrossReferences().containsAll(List.of(first, second)));
  }

  /** Adds a correlation of 0, which changes no result until the user gives it a value. */
  public void correlate(Variable first, Variable second) {
    if (canCorrelate(first, second)) {
      Correlation pair = UncertaintyFactory.eINSTANCE.createCorrelation();
      pair.setFirst(first);
      pair.setSecond(second);
      pair.setCoefficient("0");
      changes.add(first.eContainer(), Literals.UNCERTAINTY_MODEL__CORRELATIONS, pair);
    }
  }

  /** Sets the coefficient of a correlation. */
  public void editCoefficient(Correlation pair, String text) {
    changes.setText(pair, Literals.CORRELATION__COEFFICIENT, text);
  }

  /** Makes a variable the value of the property of a turbine or site that the user picks. */
  public void feedProperty(Variable variable) {
    List<Property> properties = properties(NameSpace.study(variable).orElseThrow());
    if (properties.isEmpty()) {
      surroundings.refuse("The study has no turbine or site. Add one first.");
      return;
    }
    surroundings
        .choose(
            "Make a Property Uncertain",
            properties,
            each -> Labels.of(each.element()) + ": " + Labels.words(each.attribute()))
        .ifPresent(
            property -> {
              PropertyTarget target = UncertaintyFactory.eINSTANCE.createPropertyTarget();
              target.setElement(property.element());
              target.setProperty(property.attribute().getName());
              changes.add(variable, Literals.VARIABLE__TARGETS, target);
            });
  }

  private static List<Property> properties(Study study) {
    List<Model> models = new ArrayList<>(Links.models(study, Turbine.class));
    models.addAll(Links.models(study, Environment.class));
    List<Property> properties = new ArrayList<>();
    for (Iterator<EObject> all = EcoreUtil.getAllContents(models); all.hasNext(); ) {
      if (all.next() instanceof Element element && !(element instanceof Variable)) {
        element.eClass().getEAllAttributes().stream()
            .filter(each -> QuantitySpec.of(each).filter(spec -> !spec.isWhole()).isPresent())
            .forEach(each -> properties.add(new Property(element, each)));
      }
    }
    return properties;
  }
}
