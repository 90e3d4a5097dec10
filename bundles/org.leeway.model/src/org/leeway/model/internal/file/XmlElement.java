package org.leeway.model.internal.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.eclipse.jdt.annotation.Nullable;

/** An element of a parsed file. It is mutable, so that migrations can rewrite it. */
final class XmlElement {
  /** An attribute's text and the line of its name. */
  record Value(String text, int line) {}

  QName name;
  final int line;

  /** What xsi:type says. */
  @Nullable QName type;

  final Map<String, Value> attributes = new LinkedHashMap<>();
  final List<XmlElement> children = new ArrayList<>(0);
  final StringBuilder text = new StringBuilder(0);

  List<String> commentsBefore = List.of();
  List<String> commentsAtEnd = List.of();

  /** Only the root has these. */
  List<String> commentsAfter = List.of();

  XmlElement(QName name, int line) {
    this.name = name;
    this.line = line;
  }

  String tag() {
    return "<"
        + (name.getPrefix().isEmpty() ? "" : name.getPrefix() + ":")
        + name.getLocalPart()
        + ">";
  }
}
