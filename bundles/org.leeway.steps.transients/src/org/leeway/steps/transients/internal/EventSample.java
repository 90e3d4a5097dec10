package org.leeway.steps.transients.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leeway.fitting.Sample;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;
import org.leeway.probability.StandardNormal;
import org.leeway.site.Sector;
import org.leeway.site.SiteNames;
import org.leeway.step.data.Data;
import org.leeway.transients.internal.LoadDrivers;
import org.leeway.units.Unit;

/** Random states of all sectors, and the statistics of an event's loads in them. */
final class EventSample {
  private static final double Z = StandardNormal.quantile(0.975);

  private final JointDistribution layout;
  private final double[][] u;
  private final double[][] x;
  private final double[] sectors;
  private final long[] seeds;

  /** Each sample has a stream of its own, so that more of them begin with the same runs. */
  EventSample(List<Sector> all, int count, long seed) {
    layout = all.get(0).joint();
    u = new double[layout.dimension()][count];
    x = new double[layout.dimension()][count];
    sectors = new double[count];
    seeds = new long[count];
    double total = all.stream().mapToDouble(Sector::probability).sum();
    for (int k = 0; k < count; k++) {
      RandomStream stream = RandomStream.of(seed, k);
      seeds[k] = 1 + (long) (stream.nextOpenUniform() * (Integer.MAX_VALUE - 1));
      double left = total * stream.nextOpenUniform();
      int sector = 0;
      while (sector < all.size() - 1 && left > all.get(sector).probability()) {
        left -= all.get(sector++).probability();
      }
      sectors[k] = sector + 1;
      double[] standard =
          DoubleStream.generate(stream::nextStandardNormal).limit(u.length).toArray();
      double[] point = new double[u.length];
      all.get(sector).joint().toPhysical(standard, point);
      for (int i = 0; i < u.length; i++) {
        u[i][k] = standard[i];
        x[i][k] = point[i];
      }
    }
  }

  Map<String, Double> state(int sample) {
    return Conditions.of(
        layout.names(), Arrays.stream(x).mapToDouble(column -> column[sample]).toArray());
  }

  long seed(int sample) {
    return seeds[sample];
  }

  double[] windSpeeds() {
    return x[layout.indexOf(SiteNames.WIND_SPEED)].clone();
  }

  DataTable table() {
    List<Column> columns = new ArrayList<>();
    layout
        .variables()
        .forEach(each -> columns.add(Column.of(each.name(), each.unit(), x[columns.size()])));
    if (!layout.names().contains("sector")) {
      columns.add(Column.of("sector", Unit.ONE, sectors));
    }
    return DataTable.of(columns);
  }

  /** The loads' statistics, their mean excess over the reference's, and what drives the highest. */
  Data summary(double[] loads, double[] reference, Predicate<String> active) {
    double[] sound = Arrays.stream(loads).filter(Double::isFinite).toArray();
    double[] excess =
        IntStream.range(0, loads.length)
            .mapToDouble(k -> loads[k] - reference[k])
            .filter(Double::isFinite)
            .toArray();
    Data.Builder data = Data.builder().put("runs", sound.length).put("values", loads);
    if (sound.length < 2 || excess.length < 2) {
      return data.build();
    }
    Sample sample = Sample.of(sound);
    Sample paired = Sample.of(excess);
    double error = Z * paired.sd() / Math.sqrt(excess.length - 1);
    int[] varying =
        IntStream.range(0, u.length)
            .filter(i -> !layout.variable(i).isConstant() && active.test(layout.names().get(i)))
            .toArray();
    LoadDrivers drivers =
        LoadDrivers.of(Arrays.stream(varying).mapToObj(i -> u[i]).toArray(double[][]::new), loads);
    return data.put("mean", sample.mean())
        .put("median", sample.quantile(0.5))
        .put("fractile_90", sound.length < 10 ? Double.NaN : sample.quantile(0.9))
        .put("fractile_99", sound.length < 100 ? Double.NaN : sample.quantile(0.99))
        .put("largest", sample.max())
        .put("excess", paired.mean())
        .put("excess_lower", paired.mean() - error)
        .put("excess_upper", paired.mean() + error)
        .putTexts("drivers", Arrays.stream(varying).mapToObj(layout.names()::get).toList())
        .put("direction", drivers.direction())
        .put("direction_error", drivers.errors())
        .build();
  }
}
