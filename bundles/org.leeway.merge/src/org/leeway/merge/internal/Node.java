package org.leeway.merge.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.base.BasePackage;
import org.leeway.model.environment.EnvironmentPackage;
import org.leeway.model.internal.Trees;
import org.leeway.model.internal.file.Detached;
import org.leeway.model.internal.file.LinkText;
import org.leeway.model.uncertainty.UncertaintyPackage;
import org.leeway.model.workflow.WorkflowPackage;

/** An element in one version of a file. */
final class Node {
  static final EAttribute ID = BasePackage.Literals.ELEMENT__ID;
  private static final String NAME = "name";

  final EClass type;
  final Map<EStructuralFeature, Value> values = new HashMap<>(4);
  final Map<EReference, List<String>> linkLists = new HashMap<>(2);
  final Map<String, List<String>> comments = new LinkedHashMap<>(2);
  private final Map<EReference, List<Node>> children = new HashMap<>(2);
  private Optional<Node> parent = Optional.empty();
  private Optional<EReference> role = Optional.empty();

  /** The object that this was read from, or was written to. */
  Optional<EObject> object = Optional.empty();

  /** The same for the versions of one element. */
  Node identity = this;

  /** Marks a base version that was under conflict, so that no side counts as unchanged. */
  boolean disputed;

  Node(EClass type) {
    this.type = type;
  }

  /** Reads an object of a resource and all that it holds. No link is followed. */
  static Node of(EObject object) {
    Node node = new Node(object.eClass());
    node.object = Optional.of(object);
    node.comments.putAll(Detached.comments(object));
    for (EStructuralFeature feature : node.features()) {
      if (!object.eIsSet(feature) || object.eGet(feature, false) == null) {
        continue;
      }
      if (!(feature instanceof EReference reference)) {
        node.values.put(feature, Value.plain(object.eGet(feature).toString()));
        continue;
      }
      for (EObject each : Trees.values(object, reference, false)) {
        if (reference.isContainment()) {
          node.add(reference, of(each));
        } else if (reference.isMany()) {
          node.linkLists
              .computeIfAbsent(reference, key -> new ArrayList<>())
              .add(LinkText.of(each, object.eResource()));
        } else {
          node.values.put(feature, Value.plain(LinkText.of(each, object.eResource())));
        }
      }
    }
    return node;
  }

  void add(EReference list, Node child) {
    children.computeIfAbsent(list, key -> new ArrayList<>()).add(child);
    child.parent = Optional.of(this);
    child.role = Optional.of(list);
  }

  Optional<Node> parent() {
    return parent;
  }

  /** The list or place that holds this; the root has none. */
  EReference role() {
    return role.orElseThrow();
  }

  List<EStructuralFeature> features() {
    return Detached.features(type);
  }

  List<Node> children(EReference list) {
    return children.getOrDefault(list, List.of());
  }

  List<Node> children() {
    return type.getEAllContainments().stream().flatMap(list -> children(list).stream()).toList();
  }

  List<String> links(EReference list) {
    return linkLists.getOrDefault(list, List.of());
  }

  /** This and all that it holds, in the order of the file. */
  List<Node> all() {
    List<Node> all = new ArrayList<>(List.of(this));
    children().forEach(child -> all.addAll(child.all()));
    return all;
  }

  Map<Node, Node> byIdentity() {
    Map<Node, Node> nodes = new HashMap<>();
    all().forEach(node -> nodes.put(node.identity, node));
    return nodes;
  }

  /** This or the nearest container of a kind. */
  Optional<Node> within(EClass kind) {
    return is(kind) ? Optional.of(this) : parent.flatMap(above -> above.within(kind));
  }

  boolean is(EClass kind) {
    return kind.isSuperTypeOf(type);
  }

  @Nullable
  Value value(EStructuralFeature feature) {
    return values.get(feature);
  }

  /** The text of a property; empty if it has none. */
  String text(EStructuralFeature feature) {
    return values.containsKey(feature) ? values.get(feature).text() : "";
  }

  String id() {
    return text(ID);
  }

  /** What tells apart the entries of a list without ids, such as the name of an argument. */
  Optional<String> key() {
    return role.flatMap(list -> list.getEKeys().stream().findFirst()).map(this::text);
  }

