package org.leeway.merge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.merge.SettingSyntax;
import org.leeway.model.Ids;
import org.leeway.model.base.BasePackage;
import org.leeway.model.base.Conflict;
import org.leeway.model.base.ConflictKind;
import org.leeway.model.base.Model;
import org.leeway.model.internal.Trees;
import org.leeway.model.internal.Words;
import org.leeway.model.internal.file.Detached;
import org.leeway.model.io.ModelFileException;

/** Puts one side of a conflict into a model. */
public final class Settlement {
  private static final int LONGEST_SUMMARY = 200;

  private final Model model;
  private final Node root;
  private final Binder binder;
  private final Map<Conflict, Node> subjects = new HashMap<>();

  /** Looks up what the conflicts of a model are about. Use it for one change only. */
  public Settlement(Model model, SettingSyntax syntax) {
    this.model = model;
    root = Node.of(model);
    binder = Binder.bind(root, syntax);
    for (Conflict conflict : model.getConflicts()) {
      Address.find(root, Objects.toString(conflict.getPath(), ""))
          .ifPresent(node -> subjects.put(conflict, node));
    }
  }

  /** The element that a conflict is about, unless it has gone since. */
  public Optional<EObject> subject(Conflict conflict) {
    return subjects.containsKey(conflict) ? subjects.get(conflict).object : Optional.empty();
  }

  /** A side's value in words. */
  public static String describe(Conflict conflict, @Nullable String side) {
    return switch (conflict.getKind()) {
      case DELETION -> side == null ? "deleted" : ConflictWriter.KEPT;
      case REVIEW -> "";
      case PART -> read(side).map(part -> summary(Node.of(part))).orElse("(unreadable)");
      default -> Labels.show(side);
    };
  }

  static String summary(Node part) {
    String summary = Labels.summary(part);
    return Words.withArticle(part.type)
        + " ("
        + (summary.length() > LONGEST_SUMMARY
            ? summary.substring(0, LONGEST_SUMMARY) + "..."
            : summary)
        + ")";
  }

  /** The change that gives the model a side's value; empty if it has no place for it any more. */
  public Optional<Runnable> change(Conflict conflict, @Nullable String side) {
    if (!subjects.containsKey(conflict)) {
      boolean deletedAlready = conflict.getKind() == ConflictKind.DELETION && side == null;
      return deletedAlready ? Optional.of(() -> {}) : Optional.empty();
    }
    Node subject = subjects.get(conflict);
    EStructuralFeature feature =
        subject.type.getEStructuralFeature(Objects.toString(conflict.getProperty(), ""));
    boolean isPart = subject != root;
    Optional<Runnable> change =
        switch (conflict.getKind()) {
          case VALUE -> feature == null ? Optional.empty() : value(subject, feature, side);
          case DELETION ->
              isPart
                  ? Optional.of(side == null ? () -> delete(subject) : () -> {})
                  : Optional.empty();
          case PART ->
              read(side)
                  .filter(part -> isPart && subject.role().getEReferenceType().isInstance(part))
                  .map(part -> () -> replace(subject, part));
          case ORDER ->
              feature instanceof EReference list && list.isMany() && side != null
                  ? Optional.of(() -> reorder(subject, list, List.of(side.split(" "))))
                  : Optional.empty();
          default -> Optional.empty();
        };
    return change.map(
        edit ->
            () -> {
              edit.run();
              renewAddresses();
            });
  }

  private Optional<Runnable> value(
      Node subject, EStructuralFeature feature, @Nullable String text) {
    EObject object = subject.object.orElseThrow();
    if (feature.isMany()
        || feature.isTransient()
        || feature == Node.ID
        || (feature instanceof EReference part && part.isContainment())) {
      return Optional.empty();
    }
    if (text == null) {
      return Optional.of(() -> object.eUnset(feature));
    }
    try {
      Object value =
          feature instanceof EReference link
              ? link(link, text)
              : EcoreUtil.createFromString((EDataType) feature.getEType(), text);
      return Optional.of(
          () -> {
            subject.namedBy(feature).ifPresent(named -> followRename(named, text));
            object.eSet(feature, value);
          });
    } catch (ModelFileException | IllegalArgumentException editedByHand) {
      return Optional.empty();
    }
  }

  private EObject link(EReference link, String text) throws ModelFileException {
    List<Value.Use> found = binder.value(root, link, text).uses();
    return found.isEmpty()
        ? Detached.proxy(model.eResource(), link, text)
        : found.get(0).target().object.orElseThrow();
  }

