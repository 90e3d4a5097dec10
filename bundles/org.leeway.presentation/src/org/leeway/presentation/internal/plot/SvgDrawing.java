package org.leeway.presentation.internal.plot;

import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.io.StringWriter;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.apache.batik.svggen.SVGIDGenerator;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.presentation.Chart;
import org.leeway.presentation.output.ChartLook;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Draws a chart into an SVG element with Batik. */
public final class SvgDrawing {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";

  /** Beyond this the points lie too close to be picked, and would only swell the file. */
  private static final int MOST_TOOLTIPS = 400;

  private SvgDrawing() {}

  /** One at a time, since Batik shares its number formats between all drawings. */
  public static synchronized String of(Chart chart, ChartLook look, String idPrefix) {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      SVGGraphics2D graphics = new SVGGraphics2D(context(document, idPrefix), false);
      graphics.setSVGCanvasSize(new Dimension(look.width(), look.height()));
      Drawing drawing = Drawing.draw(chart, look, graphics);
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + look.width() + " " + look.height());
      // Batik gives this element the same id in every drawing.
      ((Element) root.getElementsByTagName("defs").item(0)).removeAttribute("id");
      root.setAttribute("role", "img");
      root.setAttribute("aria-label", Labels.plain(chart.title()));
      addTooltips(drawing, root);
      StringWriter text = new StringWriter();
      graphics.stream(root, text, false, false);
      // Batik starts with a DOCTYPE that names a remote DTD, and indents deeply.
      String svg = text.toString();
      return svg.substring(svg.indexOf("<svg")).replaceAll("\\R\\s*(/?>)", "$1");
    } catch (ParserConfigurationException | SVGGraphics2DIOException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static SVGGeneratorContext context(Document document, String idPrefix) {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(2);
    context.setIDGenerator(
        new SVGIDGenerator() {
          @Override
          public String generateID(@Nullable String kind) {
            return idPrefix + super.generateID(kind);
          }
        });
    return context;
  }

  private static void addTooltips(Drawing drawing, Element root) {
    List<Drawing.Spot> spots = drawing.spots();
    if (spots.size() > MOST_TOOLTIPS) {
      return;
    }
    Document document = root.getOwnerDocument();
    Element group = document.createElementNS(NAMESPACE, "g");
    group.setAttribute("fill", "none");
    group.setAttribute("stroke", "none");
    group.setAttribute("pointer-events", "all");
    for (Drawing.Spot spot : spots) {
      Rectangle2D box = spot.box();
      Element target = document.createElementNS(NAMESPACE, "rect");
      target.setAttribute("x", Long.toString(Math.round(box.getX())));
      target.setAttribute("y", Long.toString(Math.round(box.getY())));
      target.setAttribute("width", Long.toString(Math.round(box.getWidth())));
      target.setAttribute("height", Long.toString(Math.round(box.getHeight())));
      Element title = document.createElementNS(NAMESPACE, "title");
      title.setTextContent(drawing.tooltip(spot));
      target.appendChild(title);
      group.appendChild(target);
    }
    root.appendChild(group);
  }
}
