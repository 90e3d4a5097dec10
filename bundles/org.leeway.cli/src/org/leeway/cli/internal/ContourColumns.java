package org.leeway.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leeway.series.ChannelStatistics;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesFiles;
import org.leeway.series.SeriesReader;
import org.leeway.site.SiteNames;
import org.leeway.site.internal.summary.Headings;
import org.leeway.units.Dimension;
import org.leeway.units.Quantity;

/** Finds the two columns that {@code leeway contour} names, what they hold, and the times. */
record ContourColumns(
    List<String> names, List<String> quantities, List<String> units, Optional<String> time) {
  private static final String OPTION = "--columns";

  /**
   * A column may be named by its heading, with its unit or not, by a usual name or by its number.
   */
  static ContourColumns find(Path file, List<String> given) {
    if (given.size() != 2) {
      throw BadInput.of(OPTION, "Name two columns, like --columns Hs,Tz.");
    }
    List<ChannelStatistics> all = channels(file, given);
    List<ChannelStatistics> chosen =
        given.stream().map(name -> match(name.strip(), all, file)).toList();
    if (chosen.get(0) == chosen.get(1)) {
      throw BadInput.of(OPTION, "Name two different columns.");
    }
    List<String> quantities =
        List.of(
            quantity(chosen.get(0), SiteNames.WAVE_HEIGHT),
            quantity(chosen.get(1), SiteNames.ZERO_CROSSING_PERIOD));
    return new ContourColumns(
        chosen.stream().map(ChannelStatistics::name).toList(),
        quantities,
        IntStream.range(0, 2).mapToObj(k -> unit(chosen.get(k).unit(), quantities.get(k))).toList(),
        all.stream()
            .filter(each -> Headings.isTime(each.name()) && each.unit().equals("s"))
            .map(ChannelStatistics::name)
            .findFirst());
  }

  /** A fault in a column that is not used must not stop the command. */
  private static List<ChannelStatistics> channels(Path file, List<String> given) {
    SeriesFiles files = SeriesFiles.of(Services.all(SeriesReader.class));
    try {
      return files.summarise(file, List.of()).channels();
    } catch (SeriesException anywhere) {
      try {
        return files.summarise(file, given).channels();
      } catch (SeriesException fault) {
        throw BadInput.of("", anywhere.getMessage());
      }
    }
  }

  /** A heading in capitals spoils its unit. Blank where the file's own will do. */
  private static String unit(String written, String quantity) {
    String usual = SiteNames.unit(quantity).symbol();
    return usual.equalsIgnoreCase(written) && !usual.equals(written) ? usual : "";
  }

  private static ChannelStatistics match(String name, List<ChannelStatistics> all, Path file) {
    List<Predicate<ChannelStatistics>> rules =
        List.of(
            each -> each.name().equals(name),
            each ->
                each.name().equalsIgnoreCase(name)
                    || (each.name() + " (" + each.unit() + ")").equalsIgnoreCase(name),
            each -> String.valueOf(all.indexOf(each) + 1).equals(name),
            each ->
                Headings.quantity(name).isPresent()
                    && Headings.quantity(name).equals(Headings.quantity(each.name())));
    for (Predicate<ChannelStatistics> rule : rules) {
      List<ChannelStatistics> found = all.stream().filter(rule).toList();
      if (found.size() == 1 && !Headings.isTime(found.get(0).name())) {
        return found.get(0);
      }
    }
    throw BadInput.of(
        OPTION,
        file
            + " has no one column of values \""
            + name
            + "\". Its columns are: "
            + all.stream().map(ChannelStatistics::name).collect(Collectors.joining(", "))
            + ".");
  }

  /** By the heading, else by the unit, else by the place in {@code HS,TZ}. */
  private static String quantity(ChannelStatistics column, String byPlace) {
    Optional<Dimension> dimension =
        Quantity.tryParse("1 " + column.unit()).map(one -> one.unit().dimension());
    return Headings.quantity(column.name())
        .or(
            () ->
                Stream.of(
                        SiteNames.WAVE_HEIGHT, SiteNames.ZERO_CROSSING_PERIOD, SiteNames.WIND_SPEED)
                    .filter(name -> dimension.equals(Optional.of(SiteNames.unit(name).dimension())))
                    .findFirst())
        .orElse(byPlace);
  }
}
