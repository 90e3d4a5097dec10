package org.leeway.sirius.internal.services;

import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.leeway.edit.Edit;
import org.leeway.edit.names.NameSpace;
import org.leeway.model.Ids;
import org.leeway.model.Links;
import org.leeway.model.base.Element;
import org.leeway.model.base.Model;
import org.leeway.model.base.NamedElement;
import org.leeway.model.uncertainty.Correlation;

/**
 * Makes edits at once. Sirius calls a service within a transaction of its own, which records them
 * for undoing, so they do not go on the command stack.
 */
final class ModelEdits {
  private final Surroundings surroundings;

  ModelEdits(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  static EditingDomain domain(EObject object) {
    return Objects.requireNonNull(AdapterFactoryEditingDomain.getEditingDomainFor(object));
  }

  /** Makes an edit of the workflow, or tells why it is refused. */
  void apply(Edit edit) {
    edit.refusal().ifPresent(surroundings::refuse);
    if (edit.command().canExecute()) {
      edit.command().execute();
    }
  }

  void execute(Command command) {
    if (command.canExecute()) {
      command.execute();
    } else {
      surroundings.refuse("This would change a file that is read-only. Make it writable first.");
    }
  }

  /** Gives a new element its id, and puts it into its owner. */
  void add(EObject owner, EReference place, Element element) {
    Ids.assignNew(List.of(element), owner);
    execute(
        place.isMany()
            ? new AddCommand(domain(owner), owner, place, element)
            : new SetCommand(domain(owner), owner, place, element));
  }

  /** Sets a text that must not be blank. */
  void setText(EObject owner, EAttribute property, String text) {
    String line = text.replaceAll("\\p{Cntrl}+", " ").strip();
    if (line.isEmpty()) {
      surroundings.refuse("The " + Labels.words(property) + " cannot be blank. Type one.");
    } else if (!line.equals(owner.eGet(property))) {
      execute(new SetCommand(domain(owner), owner, property, line));
    }
  }

  /**
   * Removes an element with its correlations. It stays while anything else links into it, since
   * Sirius would clear that link without a word.
   */
  void remove(EObject element) {
    if (element.eContainer() == null) {
      return;
    }
    Set<EObject> inside = new HashSet<>();
    EcoreUtil.<EObject>getAllContents(List.of(element)).forEachRemaining(inside::add);
    Set<EObject> gone = new LinkedHashSet<>(List.of(element));
    for (Model root : Links.roots(NameSpace.study(element).orElseThrow())) {
      for (Iterator<EObject> all = EcoreUtil.getAllContents(List.of(root)); all.hasNext(); ) {
        EObject user = all.next();
        if (!inside.contains(user) && !Collections.disjoint(user.eCrossReferences(), inside)) {
          if (!(user instanceof Correlation)) {
            surroundings.refuse(inUse(element, user));
            return;
          }
          gone.add(user);
        }
      }
    }
    execute(new CompoundCommand(gone.stream().map(ModelEdits::removal).toList()));
  }

  private static String inUse(EObject element, EObject user) {
    EObject owner = user;
    while (!(owner instanceof NamedElement)) {
      owner = owner.eContainer();
    }
    return "\""
        + Labels.of(element)
        + "\" is used by \""
        + Labels.of(owner)
        + "\". Choose something else there first.";
  }

  private static Command removal(EObject element) {
    EReference place = element.eContainmentFeature();
    return place.isMany()
        ? new RemoveCommand(domain(element), element.eContainer(), place, element)
        : new SetCommand(domain(element), element.eContainer(), place, SetCommand.UNSET_VALUE);
  }
}
