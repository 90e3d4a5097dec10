package org.leeway.steps.site.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.RecordColumn;
import org.leeway.model.environment.SiteRecord;
import org.leeway.model.io.ModelFiles;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.series.Channel;
import org.leeway.series.ChannelTable;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesFiles;
import org.leeway.site.Bearings;
import org.leeway.site.FitPlan;
import org.leeway.site.SiteNames;
import org.leeway.site.StateRecord;
import org.leeway.site.internal.summary.Headings;
import org.leeway.step.Input;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;

/** Finds the columns that a fit takes, in the wired table or in the record of an environment. */
final class RecordColumns {
  private static final String AUTO = "auto";
  private static final double HOUR = 3600;

  static final Input<DataTable> TABLE =
      Input.of("table", Ports.TABLE, "The record, a state a row, in the order of time.").optional();
  static final SettingSpec<Environment> ENVIRONMENT =
      SettingSpec.element(
              "environment",
              "Environment",
              "Gives the record if no table is wired, and the wind profile and any sectors.",
              Environment.class)
          .optional();
  private static final SettingSpec<String> COLUMN =
      SettingSpec.text("column", "Column", "Its name in the table.");
  private static final SettingSpec<String> QUANTITY =
      SettingSpec.choice(
          "quantity",
          "Quantity",
          "What it holds; auto knows the usual headings, such as Hs or WSPD.",
          Stream.concat(Stream.of(AUTO), SiteNames.ALL.stream()).toList());
  private static final SettingSpec<String> FAMILY =
      SettingSpec.choice("family", "Family", "Its law in the conditional model.", FitPlan.FAMILIES);
  private static final SettingSpec<String> GIVEN =
      SettingSpec.text(
              "given", "Given", "The quantity of a row above on which it depends, or none.")
          .optional();
  static final SettingSpec<List<SettingValues>> COLUMNS =
      SettingSpec.table(
          "columns",
          "Columns",
          "The columns to fit. Without any, all those of the environment's record.",
          COLUMN,
          QUANTITY,
          FAMILY,
          GIVEN);
  static final SettingSpec<Double> DURATION =
      SettingSpec.number(
              "state-duration",
              "State duration",
              "How long a state of the wired table lasts; 1 h if blank.")
          .withUnit("h")
          .within(Range.above(0))
          .optional();
  static final SettingSpec<Double> HEIGHT =
      SettingSpec.number(
              "wind-height",
              "Height of the wind",
              "Where the wired table's wind was measured; at the hub if blank.")
          .withUnit("m")
          .within(Range.above(0))
          .optional();
  static final SettingSpec<Double> AVERAGING =
      SettingSpec.number(
              "wind-averaging",
              "Averaging time of the wind",
              "That of the wired table's wind; 10 min, which needs no conversion, if blank.")
          .withUnit("min")
          .within(Range.above(0))
          .optional();

  final Map<String, String> families = new HashMap<>();
  final Map<String, String> parents = new HashMap<>();
  final List<String> warnings = new ArrayList<>();

  private final StepContext context;
  private final Map<String, String> declared = new LinkedHashMap<>();
  private final Map<String, double[]> columns = new LinkedHashMap<>();
  private final Optional<SiteRecord> source;
  private final DataTable table;

  RecordColumns(StepContext context, SeriesFiles files) {
    this.context = context;
    source = context.isWired(TABLE) ? Optional.empty() : recordOf(context);
    table = source.isPresent() ? read(source.get(), files) : context.input(TABLE);
    List<SettingValues> rows = context.get(COLUMNS);
    if (rows.isEmpty()) {
      declared.forEach(
          (column, quantity) ->
              add(table.column(column, Place.of(ENVIRONMENT)), quantity, Place.of(ENVIRONMENT)));
    }
    for (int row = 0; row < rows.size(); row++) {
      SettingValues cells = rows.get(row);
      Column column = table.column(cells.get(COLUMN).strip(), Place.of(COLUMNS, row, COLUMN));
      Place place = Place.of(COLUMNS, row, QUANTITY);
      String quantity =
          cells.get(QUANTITY).equals(AUTO) ? guess(column.name(), place) : cells.get(QUANTITY);
      add(column, quantity, place);
      String variable =
          quantity.equals(SiteNames.WAVE_BEARING) ? SiteNames.WAVE_DIRECTION : quantity;
      families.put(variable, cells.get(FAMILY));
      cells.find(GIVEN).ifPresent(parent -> parents.put(variable, parent.strip()));
    }
  }

  static void check(StepSetup setup) {
    if (setup.isWired(TABLE) && setup.get(COLUMNS).isEmpty()) {
      throw new StepException("Name the columns to fit.", Place.of(COLUMNS));
    }
    if (setup.isWired(TABLE)
        && setup.find(HubWind.HUB_HEIGHT).isPresent()
        && setup.find(HEIGHT).isEmpty()) {
      throw new StepException(
          "Say at what height the table's wind was measured, so that it can be taken to the hub.",
          Place.of(HEIGHT));
    }
    if (!setup.isWired(TABLE)) {
      if (recordOf(setup).isEmpty()) {
        throw new StepException(
            "Wire a table, or choose an environment that has a record.", Place.of(ENVIRONMENT));
      }
      Stream.of(DURATION, HEIGHT, AVERAGING)
          .filter(each -> setup.find(each).isPresent())
          .findFirst()
          .ifPresent(
              each -> {
                throw new StepException(
                    "The environment's record states this itself. Leave it blank here.",
                    Place.of(each));
              });
    }
  }

