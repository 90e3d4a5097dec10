package org.leeway.model.internal.file;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.model.Ids;
import org.leeway.model.base.Model;
import org.leeway.model.internal.Trees;
import org.leeway.model.internal.Words;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.io.ModelFiles;

/** Writes a model in the one layout that files have. It refuses what could not be read back. */
public final class ModelWriter {
  private final Resource resource;
  private final XmlText xml = new XmlText();
  private final Set<String> ids = new HashSet<>();
  private final Map<EObject, Origin> lines = new HashMap<>();

  private ModelWriter(Resource resource) {
    this.resource = resource;
  }

  /** A model as the bytes of its file. */
  public final class Written {
    private Written() {}

    /** The file's content. */
    public byte[] bytes() {
      return xml.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Tells each object where it now stands, once the bytes are in the file. */
    void updateLines() {
      lines.forEach(
          (object, written) -> {
            Origin origin = Origin.of(object);
            origin.line = written.line;
            origin.featureLines = written.featureLines;
          });
    }
  }

  /** Writes a resource to memory, without loading what it links to. */
  public static Written write(Resource resource) throws ModelFileException {
    List<EObject> roots = resource.getContents();
    if (roots.size() != 1 || !(roots.get(0) instanceof Model root)) {
      // This is also what keeps a file that failed to load from being overwritten with nothing.
      throw Locations.fault(
          resource.getURI(), 0, "The file was not saved, since it must hold exactly one model.");
    }
    ModelWriter writer = new ModelWriter(resource);
    writer.object(root, XmiNames.of(root.eClass()), header(root), 0);
    return writer.new Written();
  }

  /** Writes one element of a resource as a document of its own. */
  static String writePart(Resource resource, EObject part) throws ModelFileException {
    ModelWriter writer = new ModelWriter(resource);
    writer.object(part, XmiNames.of(part.eClass()), header(part), 0);
    return writer.xml.toString();
  }

  private static List<String> header(EObject root) {
    Map<String, String> namespaces = new TreeMap<>();
    for (EObject object : Trees.all(root)) {
      if (object == root || needsType(object)) {
        EPackage metamodel = object.eClass().getEPackage();
        namespaces.put(metamodel.getNsPrefix(), metamodel.getNsURI());
      }
    }
    List<String> header = new ArrayList<>();
    header.add(XmlText.attribute(Migrations.VERSION_ATTRIBUTE, "" + ModelFiles.FORMAT_VERSION));
    header.add(XmlText.attribute("xmi:version", "2.0"));
    header.add(XmlText.attribute("xmlns:xmi", XmiNames.XMI));
    header.add(XmlText.attribute("xmlns:xsi", XmiNames.XSI));
    namespaces.forEach((prefix, uri) -> header.add(XmlText.attribute("xmlns:" + prefix, uri)));
    return header;
  }

  private static boolean needsType(EObject child) {
    return child.eClass() != child.eContainmentFeature().getEReferenceType();
  }

  private void object(EObject object, String tag, List<String> header, int depth)
      throws ModelFileException {
    if (!XmiNames.isStored(object.eClass())) {
      throw refusal(object, "is of no kind that a file can hold. Remove it.");
    }
    Origin comments = Origin.find(object).orElseGet(Origin::new);
    Origin written = new Origin();
    lines.put(object, written);
    comments.commentsBefore.forEach(comment -> xml.newLine(depth, comment));
    written.line = xml.newLine(depth, "<" + tag);
    header.forEach(attribute -> xml.newLine(depth + 2, attribute));

    List<EStructuralFeature> nested = new ArrayList<>();
    for (EStructuralFeature feature : XmiNames.features(object.eClass())) {
      if (!object.eIsSet(feature) || object.eGet(feature, false) == null) {
        continue;
      }
      if (isNested(object, feature)) {
        nested.add(feature);
      } else {
        String attribute = XmlText.attribute(XmiNames.of(feature), text(object, feature));
        written.featureLines.put(feature, xml.newLine(depth + 2, attribute));
      }
    }

    List<Origin.PropertyComment> pending = new ArrayList<>(comments.propertyComments);
    if (nested.isEmpty() && pending.isEmpty() && comments.commentsAtEnd.isEmpty()) {
      xml.append("/>");
    } else {
      xml.append(">");
      for (EStructuralFeature feature : nested) {
        nested(object, feature, pending, written, depth + 1);
      }
      // These stood before a property that is gone, or is now an attribute.
      pending.forEach(comment -> xml.newLine(depth + 1, comment.text()));
      comments.commentsAtEnd.forEach(comment -> xml.newLine(depth + 1, comment));
      xml.newLine(depth, "</" + tag + ">");
    }
    comments.commentsAfter.forEach(comment -> xml.newLine(depth, comment));
  }

