package org.leeway.ui.forms.internal.fields;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.MoveCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.Ids;

/**
 * Changes a model by EMF commands, each executed at once so that the next can build on it. All the
 * changes of one {@link ScriptCommand} are undone together.
 */
public final class Changes {
  private final EditingDomain domain;
  private final Consumer<Command> executor;
  private final Set<EObject> added = new LinkedHashSet<>();

  Changes(EditingDomain domain, Consumer<Command> executor) {
    this.domain = domain;
    this.executor = executor;
  }

  public EditingDomain domain() {
    return domain;
  }

  public void run(Command command) {
    executor.accept(command);
  }

  /** Sets a feature, or unsets it for null. */
  public void set(EObject owner, EStructuralFeature feature, @Nullable Object value) {
    boolean isSet = owner.eIsSet(feature);
    if (value == null ? isSet : !isSet || !value.equals(owner.eGet(feature))) {
      run(new SetCommand(domain, owner, feature, value == null ? SetCommand.UNSET_VALUE : value));
      remember(feature, value);
    }
  }

  /** Sets a text, or unsets it if it is blank. */
  public void setText(EObject owner, EStructuralFeature feature, String text) {
    set(owner, feature, text.isBlank() ? null : text);
  }

  /** Adds to a list at an index, or at its end for -1. */
  public void add(EObject owner, EStructuralFeature list, EObject value, int index) {
    run(new AddCommand(domain, owner, list, value, index));
    remember(list, value);
  }

  /** Takes an object out of its container. See {@link Removal} for one that may be linked to. */
  public void remove(EObject object) {
    EReference role = object.eContainmentFeature();
    if (role.isMany()) {
      run(new RemoveCommand(domain, object.eContainer(), role, object));
    } else {
      set(object.eContainer(), role, null);
    }
  }

  /** Moves an object within its list. */
  public void move(EObject object, int index) {
    run(new MoveCommand(domain, object.eContainer(), object.eContainmentFeature(), object, index));
  }

  /** Ids are given last, since they are made from the names. */
  void assignIds() {
    Map<EObject, List<EObject>> byFile = new LinkedHashMap<>();
    for (EObject object : added) {
      if (object.eContainer() != null && !isWithinAdded(object.eContainer())) {
        byFile
            .computeIfAbsent(EcoreUtil.getRootContainer(object), root -> new ArrayList<>())
            .add(object);
      }
    }
    byFile.forEach((root, objects) -> Ids.assignNew(objects, root));
  }

  private boolean isWithinAdded(@Nullable EObject object) {
    return object != null && (added.contains(object) || isWithinAdded(object.eContainer()));
  }

  private void remember(EStructuralFeature feature, @Nullable Object value) {
    if (feature instanceof EReference role
        && role.isContainment()
        && value instanceof EObject part) {
      added.add(part);
    }
  }
}
