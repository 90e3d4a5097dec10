package org.leeway.views.effects.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Each channel against time, and its spectrum. */
@Component
public final class TimeSeriesView implements ResultView {
  @Override
  public String label() {
    return "Time series";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.time-series");
  }

  @Override
  public List<Section> sections(StepResult result) {
    List<Section> sections = new ArrayList<>();
    for (Data channel : result.data().objects("channels")) {
      String name = channel.text("name");
      Unit unit = Unit.parse(channel.text("unit"));
      double[] values = Arrays.stream(channel.numbers("values")).map(unit::fromSi).toArray();
      boolean thinned = values.length < result.data().count("rows");
      sections.add(
          Chart.of(name, Axis.linear("Time", "s"), Axis.linear(name, unit.symbol()))
              .with(Series.line(name, channel.numbers("times"), values))
              .withNote(thinned ? "Thinned to the highest and lowest value of each stretch." : ""));
      if (channel.has("density") && Arrays.stream(channel.numbers("density")).sum() > 0) {
        sections.add(spectrum(channel, unit));
      }
    }
    return sections;
  }

  private static Chart spectrum(Data channel, Unit unit) {
    double[] density =
        Arrays.stream(channel.numbers("density"))
            .skip(1)
            .map(unit::fromSi)
            .map(unit::fromSi)
            .toArray();
    double[] frequencies = new double[density.length];
    Arrays.setAll(frequencies, k -> (k + 1) * channel.number("frequency_step"));
    String squared = unit.symbol().isEmpty() ? "1" : "(" + unit.symbol() + ")²";
    return Chart.of(
            "Spectrum of " + channel.text("name"),
            Axis.logarithmic("Frequency", "Hz"),
            Axis.logarithmic("Density", squared + "/Hz"))
        .with(Series.line("Density", frequencies, density))
        .withNote("One-sided, by Welch's method with Hann windows.");
  }
}
