package org.leeway.ui.forms.internal.fields;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.leeway.edit.names.NameSpace;
import org.leeway.edit.names.Renaming;
import org.leeway.engine.StepCatalog;
import org.leeway.model.base.BasePackage;

/** The name of a parameter or variable. Changing it changes the formulas that use it. */
public final class NameField extends FeatureField {
  private final StepCatalog catalog;

  public NameField(EObject named, StepCatalog catalog) {
    super(named, BasePackage.Literals.NAMED_ELEMENT__NAME);
    this.catalog = catalog;
  }

  /** Renames a parameter, variable or term, or refuses with the reason. */
  public static void rename(Changes changes, EObject named, String name, StepCatalog catalog) {
    Optional<String> problem = Renaming.problem(named, name, catalog);
    if (problem.isPresent()) {
      throw new Refusal(problem.get());
    }
    if (!name.equals(NameSpace.name(named))) {
      changes.run(Renaming.command(changes.domain(), named, name, catalog));
    }
  }

  @Override
  public String help() {
    return "The name that formulas use. Changing it changes them too.";
  }

  @Override
  public Optional<Fault> check(String text) {
    return Renaming.problem(owner, text.strip(), catalog).map(Fault::error);
  }

  @Override
  public void write(Changes changes, String text) {
    rename(changes, owner, text, catalog);
  }
}
