package org.leeway.sirius.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.framework.FrameworkUtil;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The viewpoint as plain XML, since the build has no Sirius to read it. */
final class Odesign {
  static final Element ROOT = read("description/leeway.odesign");
  private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\[name='(.+)'\\])?");

  private Odesign() {}

  /** An XML file of the bundle. */
  static Element read(String path) {
    try (InputStream in = FrameworkUtil.getBundle(Odesign.class).getEntry(path).openStream()) {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(in)
          .getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException failure) {
      throw new AssertionError(path, failure);
    }
  }

  static Stream<Element> all(Element root, String tag) {
    NodeList found = root.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(at -> (Element) found.item(at));
  }

  /** The attributes whose whole value matches a pattern. */
  static List<Attr> attributes(String pattern) {
    return all(ROOT, "*")
        .flatMap(Odesign::attributes)
        .filter(attribute -> attribute.getValue().matches(pattern))
        .toList();
  }

  private static Stream<Attr> attributes(Element element) {
    NamedNodeMap found = element.getAttributes();
    return IntStream.range(0, found.getLength()).mapToObj(at -> (Attr) found.item(at));
  }

  /** The elements that some links lead to. Each must lead to exactly one. */
  static List<Element> resolve(String links) {
    return Stream.of(links.split(" ")).map(Odesign::resolveOne).toList();
  }

  private static Element resolveOne(String link) {
    Element at = ROOT;
    for (String segment : link.substring(2).split("/")) {
      Matcher step = STEP.matcher(segment);
      assertTrue(step.matches(), link);
      Element parent = at;
      String name = step.group(2) == null ? null : URI.decode(step.group(2));
      List<Element> found =
          all(parent, step.group(1))
              .filter(child -> child.getParentNode() == parent)
              .filter(child -> name == null || name.equals(child.getAttribute("name")))
              .toList();
      assertEquals(1, found.size(), link);
      at = found.get(0);
    }
    return at;
  }

  /** A class such as {@code workflow::Step}, among the metamodels that the diagrams declare. */
  static EClass type(String qualified) {
    String[] names = qualified.split("::");
    Object found =
        all(ROOT, "metamodel")
            .map(link -> link.getAttribute("href").replace("#/", ""))
            .map(EPackage.Registry.INSTANCE::getEPackage)
            .filter(metamodel -> metamodel.getName().equals(names[0]))
            .findFirst()
            .map(metamodel -> metamodel.getEClassifier(names[1]))
            .orElse(null);
    return assertInstanceOf(EClass.class, found, qualified);
  }

  /** The classes that {@code self} may have in an expression. */
  static List<EClass> selfTypes(Attr expression) {
    Element owner = expression.getOwnerElement();
    boolean ofParent = expression.getName().equals("semanticCandidatesExpression");
    return selfTypes(ofParent ? (Element) owner.getParentNode() : owner);
  }

  private static List<EClass> selfTypes(Element element) {
    for (String name : List.of("domainClass", "targetClass")) {
      if (element.hasAttribute(name)) {
        return List.of(type(element.getAttribute(name)));
      }
    }
    Stream<Element> contexts = Stream.of((Element) element.getParentNode());
    if (element.hasAttribute("sourceMapping")) {
      contexts = resolve(element.getAttribute("sourceMapping")).stream();
    } else if (element.hasAttribute("mappings")) {
      contexts = resolve(element.getAttribute("mappings")).stream();
    } else if (element.getTagName().equals("ownedTools")) {
      contexts =
          attributes("//@.*/@ownedTools.*").stream()
              .filter(link -> resolve(link.getValue()).contains(element))
              .map(Attr::getOwnerElement);
    }
    return contexts.flatMap(each -> selfTypes(each).stream()).toList();
  }
}
