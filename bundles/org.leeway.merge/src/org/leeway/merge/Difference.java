package org.leeway.merge;

import java.util.List;
import org.leeway.merge.internal.LayoutVersions;
import org.leeway.merge.internal.ModelVersions;
import org.leeway.model.io.ModelFileException;

/** One difference between two versions, in the model's own language. */
public final class Difference {
  /** What happened. */
  public enum Kind {
    /** An element is new. */
    ADDED,
    /** An element is gone. */
    REMOVED,
    /** A property has another value. */
    CHANGED
  }

  private final Kind kind;
  private final String element;
  private final String property;
  private final String before;
  private final String after;

  private Difference(Kind kind, String element, String property, String before, String after) {
    this.kind = kind;
    this.element = element;
    this.property = property;
    this.before = before;
    this.after = after;
  }

  /** The differences between two versions of a model or a layout. Either may be empty. */
  public static List<Difference> between(Version before, Version after) throws ModelFileException {
    return before.isLayout() || after.isLayout()
        ? LayoutVersions.compare(before, after)
        : ModelVersions.compare(before, after);
  }

  /** A new element, with a summary of what it holds. */
  public static Difference added(String element, String content) {
    return new Difference(Kind.ADDED, element, "", "", content);
  }

  /** An element that is gone, with a summary of what it held. */
  public static Difference removed(String element, String content) {
    return new Difference(Kind.REMOVED, element, "", content, "");
  }

  /** A property that has another value. */
  public static Difference changed(String element, String property, String before, String after) {
    return new Difference(Kind.CHANGED, element, property, before, after);
  }

  /** What happened. */
  public Kind kind() {
    return kind;
  }

  /** The element, such as {@code tower, can 2}. */
  public String element() {
    return element;
  }

  /** The property that changed; empty for an element that was added or removed. */
  public String property() {
    return property;
  }

  /** The old value, or what a removed element held. */
  public String before() {
    return before;
  }

  /** The new value, or what an added element holds. */
  public String after() {
    return after;
  }

  /** One line, such as {@code tower, can 2: thickness 27 mm -> 30 mm}. */
  @Override
  public String toString() {
    if (kind == Kind.CHANGED) {
      return element + ": " + property + " " + before + " -> " + after;
    }
    String content = before + after;
    return element
        + (kind == Kind.ADDED ? ": added" : ": removed")
        + (content.isEmpty() ? "" : " (" + content + ")");
  }
}
