package org.leeway.model.internal.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.namespace.QName;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.model.Ids;
import org.leeway.model.base.BasePackage;
import org.leeway.model.internal.Trees;
import org.leeway.model.internal.Words;
import org.leeway.model.io.ModelFileException;

/** Makes model objects of a parsed file. What it cannot keep, it refuses; it drops nothing. */
final class ModelReader {
  private record Link(EObject owner, EReference feature, URI target) {}

  private final URI file;
  private final Map<String, EObject> byId = new HashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<EClass, Map<String, EStructuralFeature>> featuresByName = new HashMap<>();

  private ModelReader(URI file) {
    this.file = file;
  }

  static EObject read(URI file, XmlElement root) throws ModelFileException {
    EObject model = readAsTyped(file, root, BasePackage.Literals.MODEL);
    Ids.assignMissing(model);
    return model;
  }

  /** Reads an element of any kind, and supplies no ids. */
  static EObject readAsTyped(URI file, XmlElement root, EClass kind) throws ModelFileException {
    ModelReader reader = new ModelReader(file);
    EObject object = reader.object(root, reader.type(root, root.name, kind));
    reader.links.forEach(reader::connect);
    return object;
  }

  private EObject object(XmlElement element, EClass type) throws ModelFileException {
    EObject object = EcoreUtil.create(type);
    Origin origin = Origin.of(object);
    origin.line = element.line;
    origin.commentsBefore = element.commentsBefore;
    origin.commentsAtEnd = element.commentsAtEnd;
    origin.commentsAfter = element.commentsAfter;
    refuseText(element);
    for (Map.Entry<String, XmlElement.Value> attribute : element.attributes.entrySet()) {
      XmlElement.Value value = attribute.getValue();
      EStructuralFeature feature = feature(element, type, attribute.getKey(), value.line(), true);
      claim(object, feature, value.line());
      if (feature instanceof EReference reference) {
        link(object, reference, value);
      } else {
        set(object, (EAttribute) feature, value);
      }
    }
    for (XmlElement child : element.children) {
      EStructuralFeature feature =
          feature(element, type, child.name.getLocalPart(), child.line, false);
      claim(object, feature, child.line);
      if (feature instanceof EReference reference && reference.isContainment()) {
        Trees.add(object, reference, object(child, childType(child, reference)));
      } else {
        property(object, feature, child);
      }
    }
    return object;
  }

  /** Reads a text of several lines, or a link in a list: those are elements of their own. */
  private void property(EObject object, EStructuralFeature feature, XmlElement element)
      throws ModelFileException {
    int index = 0;
    if (feature instanceof EReference reference) {
      XmlElement.Value href = element.attributes.remove(XmiNames.LINK_ATTRIBUTE);
      if (href == null || !element.attributes.isEmpty() || !element.children.isEmpty()) {
        throw fault(element.line, element.tag() + " is a link. Give it only href=\"path#id\".");
      }
      refuseText(element);
      index = element.commentsBefore.isEmpty() ? 0 : countLinks(object, reference);
      link(object, reference, href);
    } else if (element.attributes.isEmpty() && element.children.isEmpty()) {
      set(
          object,
          (EAttribute) feature,
          new XmlElement.Value(element.text.toString(), element.line));
    } else {
      throw fault(
          element.line, element.tag() + " holds only text. Write &lt; for each < in the text.");
    }
    for (List<String> comments : List.of(element.commentsBefore, element.commentsAtEnd)) {
      for (String comment : comments) {
        Origin.of(object).propertyComments.add(new Origin.PropertyComment(feature, index, comment));
      }
    }
  }

  private int countLinks(EObject owner, EReference feature) {
    return (int) links.stream().filter(l -> l.owner() == owner && l.feature() == feature).count();
  }

  private void refuseText(XmlElement element) throws ModelFileException {
    String text = element.text.toString().strip();
    if (!text.isEmpty()) {
      throw fault(
          element.line,
          element.tag()
              + " holds the stray text "
              + Words.quote(text)
              + ". Remove it, or make it a <!-- comment -->.");
    }
  }

  private EStructuralFeature feature(
      XmlElement element, EClass type, String name, int line, boolean asAttribute)
      throws ModelFileException {
    Map<String, EStructuralFeature> features =
        featuresByName.computeIfAbsent(type, ModelReader::featuresByName);
    if (!features.containsKey(name)) {
      throw fault(
          line,
          element.tag()
              + (asAttribute ? " has no attribute " : " has no element ")
              + Words.quote(name)
              + ". "
              + Words.cure(name.substring(name.indexOf(':') + 1), features.keySet()));
    }
    EStructuralFeature feature = features.get(name);
    if (asAttribute && (feature.isMany() || feature instanceof EReference r && r.isContainment())) {
      throw fault(line, Words.quote(name) + " is not an attribute. Write it as <" + name + ">.");
    }
    return feature;
  }

