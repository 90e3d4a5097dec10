package org.leeway.sirius.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.leeway.sirius.internal.bridge.Diagram;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;

/** Sirius skips a misspelt name with no word, so everything that the viewpoint names is checked. */
class ViewpointTest {
  private static final Pattern CALL = Pattern.compile("(\\w+)\\.(?!ocl)(\\w+)\\(([^)]*)\\)");

  private static List<Attr> attributes(String pattern) {
    List<Attr> found = Odesign.attributes(pattern);
    assertFalse(found.isEmpty(), pattern);
    return found;
  }

  /** The services by name. Names are unique, so no call depends on Sirius's choice of overload. */
  private static Map<String, Method> services() throws ReflectiveOperationException {
    Map<String, Method> services = new TreeMap<>();
    for (Element extension : Odesign.all(Odesign.ROOT, "ownedJavaExtensions").toList()) {
      Class<?> type = Class.forName(extension.getAttribute("qualifiedClassName"));
      assertNotNull(type.getConstructor().newInstance());
      for (Method method : type.getDeclaredMethods()) {
        if (Modifier.isPublic(method.getModifiers())) {
          assertNull(services.put(method.getName(), method), method.getName());
        }
      }
    }
    return services;
  }

  @Test
  void everyClassExists() {
    List<EClass> named = new ArrayList<>();
    for (Attr attribute : attributes(".*::.*")) {
      Pattern.compile("\\w+::\\w+")
          .matcher(attribute.getValue())
          .results()
          .forEach(name -> named.add(Odesign.type(name.group())));
    }
    assertTrue(named.contains(Odesign.type("workflow::Step")));
  }

  @Test
  void everyPartThatAToolAddsCanBeMade() {
    for (Attr call : attributes("aql:.*\\('\\w+'\\)")) {
      String name = call.getValue().split("'")[1];
      boolean ofSite = Set.of("Environment", "LoadCase").contains(name);
      assertFalse(Odesign.type((ofSite ? "environment::" : "turbine::") + name).isAbstract(), name);
    }
  }

  @Test
  void everyFeatureExistsOnTheClassThatIsAskedForIt() {
    for (Attr expression : attributes("feature:.*")) {
      List<EClass> types = Odesign.selfTypes(expression);
      assertFalse(types.isEmpty(), expression.toString());
      for (EClass type : types) {
        EStructuralFeature feature =
            type.getEStructuralFeature(expression.getValue().substring("feature:".length()));
        assertNotNull(feature, expression + " on " + type.getName());
        if (expression.getName().equals("semanticCandidatesExpression")) {
          assertEquals(
              Odesign.type(expression.getOwnerElement().getAttribute("domainClass")),
              ((EReference) feature).getEReferenceType());
        }
      }
    }
  }

  @Test
  void everyServiceExistsAndTakesWhatItIsGivenAndNoneIsUnused() throws Exception {
    Map<String, Method> services = services();
    Set<String> called = new TreeSet<>();
    for (Attr expression : attributes("aql:.*")) {
      for (MatchResult call : CALL.matcher(expression.getValue()).results().toList()) {
        Method service = services.get(call.group(2));
        assertNotNull(service, expression.toString());
        called.add(service.getName());
        int arguments = call.group(3).isEmpty() ? 0 : call.group(3).split(",").length;
        assertEquals(1 + arguments, service.getParameterCount(), expression.toString());
        if (call.group(1).equals("self")) {
          for (EClass type : Odesign.selfTypes(expression)) {
            assertTrue(
                service.getParameterTypes()[0].isAssignableFrom(type.getInstanceClass()),
                expression + " on " + type.getName());
          }
        }
      }
    }
    assertEquals(services.keySet(), called);
  }

  @Test
  void everyLinkLeadsSomewhere() {
    for (Attr links : attributes("//@.*")) {
      assertFalse(Odesign.resolve(links.getValue()).isEmpty());
    }
  }

  @Test
  void everyIconExists() {
    for (Attr icon : attributes("/org\\..*")) {
      String[] path = icon.getValue().split("/", 3);
      assertNotNull(Platform.getBundle(path[1]).getEntry(path[2]), icon.getValue());
    }
  }

  @Test
  void noMappingIsLeftToSiriussOwnDeletingOrPasting() {
    Odesign.all(Odesign.ROOT, "*")
        .filter(element -> element.getTagName().endsWith("Mappings"))
        .forEach(
            mapping ->
                assertTrue(
                    mapping.hasAttribute("deletionDescription")
                        && mapping.hasAttribute("pasteDescriptions"),
                    mapping.getAttribute("name")));
  }

  @Test
  void theMenuOpensEachDiagram() {
    assertEquals(
        Stream.of(Diagram.values()).map(Diagram::description).toList(),
        values(Odesign.ROOT, "ownedRepresentations", "name"));
    assertEquals(
        Stream.of(Diagram.values()).map(Diagram::name).toList(),
        values(Odesign.read("plugin.xml"), "parameter", "value"));
  }

  @Test
  void theClassesOfTheExtensionsExist() throws Exception {
    Element extensions = Odesign.read("plugin.xml");
    List<String> names = new ArrayList<>(values(extensions, "*", "class"));
    names.addAll(values(extensions, "*", "defaultHandler"));
    assertEquals(3, names.size());
    for (String name : names) {
      assertNotNull(Class.forName(name).getConstructor());
    }
  }

  private static List<String> values(Element root, String tag, String attribute) {
    return Odesign.all(root, tag)
        .filter(element -> element.hasAttribute(attribute))
        .map(element -> element.getAttribute(attribute))
        .toList();
  }
}
