package org.leeway.merge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.model.base.BasePackage;
import org.leeway.model.base.Element;
import org.leeway.model.base.Model;
import org.leeway.model.base.NamedElement;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.workflow.Parameter;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Row;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;
import org.leeway.model.workflow.WorkflowFactory;

/** Edits a model at random, as a user of the editors would. Every text that it types is unique. */
final class RandomEdits {
  private static final Set<String> NOT_TYPED = Set.of("id", "name", "type");

  private final Model model;
  private final Random random;
  private int counter;

  RandomEdits(Model model, Random random, int firstNumber) {
    this.model = model;
    this.random = random;
    counter = firstNumber;
  }

  static List<EObject> all(EObject root) {
    List<EObject> all = new ArrayList<>(List.of(root));
    root.eAllContents().forEachRemaining(all::add);
    return all;
  }

  static boolean holdsFormula(EObject object, EStructuralFeature feature) {
    return feature.getEType() == BasePackage.Literals.EXPRESSION
        || (object instanceof Setting setting
            && setting.getName().equals("formula")
            && feature.getName().equals("value"));
  }

  static List<NamedElement> symbols(EObject root) {
    return all(root).stream()
        .filter(object -> object instanceof Variable || object instanceof Parameter)
        .map(NamedElement.class::cast)
        .toList();
  }

  void edit(boolean mayDelete) {
    switch (random.nextInt(mayDelete ? 8 : 6)) {
      case 0, 1 -> type();
      case 2 -> add();
      case 3 -> rename();
      case 4 -> connect();
      case 5 -> {
        if (mayDelete) {
          move();
        }
      }
      default -> delete();
    }
  }

  private <T> void withAny(List<T> list, Consumer<T> action) {
    if (!list.isEmpty()) {
      action.accept(list.get(random.nextInt(list.size())));
    }
  }

  private List<EObject> entries() {
    return all(model).stream()
        .filter(object -> object.eContainer() != null && object.eContainmentFeature().isMany())
        .filter(object -> !(object instanceof Port) && !(object.eContainer() instanceof Row))
        .toList();
  }

  private void type() {
    withAny(
        all(model).stream()
            .filter(o -> !(o instanceof Setting s && s.getName().equals("name")))
            .toList(),
        object ->
            withAny(
                object.eClass().getEAllAttributes().stream()
                    .filter(
                        a -> !NOT_TYPED.contains(a.getName()) && !(a.getEType() instanceof EEnum))
                    .toList(),
                attribute -> {
                  object.eSet(attribute, "" + ++counter);
                  if (holdsFormula(object, attribute)) {
                    withAny(
                        symbols(model), s -> object.eSet(attribute, counter + "*" + s.getName()));
                  }
                }));
  }

  private void add() {
    withAny(
        entries().stream()
            .filter(
                o ->
                    o instanceof Element && !(o instanceof Wire || o instanceof Model)
                        || o instanceof Row)
            .toList(),
        original -> {
          EObject copy = EcoreUtil.copy(original);
          for (EObject part : all(copy)) {
            if (part instanceof Element element) {
              element.setId("e" + ++counter);
            }
          }
          if (copy instanceof NamedElement named) {
            named.setName("n" + ++counter);
          } else if (copy instanceof Row row) {
            row.getCells().get(0).setValue("n" + ++counter);
            row.getCells().get(1).setValue("" + ++counter);
          } else {
            copy.eSet(copy.eClass().getEAllAttributes().get(1), "" + ++counter);
          }
          List<EObject> list = siblings(original);
          list.add(random.nextInt(list.size() + 1), copy);
        });
  }

  private void rename() {
    withAny(
        symbols(model),
        symbol -> {
          String name = "n" + ++counter;
          for (EObject object : all(model)) {
            for (EAttribute attribute : object.eClass().getEAllAttributes()) {
              if (holdsFormula(object, attribute)
                  && object.eGet(attribute) instanceof String text) {
                object.eSet(attribute, text.replaceAll("\\b" + symbol.getName() + "\\b", name));
              }
            }
          }
          symbol.setName(name);
        });
  }

  private void connect() {
    if (model instanceof Study study) {
      Wire wire = WorkflowFactory.eINSTANCE.createWire();
      withAny(study.getSteps(), step -> withAny(step.getOutputs(), wire::setSource));
      withAny(study.getSteps(), step -> withAny(step.getInputs(), wire::setTarget));
      if (wire.getSource() != null && wire.getTarget() != null) {
        wire.setId(wire.getSource().getId() + "--" + wire.getTarget().getId());
        if (study.eResource().getEObject(wire.getId()) == null) {
          study.getWires().add(wire);
        }
      }
    }
  }

  private void move() {
    withAny(
        entries().stream().filter(Element.class::isInstance).toList(),
        entry -> siblings(entry).move(random.nextInt(siblings(entry).size()), entry));
  }

  private void delete() {
    withAny(
        entries().stream().filter(entry -> !(entry instanceof Model)).toList(),
        entry -> {
          List<EObject> parts = all(entry);
          for (EObject other : all(model)) {
            if (other instanceof Wire && !Collections.disjoint(other.eCrossReferences(), parts)) {
              EcoreUtil.remove(other);
            }
          }
          EcoreUtil.delete(entry, true);
        });
  }

  @SuppressWarnings("unchecked")
  private static EList<EObject> siblings(EObject entry) {
    return (EList<EObject>) entry.eContainer().eGet(entry.eContainmentFeature());
  }
}