  private void followRename(Node named, String name) {
    Function<Node, String> names = node -> node == named ? name : node.name();
    for (Node node : root.all()) {
      node.values.forEach(
          (feature, value) -> {
            if (value.kind() != Value.Kind.LINK
                && value.uses().stream().anyMatch(use -> use.target() == named)) {
              node.object.orElseThrow().eSet(feature, value.spelled(names, Map.of()));
            }
          });
    }
    subjects.forEach(
        (conflict, node) -> {
          if (conflict.getKind() == ConflictKind.VALUE
              && node.type.getEStructuralFeature(String.valueOf(conflict.getProperty()))
                  instanceof EAttribute feature) {
            for (EAttribute side :
                List.of(
                    BasePackage.Literals.CONFLICT__OURS, BasePackage.Literals.CONFLICT__THEIRS)) {
              if (conflict.eGet(side) instanceof String text) {
                conflict.eSet(side, binder.value(node, feature, text).spelled(names, Map.of()));
              }
            }
          }
        });
  }

  private void delete(Node subject) {
    Set<Node> gone = new HashSet<>(subject.all());
    for (Node node : root.all()) {
      if (node == subject || (node.isTie() && node.linked().stream().anyMatch(gone::contains))) {
        EcoreUtil.remove(node.object.orElseThrow());
      }
    }
  }

  private static Optional<EObject> read(@Nullable String xml) {
    try {
      return xml == null
          ? Optional.empty()
          : Optional.of(Detached.read(xml.getBytes(UTF_8), BasePackage.Literals.ELEMENT));
    } catch (ModelFileException editedByHand) {
      return Optional.empty();
    }
  }

  /** Links to the old element, or to an id within it that the new one has too, are carried over. */
  private void replace(Node subject, EObject part) {
    Node incoming = Node.of(part);
    Set<Node> gone = new HashSet<>(subject.all());
    part.eResource().getContents().clear();
    EcoreUtil.replace(subject.object.orElseThrow(), part);
    Map<String, EObject> byId = new HashMap<>();
    List<Node> staying = root.all().stream().filter(node -> !gone.contains(node)).toList();
    staying.forEach(node -> byId.put(node.id(), node.object.orElseThrow()));
    if (subject.isSymbol()) {
      part.eSet(Node.ID, subject.id());
      byId.put(subject.id(), part);
    }
    for (Node node : incoming.all()) {
      EObject object = node.object.orElseThrow();
      if (!node.id().isEmpty() && byId.putIfAbsent(node.id(), object) != null) {
        if (object != part || !subject.isSymbol()) {
          object.eUnset(Node.ID);
        }
      }
    }
    Stream.concat(staying.stream(), incoming.all().stream()).forEach(node -> relink(node, byId));
    Ids.assignMissing(model);
  }

  private void relink(Node node, Map<String, EObject> byId) {
    EObject object = node.object.orElseThrow();
    for (EReference link : Trees.linkFeatures(object)) {
      String text = node.text(link);
      if (text.isEmpty()
          || (object.eGet(link, false) instanceof EObject old && old.eResource() != null)) {
        continue;
      }
      try {
        object.eSet(
            link,
            link.getEReferenceType().isInstance(byId.get(text))
                ? byId.get(text)
                : Detached.proxy(model.eResource(), link, text));
      } catch (ModelFileException readBefore) {
        throw new UncheckedIOException(readBefore);
      }
    }
  }

  private static void reorder(Node subject, EReference list, List<String> ids) {
    List<Node> entries = subject.children(list);
    Iterator<Node> sorted =
        entries.stream()
            .filter(node -> ids.contains(node.id()))
            .sorted(Comparator.comparingInt(node -> ids.indexOf(node.id())))
            .iterator();
    EList<?> objects = (EList<?>) subject.object.orElseThrow().eGet(list);
    for (int at = 0; at < entries.size(); at++) {
      Node next = ids.contains(entries.get(at).id()) ? sorted.next() : entries.get(at);
      objects.move(at, objects.indexOf(next.object.orElseThrow()));
    }
  }

  /** A row's address follows its content, which a change may have altered. */
  private void renewAddresses() {
    Map<EObject, Node> now = new HashMap<>();
    Node.of(model).all().forEach(node -> now.put(node.object.orElseThrow(), node));
    subjects.forEach(
        (conflict, old) ->
            old.object
                .filter(now::containsKey)
                .ifPresent(object -> conflict.setPath(Address.of(now.get(object)))));
  }
}