  private static Map<String, EStructuralFeature> featuresByName(EClass type) {
    Map<String, EStructuralFeature> features = new LinkedHashMap<>();
    XmiNames.features(type).forEach(feature -> features.put(XmiNames.of(feature), feature));
    return features;
  }

  /** Notes the line of a property, and refuses a second value where there is room for one. */
  private void claim(EObject object, EStructuralFeature feature, int line)
      throws ModelFileException {
    Map<EStructuralFeature, Integer> lines = Origin.of(object).featureLines;
    if (lines.containsKey(feature) && !feature.isMany()) {
      throw fault(
          line,
          Words.quote(feature.getName())
              + " is already given on line "
              + lines.get(feature)
              + ". Keep one of the two.");
    }
    lines.putIfAbsent(feature, line);
  }

  private EClass childType(XmlElement child, EReference reference) throws ModelFileException {
    EClass expected = reference.getEReferenceType();
    QName given = child.type;
    if (given != null) {
      return type(child, given, expected);
    }
    if (!XmiNames.isStored(expected)) {
      throw fault(
          child.line,
          child.tag() + " needs an xsi:type. " + Words.cure("", XmiNames.choices(expected)));
    }
    return expected;
  }

  private EClass type(XmlElement element, QName name, EClass expected) throws ModelFileException {
    Optional<EPackage> metamodel = XmiNames.metamodel(name.getNamespaceURI());
    if (metamodel.isPresent()
        && metamodel.get().getEClassifier(name.getLocalPart()) instanceof EClass type
        && XmiNames.isStored(type)
        && expected.isSuperTypeOf(type)) {
      return type;
    }
    String prefix = name.getPrefix();
    String written = (prefix.isEmpty() ? "" : prefix + ":") + name.getLocalPart();
    List<String> choices = XmiNames.choices(expected);
    throw fault(
        element.line,
        metamodel.isEmpty() && choices.contains(written)
            ? "The namespace of "
                + written
                + " is missing or unknown. Put xmlns:"
                + prefix
                + "=\"urn:leeway:"
                + prefix
                + "\" on the first element of the file."
            : Words.quote(written)
                + " is not a kind of "
                + Words.of(expected)
                + ". "
                + Words.cure(written, choices));
  }

  private void set(EObject object, EAttribute attribute, XmlElement.Value value)
      throws ModelFileException {
    String text = value.text();
    if (attribute.isID()) {
      registerId(object, value);
    }
    if (attribute.getEAttributeType() instanceof EEnum choices) {
      EEnumLiteral literal = choices.getEEnumLiteralByLiteral(text);
      if (literal == null) {
        List<String> names = choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
        throw fault(
            value.line(),
            Words.quote(text)
                + " is not a choice for "
                + attribute.getName()
                + ". "
                + Words.cure(text, names));
      }
      object.eSet(attribute, literal.getInstance());
    } else {
      object.eSet(attribute, text);
    }
  }

  private void registerId(EObject object, XmlElement.Value id) throws ModelFileException {
    String theId = "The id " + Words.quote(id.text());
    if (!Ids.isLegal(id.text())) {
      throw fault(id.line(), theId + " is not allowed. Use only letters, digits and _ . -");
    }
    if (byId.containsKey(id.text())) {
      throw fault(
          id.line(),
          theId
              + " is already used on line "
              + Origin.of(byId.get(id.text())).line(BasePackage.Literals.ELEMENT__ID)
              + ". Give one of the two elements another id.");
    }
    byId.put(id.text(), object);
  }

  private void link(EObject owner, EReference feature, XmlElement.Value text)
      throws ModelFileException {
    links.add(new Link(owner, feature, LinkText.parse(file, text.text().strip(), text.line())));
  }

  /** A link into another file, or to nothing of the right kind, is kept as a proxy. */
  private void connect(Link link) {
    EClass type = link.feature().getEReferenceType();
    EObject target =
        link.target().trimFragment().equals(file) ? byId.get(link.target().fragment()) : null;
    if (target == null || !type.isInstance(target)) {
      target = EcoreUtil.create(type);
      ((InternalEObject) target).eSetProxyURI(link.target());
    }
    Trees.add(link.owner(), link.feature(), target);
  }

  private ModelFileException fault(int line, String reason) {
    return Locations.fault(file, line, reason);
  }
}
