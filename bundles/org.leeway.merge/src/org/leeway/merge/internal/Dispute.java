package org.leeway.merge.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** A conflict in a merged tree, before the tree has its final names and ids. */
sealed interface Dispute {
  /** The element in the merged tree. */
  Node subject();

  /** Both sides changed a property. The tree has ours. */
  record Property(
      Node subject,
      EStructuralFeature feature,
      @Nullable Value base,
      @Nullable Value ours,
      @Nullable Value theirs)
      implements Dispute {}

  /** One side deleted what the other changed or began to use. The tree has it. */
  record Deletion(Node subject, boolean keptByUs, Optional<Node> user) implements Dispute {}

  /** Each side has another element in one place. The tree has ours. */
  record Part(Node subject, Node theirs) implements Dispute {}

  /** Both sides reordered a list. The tree has our order. */
  record Reordering(Node subject, EReference list, List<Node> theirs) implements Dispute {}

  /** One side wrote a name that the other has renamed, where it cannot safely be followed. */
  record OldName(
      Node subject, EStructuralFeature feature, boolean writtenByUs, Map<String, String> renames)
      implements Dispute {}

  /** The sides gave one name to two things that formulas use. The subject had to give it up. */
  record SameName(Node subject, String name) implements Dispute {}
}
