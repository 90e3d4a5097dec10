package org.leeway.merge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.model.Ids;
import org.leeway.model.base.Model;
import org.leeway.model.internal.Trees;
import org.leeway.model.internal.file.Detached;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.workflow.WorkflowPackage;

/** Makes model objects of a merged tree, and spells its texts with the final names and ids. */
final class Builder {
  private final Resource resource = Detached.newResource();
  private final Node root;
  private final Map<Node, Node> merged;

  Builder(Node root) {
    this.root = root;
    merged = root.byIdentity();
  }

  /**
   * Builds the model. Of two elements with one id, the one that both sides have, or we, keeps it.
   */
  Model build(Versions versions) throws ModelFileException {
    Model model = (Model) objects(root, merged);
    Set<String> ids = new HashSet<>();
    Set<Node> renumbered = new HashSet<>();
    List<Node> all = new ArrayList<>(root.all());
    all.sort(Comparator.comparingInt(node -> claim(versions, node)));
    for (Node node : all) {
      if (!node.id().isEmpty() && !ids.add(node.id())) {
        renumbered.add(node.identity);
        node.children().stream()
            .filter(child -> child.is(WorkflowPackage.Literals.PORT))
            .forEach(port -> renumbered.add(port.identity));
      }
    }
    for (Node node : all) {
      boolean derived =
          node.is(WorkflowPackage.Literals.WIRE)
              && node.linked().stream().anyMatch(end -> renumbered.contains(end.identity));
      if (derived || renumbered.contains(node.identity)) {
        node.object.orElseThrow().eUnset(Node.ID);
      }
    }
    Ids.assignMissing(model);
    return model;
  }

  private static int claim(Versions versions, Node node) {
    boolean ours = versions.inOurs.containsKey(node.identity);
    boolean theirs = versions.inTheirs.containsKey(node.identity);
    if (ours && theirs) {
      return 0;
    }
    // An element that was moved has a better claim than the deleted one that is kept for now.
    return versions.inBase.containsKey(node.identity) ? 3 : ours ? 1 : 2;
  }

  /** The XML of an element that may be in the model or beside it. */
  String xml(Node part) throws ModelFileException {
    if (part.object.isPresent()) {
      return new String(Detached.write(part.object.get()), UTF_8);
    }
    Map<Node, Node> known = new HashMap<>(merged);
    known.putAll(part.byIdentity());
    EObject object = objects(part, known);
    String xml = new String(Detached.write(object), UTF_8);
    resource.getContents().remove(object);
    return xml;
  }

  /** A text as it reads in the merged file. */
  String spell(Value value, Map<String, String> words) {
    return value.spelled(
        target -> {
          Node now = Versions.find(merged, target).orElse(target);
          return value.kind() != Value.Kind.LINK
              ? now.name()
              : now == target ? now.id() : EcoreUtil.getID(now.object.orElseThrow());
        },
        words);
  }

  private EObject objects(Node tree, Map<Node, Node> known) throws ModelFileException {
    EObject top = object(tree);
    resource.getContents().add(top);
    for (Node node : tree.all()) {
      EObject object = node.object.orElseThrow();
      for (EReference link : Trees.linkFeatures(object)) {
        for (String text : node.links(link)) {
          Trees.add(object, link, Detached.proxy(resource, link, text));
        }
        Value value = node.value(link);
        if (value != null) {
          Optional<EObject> target =
              value.uses().stream()
                  .findFirst()
                  .flatMap(use -> Versions.find(known, use.target()))
                  .flatMap(found -> found.object);
          object.eSet(
              link,
              target.isPresent() ? target.get() : Detached.proxy(resource, link, value.text()));
        }
      }
      Detached.setComments(object, node.comments);
    }
    return top;
  }

  private EObject object(Node node) {
    EObject object = EcoreUtil.create(node.type);
    node.object = Optional.of(object);
    node.values.forEach(
        (feature, value) -> {
          if (feature instanceof EAttribute attribute) {
            String text = spell(value, Map.of());
            object.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), text));
          }
        });
    node.children().forEach(child -> Trees.add(object, child.role(), object(child)));
    return object;
  }
}
