package org.leeway.presentation.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Series;
import org.w3c.dom.Document;

class ChartTest {
  private static final ChartLook LOOK = ChartLook.of(500, 300);
  private static final int FIRST_COLOUR = 0x0072B2;
  private static final double[] X = {0, 1, 2, 3, 4};

  private static Chart curve(double... y) {
    return Chart.of("Curve", Axis.linear("Thickness", "mm"), Axis.logarithmic("Pf", ""))
        .with(Series.line("Pf", X, y));
  }

  /** The columns of pixels in which the first series is drawn. */
  private static int[] inked(ChartImage image) {
    int[] pixels = image.pixels();
    return IntStream.range(0, pixels.length)
        .filter(index -> (pixels[index] & 0xFFFFFF) == FIRST_COLOUR)
        .map(index -> index % image.width())
        .distinct()
        .sorted()
        .toArray();
  }

  private static int widestGap(Chart chart) throws ChartException {
    int[] columns = inked(ChartImage.of(chart, LOOK, 2));
    return IntStream.range(1, columns.length)
            .map(i -> columns[i] - columns[i - 1])
            .max()
            .orElseThrow()
        / 2;
  }

  @Test
  void aMissingAnswerLeavesAGapAndSoDoesZeroOnALogAxis() throws ChartException {
    assertTrue(widestGap(curve(1e-2, 1e-3, 1e-4, 1e-5, 1e-6)) < 5);
    assertTrue(widestGap(curve(1e-2, 1e-3, Double.NaN, 1e-5, 1e-6)) > 150);
    assertTrue(widestGap(curve(1e-2, 1e-3, 0, 1e-5, 1e-6)) > 150);
  }

  @Test
  void linesBesideGapsAtTheEndsAndAPointBetweenGapsAreDrawn() throws ChartException {
    double none = Double.NaN;
    assertTrue(inked(ChartImage.of(curve(none, 1e-3, 1e-4, 1e-5, none), LOOK, 2)).length > 300);
    assertTrue(inked(ChartImage.of(curve(none, none, 1e-4, none, none), LOOK, 2)).length > 5);
  }

  @Test
  void theTooltipIsThatOfThePointUnderThePointerAtAnyScale() throws ChartException {
    double none = Double.NaN;
    for (int scale : List.of(1, 2)) {
      ChartImage image = ChartImage.of(curve(none, none, none, 6.304e-4, none), LOOK, scale);
      int[] pixels = image.pixels();
      int at =
          IntStream.range(0, pixels.length)
              .filter(i -> (pixels[i] & 0xFFFFFF) == FIRST_COLOUR)
              .findFirst()
              .orElseThrow();
      double x = at % image.width() / (double) scale;
      double y = at / image.width() / (double) scale;
      assertEquals("Thickness (mm): 3\nPf: 6.304e-4", image.tooltipAt(x, y).orElseThrow());
      assertTrue(image.tooltipAt(x - 40, y).isEmpty());
    }
  }

  @Test
  void zoomingHalvesTheDecadesAndNeverBreaksAnAxis() throws ChartException {
    Chart chart = curve(1e-2, 1e-3, 1e-4, 1e-5, 1e-6);
    chart = chart.withAxes(chart.x().between(0, 4), chart.y().between(1e-8, 1));
    Chart zoomed = ChartImage.of(chart, LOOK, 1).zoomedAbout(0, 300, 2);
    assertEquals(2, zoomed.x().upper(), 1e-9);
    assertEquals(1e-8, zoomed.y().lower(), 1e-17);
    assertEquals(1e-4, zoomed.y().upper(), 1e-13);
    for (double factor : List.of(1e3, 1e-3)) {
      for (int turn = 0; turn < 12; turn++) {
        zoomed = ChartImage.of(zoomed, LOOK, 1).zoomedAbout(250, 150, factor);
      }
      assertTrue(zoomed.y().lower() > 0 && zoomed.y().lower() < zoomed.y().upper());
    }
  }

  @Test
  void awkwardDataStillGivesAPicture() throws Exception {
    double none = Double.NaN;
    List<Chart> charts =
        List.of(
            curve(none, none, none, none, none),
            curve(1, 1, 1, 1, 1),
            curve(Double.MIN_VALUE, 1e-310, 1e300, Double.POSITIVE_INFINITY, -1),
            Chart.of("", Axis.whole(""), Axis.linear("", "")),
            Chart.of("", Axis.categories("", List.of("a", "a")), Axis.linear("", ""))
                .with(Series.bars("", new double[] {0, none})));
    for (Chart chart : charts) {
      assertFalse(ChartSvg.of(chart, LOOK, "").contains("NaN"));
      byte[] png = ChartImage.of(chart, ChartLook.of(0, 0), 2).png();
      assertEquals(80, ImageIO.read(new ByteArrayInputStream(png)).getWidth());
    }
  }

  @Test
  void inkIsLightOnADarkGround() throws ChartException {
    int[] pixels = ChartImage.of(curve(1, 2, 3, 4, 5), LOOK.on(0x2b2d31), 2).pixels();
    assertEquals(0x2d, Arrays.stream(pixels).map(rgb -> rgb >> 8 & 0xFF).min().orElseThrow());
    assertTrue(Arrays.stream(pixels).filter(rgb -> (rgb >> 16 & 0xFF) > 0xD0).count() > 300);
  }

  @Test
  void svgIsWellFormedInAnyLocaleAndKeepsTextAsText() throws Exception {
    String name = "</svg><script>&\"β\u0001";
    Chart chart =
        Chart.of(name, Axis.categories(name, List.of(name)), Axis.linear("Share", "%"))
            .with(Series.bars(name, new double[] {0.5}));
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      byte[] svg = ChartSvg.of(chart, LOOK.titled(), "a-").getBytes(StandardCharsets.UTF_8);
      Document parsed =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(svg));
      String text = parsed.getDocumentElement().getTextContent();
      assertEquals(0, parsed.getElementsByTagName("script").getLength());
      assertTrue(
          text.contains("</svg><script>&\"β") && text.contains("Share (%)") && text.contains("0.5"),
          text);
      assertFalse(text.contains("0,5"));
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void seriesThatDoNotFitAreRefusedWhenTheyAreDefined() {
    assertThrows(IllegalArgumentException.class, () -> Series.line("", X, new double[2]));
    assertThrows(IllegalArgumentException.class, () -> Series.histogram("", X, X));
    assertThrows(IllegalArgumentException.class, () -> curve(X).with(Series.bars("", X)));
  }
}
