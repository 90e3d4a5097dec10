package org.leeway.ui.models.internal.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.model.turbine.Can;
import org.leeway.model.turbine.Floater;
import org.leeway.model.turbine.Tube;
import org.leeway.model.turbine.Turbine;

/**
 * An outline or line of a drawing.
 *
 * @param element the part that it shows
 * @param points x downwind and z upwards of each point in turn, in metres
 */
public record Shape(EObject element, Style style, double[] points) {
  /** How a shape is drawn. */
  public enum Style {
    SOLID,
    /** An outline whose size the model does not give. */
    SYMBOL,
    MOORING,
    POINT
  }

  /** The least or greatest x, for an axis of 0, or z, for 1. */
  public DoubleSummaryStatistics extent(int axis) {
    return IntStream.range(0, points.length / 2)
        .mapToDouble(at -> points[2 * at + axis])
        .summaryStatistics();
  }

  /** Whether the shape shows an object, a part of it, or something that is made of it. */
  boolean shows(EObject object) {
    EObject home = element.eContainer();
    boolean inherits =
        element instanceof Can can
            && can.getMaterial() == null
            && home instanceof Tube tube
            && tube.getMaterial() == object;
    return !(object instanceof Turbine)
        && (EcoreUtil.isAncestor(object, element)
            || element.eCrossReferences().contains(object)
            || inherits
            || !(element instanceof Floater) && EcoreUtil.isAncestor(element, object));
  }
}
