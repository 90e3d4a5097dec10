package org.leeway.edit.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.leeway.edit.names.Uses.Use;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepElements;
import org.leeway.formula.Names;
import org.leeway.model.Links;
import org.leeway.model.base.BasePackage;
import org.leeway.model.base.NamedElement;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.workflow.Parameter;
import org.leeway.model.workflow.Row;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowPackage;

/**
 * Renames a {@link Parameter}, a {@link Variable} or the {@link Row} of a named term, together with
 * every formula and setting that uses it, in the study and in the files that it links to.
 */
public final class Renaming {
  private Renaming() {}

  /** Why the name cannot be given, with the cure; empty if it can. */
  public static Optional<String> problem(EObject named, String name, StepCatalog catalog) {
    if (name.equals(NameSpace.name(named))) {
      return Optional.empty();
    }
    return Names.problem(name)
        .or(
            () ->
                rivals(named, catalog)
                    .filter(rival -> NameSpace.name(rival).equals(name))
                    .findFirst()
                    .map(
                        rival ->
                            "\""
                                + name
                                + "\" is already "
                                + describe(rival)
                                + ". Choose another name."));
  }

  /** One command for the whole renaming. It cannot be executed if there is a {@link #problem}. */
  public static Command command(
      EditingDomain domain, EObject named, String name, StepCatalog catalog) {
    if (problem(named, name, catalog).isPresent()) {
      return UnexecutableCommand.INSTANCE;
    }
    String old = NameSpace.name(named);
    CompoundCommand all = new CompoundCommand("Rename " + old);
    all.append(setName(domain, named, name));
    // Where a merge has left a name given twice, the formulas stay with the one that keeps it.
    if (Names.isLegal(old)
        && rivals(named, catalog).noneMatch(rival -> NameSpace.name(rival).equals(old))) {
      for (Use use : Uses.of(named, catalog)) {
        String renamed = use.renamed(old, name);
        if (!renamed.equals(use.text())) {
          all.append(new SetCommand(domain, use.owner(), use.attribute(), renamed));
        }
      }
    }
    return all;
  }

  private static Command setName(EditingDomain domain, EObject named, String name) {
    if (!(named instanceof Row term)) {
      return new SetCommand(domain, named, BasePackage.Literals.NAMED_ELEMENT__NAME, name);
    }
    Optional<Setting> cell = NameSpace.named(term.getCells(), NameSpace.TERM_NAME);
    return cell.isPresent()
        ? new SetCommand(domain, cell.get(), WorkflowPackage.Literals.SETTING__VALUE, name)
        : new AddCommand(
            domain,
            term,
            WorkflowPackage.Literals.ROW__CELLS,
            StepElements.setting(NameSpace.TERM_NAME, name),
            0);
  }

  /** All else that some formula can use side by side with this. */
  private static Stream<EObject> rivals(EObject named, StepCatalog catalog) {
    List<EObject> rivals = new ArrayList<>(NameSpace.parameters(named));
    if (named.eContainer() instanceof UncertaintyModel model) {
      rivals.addAll(model.getVariables());
    } else if (named.eContainer() instanceof Study study) {
      Links.models(study, UncertaintyModel.class)
          .forEach(each -> rivals.addAll(each.getVariables()));
    }
    for (Step step : Uses.stepsThatSee(named)) {
      rivals.addAll(NameSpace.terms(step, catalog));
      if (named instanceof Row) {
        rivals.addAll(NameSpace.variables(step));
      }
    }
    return rivals.stream().filter(rival -> rival != named);
  }

  private static String describe(EObject rival) {
    if (rival instanceof Parameter) {
      return "a parameter of the study";
    }
    EObject owner = rival.eContainer();
    while (!(owner instanceof NamedElement)) {
      owner = owner.eContainer();
    }
    String kind = rival instanceof Variable ? "a variable of \"" : "a term of the step \"";
    return kind + NameSpace.name(owner) + "\"";
  }
}
