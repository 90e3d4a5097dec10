package org.leeway.diagram.internal.layout;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leeway.model.base.Element;
import org.leeway.model.workflow.Study;

/**
 * The places of steps and notes. Immutable.
 *
 * @param places by id, in the order of the ids
 */
public record Layout(Map<String, Place> places) {
  /** The layout that places nothing. */
  public static final Layout EMPTY = new Layout(Map.of());

  /** Copies and sorts the places. */
  public Layout {
    places = Collections.unmodifiableMap(new TreeMap<>(places));
  }

  /** The elements of a study that need a place: its steps, then its notes. */
  public static List<Element> placeable(Study study) {
    return Stream.<Element>concat(study.getSteps().stream(), study.getNotes().stream()).toList();
  }

  /** An element's id, or a stand-in if it was made in code and has not been given one yet. */
  public static String key(Element element) {
    if (element.getId() != null) {
      return element.getId();
    }
    EObject parent = element.eContainer();
    return "#" + (parent == null ? 0 : parent.eContents().indexOf(element));
  }

  /** The place of an element. */
  public Optional<Place> of(Element element) {
    return of(key(element));
  }

  /** The place of the element with an id. */
  public Optional<Place> of(String id) {
    return places.containsKey(id) ? Optional.of(places.get(id)) : Optional.empty();
  }

  /** This layout with one element placed. */
  public Layout with(Element element, Place place) {
    return with(new Layout(Map.of(key(element), place)));
  }

  /** This layout with the places of another added, or put in place of its own. */
  public Layout with(Layout other) {
    Map<String, Place> joined = new TreeMap<>(places);
    joined.putAll(other.places);
    return new Layout(joined);
  }

  /** The places of just these elements. */
  public Layout only(Collection<? extends Element> elements) {
    Map<String, Place> kept = new TreeMap<>(places);
    kept.keySet().retainAll(new HashSet<>(elements.stream().map(Layout::key).toList()));
    return new Layout(kept);
  }

  /** Every place moved by the same amount. */
  public Layout movedBy(double dx, double dy) {
    Map<String, Place> moved = new TreeMap<>();
    places.forEach((id, place) -> moved.put(id, place.movedBy(dx, dy)));
    return new Layout(moved);
  }
}
