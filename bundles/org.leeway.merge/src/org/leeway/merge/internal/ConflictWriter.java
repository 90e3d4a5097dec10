package org.leeway.merge.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.merge.SettingSyntax;
import org.leeway.model.base.BaseFactory;
import org.leeway.model.base.Conflict;
import org.leeway.model.base.ConflictKind;
import org.leeway.model.base.Model;
import org.leeway.model.internal.Words;
import org.leeway.model.io.ModelFileException;

/** Records the disputes of a merge in the merged model, in words and with both sides' values. */
final class ConflictWriter {
  /** What a side that did not delete an element has. */
  static final String KEPT = "kept";

  private final Builder builder;
  private final Map<Node, Node> merged;
  private final Map<EObject, Node> written = new HashMap<>();

  private ConflictWriter(Builder builder, Node root, Model model) {
    this.builder = builder;
    merged = root.byIdentity();
    Node tree = Node.of(model);
    Binder.bind(tree, SettingSyntax.UNKNOWN);
    tree.all().forEach(node -> written.put(node.object.orElseThrow(), node));
  }

  static void write(TreeMerge.Result result, Builder builder, Model model)
      throws ModelFileException {
    ConflictWriter writer = new ConflictWriter(builder, result.root(), model);
    for (Dispute dispute : result.disputes()) {
      model.getConflicts().add(writer.conflict(dispute));
    }
  }

  /** An element with its final name and id. */
  private Node now(Node node) {
    return written.get(merged.get(node.identity).object.orElseThrow());
  }

  private Conflict conflict(Dispute dispute) throws ModelFileException {
    Node subject = now(dispute.subject());
    Conflict conflict = BaseFactory.eINSTANCE.createConflict();
    conflict.setName(Labels.whole(subject));
    conflict.setPath(Address.of(subject));
    if (dispute instanceof Dispute.Property property) {
      property(conflict, subject, property);
    } else if (dispute instanceof Dispute.Deletion deletion) {
      deletion(conflict, deletion);
    } else if (dispute instanceof Dispute.Part part) {
      part(conflict, subject, part);
    } else if (dispute instanceof Dispute.Reordering reordering) {
      reordering(conflict, subject, reordering);
    } else if (dispute instanceof Dispute.OldName oldName) {
      oldName(conflict, subject, oldName);
    } else if (dispute instanceof Dispute.SameName sameName) {
      conflict.setKind(ConflictKind.REVIEW);
      conflict.setReason(
          "The two sides gave the name "
              + sameName.name()
              + " to different things. Theirs is now "
              + subject.name()
              + ", also in the formulas of this file. Check that two are meant, and check the"
              + " formulas of files that link to this one.");
    }
    return conflict;
  }

  private static void aboutValue(Conflict conflict, Node subject, EStructuralFeature feature) {
    conflict.setKind(ConflictKind.VALUE);
    conflict.setName(Labels.place(subject) + ": " + Labels.property(subject, feature));
    conflict.setProperty(feature.getName());
  }

  private void property(Conflict conflict, Node subject, Dispute.Property property) {
    aboutValue(conflict, subject, property.feature());
    conflict.setBase(spell(property.base()));
    conflict.setOurs(spell(property.ours()));
    conflict.setTheirs(spell(property.theirs()));
    conflict.setReason(
        "Ours is "
            + Labels.show(conflict.getOurs())
            + " and theirs is "
            + Labels.show(conflict.getTheirs())
            + (property.base() == null ? "" : "; it was " + Labels.show(conflict.getBase()))
            + ".");
  }

  private @Nullable String spell(@Nullable Value value) {
    return value == null ? null : builder.spell(value, Map.of());
  }

  private void oldName(Conflict conflict, Node subject, Dispute.OldName old) {
    aboutValue(conflict, subject, old.feature());
    Value value = old.subject().values.get(old.feature());
    String renamed = builder.spell(value, old.renames());
    conflict.setOurs(old.writtenByUs() ? spell(value) : renamed);
    conflict.setTheirs(old.writtenByUs() ? renamed : spell(value));
    conflict.setReason(
        (old.writtenByUs() ? "We wrote " : "They wrote ")
            + Labels.show(spell(value))
            + (old.writtenByUs() ? ", while they replaced " : ", while we replaced ")
            + old.renames().entrySet().stream()
                .map(rename -> rename.getKey() + " by " + rename.getValue())
                .collect(Collectors.joining(" and "))
            + ". It may have to be "
            + Labels.show(renamed)
            + ".");
  }

  private void deletion(Conflict conflict, Dispute.Deletion deletion) {
    conflict.setKind(ConflictKind.DELETION);
    conflict.setOurs(deletion.keptByUs() ? KEPT : null);
    conflict.setTheirs(deletion.keptByUs() ? null : KEPT);
    String other = deletion.keptByUs() ? "we" : "they";
    conflict.setReason(
        (deletion.keptByUs() ? "They" : "We")
            + " deleted it, while "
            + deletion
                .user()
                .filter(merged::containsKey)
                .map(user -> other + use(now(user)))
                .orElse(other + " changed it")
            + ". It stays for now.");
  }

  private static String use(Node user) {
    return user.isTie()
        ? " connected it: the "
            + Labels.label(user)
            + (user.id().isEmpty() ? "" : " (" + user.id() + ")")
            + " is dangling without it"
        : " used it in " + Labels.whole(user);
  }

  private void part(Conflict conflict, Node subject, Dispute.Part part) throws ModelFileException {
    conflict.setKind(ConflictKind.PART);
    conflict.setOurs(builder.xml(part.subject()));
    conflict.setTheirs(builder.xml(part.theirs()));
    conflict.setReason(
        "Each side has its own. Ours is "
            + Settlement.summary(subject)
            + " and theirs is "
            + Settlement.summary(part.theirs())
            + ".");
  }

  private void reordering(Conflict conflict, Node subject, Dispute.Reordering reordering) {
    List<Node> theirs = reordering.theirs().stream().map(this::now).toList();
    List<Node> ours = Order.common(subject.children(reordering.list()), theirs);
    conflict.setName(Labels.place(subject) + ": order of " + Words.of(reordering.list()));
    conflict.setReason(
        "Both sides changed the order. Theirs is: "
            + theirs.stream().map(Labels::label).collect(Collectors.joining("; "))
            + ".");
    if (theirs.stream().anyMatch(node -> node.id().isEmpty())) {
      conflict.setKind(ConflictKind.REVIEW);
    } else {
      conflict.setKind(ConflictKind.ORDER);
      conflict.setProperty(reordering.list().getName());
      conflict.setOurs(ours.stream().map(Node::id).collect(Collectors.joining(" ")));
      conflict.setTheirs(theirs.stream().map(Node::id).collect(Collectors.joining(" ")));
    }
  }
}