  private static boolean isNested(EObject object, EStructuralFeature feature) {
    return feature instanceof EReference reference
        ? reference.isContainment() || reference.isMany()
        : object.eGet(feature) instanceof String text && text.contains("\n");
  }

  private void nested(
      EObject object,
      EStructuralFeature feature,
      List<Origin.PropertyComment> pending,
      Origin written,
      int depth)
      throws ModelFileException {
    String tag = XmiNames.of(feature);
    if (!(feature instanceof EReference reference)) {
      comments(pending, feature, 0, depth);
      String element = "<" + tag + ">" + XmlText.content(text(object, feature)) + "</" + tag + ">";
      written.featureLines.put(feature, xml.newLine(depth, element));
      return;
    }
    int index = 0;
    for (EObject value : Trees.values(object, reference, false)) {
      int line;
      if (reference.isContainment()) {
        String type = XmlText.attribute("xsi:type", XmiNames.of(value.eClass()));
        object(value, tag, needsType(value) ? List.of(type) : List.of(), depth);
        line = lines.getOrDefault(value, written).line;
      } else {
        comments(pending, feature, index++, depth);
        String link = link(object, value);
        String href =
            XmlText.attribute(XmiNames.LINK_ATTRIBUTE, link.contains("#") ? link : "#" + link);
        line = xml.newLine(depth, "<" + tag + " " + href + "/>");
      }
      written.featureLines.putIfAbsent(feature, line);
    }
  }

  private void comments(
      List<Origin.PropertyComment> pending, EStructuralFeature feature, int index, int depth) {
    for (Origin.PropertyComment comment : List.copyOf(pending)) {
      if (comment.feature() == feature && comment.index() == index) {
        xml.newLine(depth, comment.text());
        pending.remove(comment);
      }
    }
  }

  private String text(EObject object, EStructuralFeature feature) throws ModelFileException {
    Object value = object.eGet(feature, false);
    if (!(feature instanceof EAttribute attribute)) {
      return link(object, (EObject) value);
    }
    String text = value.toString();
    if (attribute.isID() && !(Ids.isLegal(text) && ids.add(text))) {
      throw refusal(
          object,
          "has the id " + Words.quote(text) + ", which is illegal or taken. Give it another.");
    }
    OptionalInt illegal = XmlText.illegalCharacter(text);
    if (illegal.isPresent()) {
      throw refusal(
          object,
          String.format(
              Locale.ROOT,
              "has the invisible character U+%04X in its %s, which XML cannot hold. Retype the text.",
              illegal.getAsInt(),
              Words.of(feature)));
    }
    return text;
  }

  private String link(EObject owner, EObject target) throws ModelFileException {
    if (!target.eIsProxy() && EcoreUtil.getID(target) == null) {
      throw refusal(owner, "links to " + Words.label(target) + ", which has no id. Give it one.");
    }
    String text = LinkText.of(target, resource);
    LinkText.parse(resource.getURI(), text, 0);
    return text;
  }

  private ModelFileException refusal(EObject object, String reason) {
    return Locations.fault(
        resource.getURI(), 0, "The file was not saved: " + Words.place(object) + " " + reason);
  }
}