  private static Optional<SiteRecord> recordOf(StepSetup setup) {
    return setup.find(ENVIRONMENT).flatMap(site -> Optional.ofNullable(site.getRecord()));
  }

  /** What the wind speeds are multiplied by. */
  double windFactor() {
    if (!columns.containsKey(SiteNames.WIND_SPEED)) {
      return 1;
    }
    HubWind wind = new HubWind(context, context.find(ENVIRONMENT));
    return source.isPresent()
        ? wind.factor(source.get())
        : wind.factor(
            context.find(HEIGHT).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
            context.find(AVERAGING).orElse(HOUR / 6));
  }

  /** The chain has the usual order, unless the user says what depends on what. */
  StateRecord record(List<Bearings> sectors) {
    Map<String, double[]> chain = new LinkedHashMap<>();
    double factor = windFactor();
    columns.entrySet().stream()
        .sorted(
            Comparator.comparingInt(
                entry -> parents.isEmpty() ? SiteNames.ALL.indexOf(entry.getKey()) : 0))
        .forEach(
            entry ->
                chain.put(
                    entry.getKey(),
                    entry.getKey().equals(SiteNames.WIND_SPEED)
                        ? Arrays.stream(entry.getValue()).map(speed -> factor * speed).toArray()
                        : entry.getValue()));
    Optional<double[]> times =
        table.columns().stream()
            .filter(each -> Headings.isTime(each.name()))
            .filter(each -> each.unit().dimension().equals(Dimension.TIME))
            .findFirst()
            .map(Column::values);
    double duration =
        source.isPresent()
            ? HubWind.stateDuration(source.get())
            : context.find(DURATION).orElse(HOUR);
    return StateRecord.of(chain, times, duration, sectors);
  }

  boolean hasDirection() {
    return columns.containsKey(SiteNames.WIND_DIRECTION);
  }

  private String guess(String column, Place place) {
    return Optional.ofNullable(declared.get(column))
        .or(() -> Headings.quantity(column))
        .orElseThrow(
            () ->
                new StepException(
                    "The heading \""
                        + column
                        + "\" does not tell what the column holds. Choose its quantity.",
                    place));
  }

  private void add(Column column, String quantity, Place place) {
    Unit expected = SiteNames.unit(quantity);
    if (!column.unit().dimension().equals(expected.dimension())) {
      if (!column.unit().equals(Unit.ONE) || !SiteNames.isMagnitude(quantity)) {
        throw new StepException(
            "\""
                + column.name()
                + "\" is in "
                + (column.unit().equals(Unit.ONE) ? "no unit" : column.unit().symbol())
                + ", which does not suit "
                + quantity
                + ". Give it its unit, or choose another quantity.",
            place);
      }
      warnings.add(
          "\""
              + column.name()
              + "\" has no unit, and is taken to be in "
              + expected.symbol()
              + ".");
    }
    if (columns.containsKey(quantity)) {
      throw new StepException(
          "Two columns hold " + quantity + ". Leave one out, or choose another quantity.", place);
    }
    columns.put(quantity, column.values());
  }

  private DataTable read(SiteRecord record, SeriesFiles files) {
    record
        .getColumns()
        .forEach(each -> declared.put(each.getName(), HubWind.nameOf(each.getQuantity())));
    Path file =
        ModelFiles.resolve(record, record.getFile())
            .orElseThrow(
                () ->
                    new StepException(
                        "Save the model, so that the path of its record has a start.",
                        Place.of(record, "file")));
    List<Column> read = new ArrayList<>();
    try {
      ChannelTable channels = files.read(file, declared.keySet());
      warnings.addAll(channels.warnings());
      for (RecordColumn column : record.getColumns()) {
        read.add(
            column(
                channels.find(column.getName()).orElseThrow(),
                Objects.toString(column.getUnit(), ""),
                Place.of(column, "unit")));
      }
    } catch (SeriesException fault) {
      throw new StepException(fault.getMessage(), Place.of(record, "file"));
    }
    try {
      files.read(file, List.of()).channels().stream()
          .filter(each -> Headings.isTime(each.name()) && each.unit().equals("s"))
          .findFirst()
          .ifPresent(times -> read.add(column(times, "", Place.STEP)));
    } catch (SeriesException elsewhere) {
      warnings.add(
          "The record's times could not be read, so each row counts as one state's duration. "
              + elsewhere.getMessage());
    }
    return DataTable.of(read);
  }

  private static Column column(Channel channel, String givenUnit, Place place) {
    try {
      Unit unit =
          Unit.parse((givenUnit.isBlank() ? channel.unit() : givenUnit).replace("degT", "deg"));
      return Column.of(
          channel.name(), unit, Arrays.stream(channel.values()).map(unit::toSi).toArray());
    } catch (UnitException unknown) {
      throw new StepException(
          "\""
              + channel.name()
              + "\" is in \""
              + channel.unit()
              + "\", which Leeway does not know. Give its unit.",
          place);
    }
  }
}
