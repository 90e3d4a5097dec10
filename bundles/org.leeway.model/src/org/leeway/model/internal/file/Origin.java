package org.leeway.model.internal.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Where an object stands in its file, and the comments around it. As an adapter it stays with the
 * object through moves, undo and redo.
 */
public final class Origin extends AdapterImpl {
  /** A comment before a property that is an element of its own, or before one of its links. */
  record PropertyComment(EStructuralFeature feature, int index, String text) {}

  int line;
  Map<EStructuralFeature, Integer> featureLines = new HashMap<>(4);
  List<String> commentsBefore = List.of();
  List<String> commentsAtEnd = List.of();
  List<String> commentsAfter = List.of();
  final List<PropertyComment> propertyComments = new ArrayList<>(0);

  /** The origin of an object that has been loaded or saved. */
  public static Optional<Origin> find(EObject object) {
    for (Adapter adapter : object.eAdapters()) {
      if (adapter instanceof Origin origin) {
        return Optional.of(origin);
      }
    }
    return Optional.empty();
  }

  static Origin of(EObject object) {
    return find(object)
        .orElseGet(
            () -> {
              Origin origin = new Origin();
              object.eAdapters().add(origin);
              return origin;
            });
  }

  /** The line of the object's start tag. */
  public int line() {
    return line;
  }

  /** The line of a property, or of the start tag if the file leaves the property out. */
  public int line(EStructuralFeature feature) {
    return featureLines.getOrDefault(feature, line);
  }

  /** Gives another object the same lines and comments. */
  public void copyTo(EObject object) {
    Origin copy = of(object);
    copy.line = line;
    copy.featureLines.putAll(featureLines);
    copy.commentsBefore = commentsBefore;
    copy.commentsAtEnd = commentsAtEnd;
    copy.commentsAfter = commentsAfter;
    copy.propertyComments.addAll(propertyComments);
  }
}
