package org.leeway.model.internal.file;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.model.internal.Trees;
import org.leeway.model.io.ModelFileException;

/**
 * Reads and writes versions of a file that lie in no folder, such as those that git hands to a
 * merge. Their links are never followed, and are written back as they were spelled.
 */
public final class Detached {
  /** Relative, so links are not made absolute; with no extension, so no link can name it. */
  private static final URI NOWHERE = URI.createURI("detached");

  private static final String BEFORE = "<before>";
  private static final String AT_END = "<at end>";
  private static final String AFTER = "<after>";

  private Detached() {}

  /** Reads an element of a kind into a resource of its own. Missing ids stay missing. */
  public static EObject read(byte[] bytes, EClass kind) throws ModelFileException {
    XmlElement root = XmlParser.parse(NOWHERE, TextDecoder.decode(NOWHERE, bytes));
    Migrations.upgrade(root);
    EObject object = ModelReader.readAsTyped(NOWHERE, root, kind);
    newResource().getContents().add(object);
    return object;
  }

  /** A resource to hold a version. */
  public static Resource newResource() {
    return new ModelResource(NOWHERE);
  }

  /** One element of a resource, as {@link #read} reads it. */
  public static byte[] write(EObject part) throws ModelFileException {
    return ModelWriter.writePart(part.eResource(), part).getBytes(StandardCharsets.UTF_8);
  }

  /** The stand-in for the target of a link in a resource. */
  public static EObject proxy(Resource from, EReference link, String text)
      throws ModelFileException {
    InternalEObject proxy = (InternalEObject) EcoreUtil.create(link.getEReferenceType());
    proxy.eSetProxyURI(LinkText.parse(from.getURI(), text, 0));
    return proxy;
  }

  /** The features of a class that files hold, in their order. */
  public static List<EStructuralFeature> features(EClass type) {
    return XmiNames.features(type);
  }

  /** A feature's name in files: in the singular if it is a list. */
  public static String name(EStructuralFeature feature) {
    return XmiNames.of(feature);
  }

  /** An object's comments, by a key for where they stand that is the same in every version. */
  public static Map<String, List<String>> comments(EObject object) {
    Origin origin = Origin.find(object).orElseGet(Origin::new);
    Map<String, List<String>> comments = new LinkedHashMap<>();
    comments.put(BEFORE, origin.commentsBefore);
    comments.put(AT_END, origin.commentsAtEnd);
    comments.put(AFTER, origin.commentsAfter);
    for (Origin.PropertyComment comment : origin.propertyComments) {
      comments
          .computeIfAbsent(key(object, comment.feature(), comment.index()), k -> new ArrayList<>())
          .add(comment.text());
    }
    comments.values().removeIf(List::isEmpty);
    return comments;
  }

  /** Gives an object its {@link #comments}. Those before a link that is gone go to its end. */
  public static void setComments(EObject object, Map<String, List<String>> comments) {
    Map<String, List<String>> left = new LinkedHashMap<>(comments);
    Origin origin = Origin.of(object);
    origin.commentsBefore = left.getOrDefault(BEFORE, List.of());
    origin.commentsAfter = left.getOrDefault(AFTER, List.of());
    left.keySet().removeAll(List.of(BEFORE, AFTER));
    for (EStructuralFeature feature : features(object.eClass())) {
      for (int index = 0; index < Math.max(1, links(object, feature).size()); index++) {
        String key = key(object, feature, index);
        for (String text : left.getOrDefault(key, List.of())) {
          origin.propertyComments.add(new Origin.PropertyComment(feature, index, text));
        }
        left.remove(key);
      }
    }
    origin.commentsAtEnd = left.values().stream().flatMap(List::stream).toList();
  }

  private static String key(EObject object, EStructuralFeature feature, int index) {
    List<EObject> links = links(object, feature);
    return feature.getName()
        + (index < links.size() ? " " + LinkText.of(links.get(index), object.eResource()) : "");
  }

  private static List<EObject> links(EObject object, EStructuralFeature feature) {
    return feature instanceof EReference link && link.isMany() && !link.isContainment()
        ? Trees.values(object, link, false)
        : List.of();
  }
}
