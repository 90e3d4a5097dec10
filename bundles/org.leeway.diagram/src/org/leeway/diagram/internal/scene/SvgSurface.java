package org.leeway.diagram.internal.scene;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.leeway.model.workflow.Step;

/** Draws a diagram as SVG in which texts stay texts, and users' texts never become markup. */
public final class SvgSurface implements Surface {
  private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  private final StringBuilder svg = new StringBuilder();

  private SvgSurface() {}

  /** One {@code svg} element with the whole of a diagram, on white. */
  public static String draw(Diagram diagram, Function<Step, Badge> badges) {
    Box page = Painter.page(diagram);
    SvgSurface surface = new SvgSurface();
    surface.open(page, "Workflow of " + Objects.toString(diagram.study().getName(), "a study"));
    surface.fill(new Shape.Rounded(page, 0), Ink.PAPER);
    new Painter(diagram, badges).paint(surface, page);
    return surface.svg + "</svg>\n";
  }

  @Override
  public void fill(Shape shape, Ink ink) {
    svg.append(start(shape)).append(attribute("fill", colour(ink))).append("/>\n");
  }

  @Override
  public void stroke(Shape shape, Ink ink, double width, boolean dashed) {
    svg.append(start(shape)).append(attribute("fill", "none"));
    svg.append(attribute("stroke", colour(ink))).append(attribute("stroke-width", width));
    svg.append(dashed ? attribute("stroke-dasharray", "5 5") : "").append("/>\n");
  }

  @Override
  public void text(String line, Spot anchor, boolean flushRight, Lettering lettering, Ink ink) {
    svg.append("<text").append(attribute("x", anchor.x())).append(attribute("y", anchor.y()));
    svg.append(attribute("font-size", lettering.size())).append(attribute("fill", colour(ink)));
    svg.append(lettering.isBold() ? attribute("font-weight", "bold") : "");
    svg.append(flushRight ? attribute("text-anchor", "end") : "");
    svg.append('>').append(escaped(line)).append("</text>\n");
  }

  @Override
  public void group(String title, Runnable parts) {
    svg.append("<g><title>").append(escaped(title)).append("</title>\n");
    parts.run();
    svg.append("</g>\n");
  }

  private void open(Box page, String title) {
    String view =
        String.join(
            " ", number(page.x()), number(page.y()), number(page.width()), number(page.height()));
    svg.append("<svg").append(attribute("xmlns", "http://www.w3.org/2000/svg"));
    svg.append(attribute("viewBox", view));
    svg.append(attribute("width", page.width())).append(attribute("height", page.height()));
    svg.append(attribute("role", "img")).append(attribute("aria-label", title));
    svg.append(attribute("font-family", "system-ui, Segoe UI, Helvetica, Arial, sans-serif"));
    svg.append(attribute("stroke-linecap", "round")).append(attribute("stroke-linejoin", "round"));
    svg.append(">\n");
  }

  private static String start(Shape shape) {
    if (shape instanceof Shape.Rounded rounded) {
      Box box = rounded.box();
      return ("<rect" + attribute("x", box.x()) + attribute("y", box.y()))
          + (attribute("width", box.width()) + attribute("height", box.height()))
          + attribute("rx", rounded.radius());
    } else if (shape instanceof Shape.Lines lines) {
      return path(lines.points(), " L", lines.closed() ? " Z" : "");
    }
    return path(((Shape.Curves) shape).points(), " C", "");
  }

  private static String path(List<Spot> points, String command, String end) {
    List<String> pairs = points.stream().map(p -> number(p.x()) + "," + number(p.y())).toList();
    String rest = pairs.stream().skip(1).collect(Collectors.joining(" "));
    return "<path" + attribute("d", "M" + pairs.get(0) + command + rest + end);
  }

  private static String attribute(String name, double value) {
    return attribute(name, number(value));
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + escaped(value) + '"';
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  private static String colour(Ink ink) {
    return String.format(Locale.ROOT, "#%06x", ink.rgb());
  }

  private static String escaped(String text) {
    return NOT_IN_XML
        .matcher(text)
        .replaceAll(" ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