  Optional<Node> cell(String name) {
    return children(WorkflowPackage.Literals.ROW__CELLS).stream()
        .filter(cell -> cell.name().equals(name))
        .findFirst();
  }

  /** The element's name, or what a row has in its column "name". */
  String name() {
    if (is(WorkflowPackage.Literals.ROW)) {
      return cell(NAME)
          .map(c -> c.text(WorkflowPackage.Literals.SETTING__VALUE))
          .orElse("")
          .strip();
    }
    EStructuralFeature name = type.getEStructuralFeature(NAME);
    return name == null ? "" : text(name).strip();
  }

  void rename(String name) {
    if (is(WorkflowPackage.Literals.ROW)) {
      cell(NAME)
          .orElseThrow()
          .values
          .put(WorkflowPackage.Literals.SETTING__VALUE, Value.plain(name));
    } else {
      values.put(type.getEStructuralFeature(NAME), Value.plain(name));
    }
  }

  /** The element whose name a property of this one holds, if it holds one. */
  Optional<Node> namedBy(EStructuralFeature feature) {
    if (feature == WorkflowPackage.Literals.SETTING__VALUE && name().equals(NAME)) {
      return parent.filter(Node::isTerm);
    }
    return feature == BasePackage.Literals.NAMED_ELEMENT__NAME
        ? Optional.of(this)
        : Optional.empty();
  }

  boolean isTerm() {
    return cell(NAME).isPresent() && cell("formula").isPresent();
  }

  /** Whether formulas know this by its name. */
  boolean isSymbol() {
    return is(WorkflowPackage.Literals.PARAMETER)
        || is(UncertaintyPackage.Literals.VARIABLE)
        || isTerm();
  }

  /** Whether this is nothing but a tie between others, and so goes when one of them does. */
  boolean isTie() {
    return is(WorkflowPackage.Literals.WIRE)
        || is(UncertaintyPackage.Literals.CORRELATION)
        || is(UncertaintyPackage.Literals.PROPERTY_TARGET)
        || is(EnvironmentPackage.Literals.VARIABLE_ROLE);
  }

  /** The elements of the same file that this one links to. */
  List<Node> linked() {
    return values.values().stream()
        .filter(value -> value.kind() == Value.Kind.LINK)
        .flatMap(value -> value.uses().stream())
        .map(Value.Use::target)
        .toList();
  }

  /** Every property in this tree but the ids, each with the way to it. */
  List<List<Object>> content(Function<Value, Object> form) {
    List<List<Object>> content = new ArrayList<>();
    addContent(type.getName(), form, content);
    return content;
  }

  private void addContent(String way, Function<Value, Object> form, List<List<Object>> content) {
    for (EStructuralFeature feature : features()) {
      boolean isKey = role.filter(list -> list.getEKeys().contains(feature)).isPresent();
      if (feature != ID && !isKey && values.containsKey(feature)) {
        content.add(List.of(way, feature, form.apply(values.get(feature))));
      } else if (feature instanceof EReference list) {
        links(list).forEach(link -> content.add(List.of(way, feature, link)));
        int index = 0;
        for (Node child : children(list)) {
          String step = child.type.getName() + ":" + child.key().orElse("" + index++);
          child.addContent(way + "/" + list.getName() + "/" + step, form, content);
        }
      }
    }
  }

  /** Whether this says what its base version does, whatever others have been renamed to. */
  boolean isUnchangedSince(Node base) {
    for (EStructuralFeature feature : features()) {
      Value now = value(feature);
      Value before = base.value(feature);
      if (feature != ID && !Value.sameMeaning(now, before) && !Value.sameText(now, before)) {
        return false;
      }
    }
    List<Node> now = children();
    List<Node> before = base.children();
    return !base.disputed
        && linkLists.equals(base.linkLists)
        && comments.equals(base.comments)
        && now.size() == before.size()
        && IntStream.range(0, now.size())
            .allMatch(
                at ->
                    now.get(at).identity == before.get(at).identity
                        && now.get(at).isUnchangedSince(before.get(at)));
  }
}
