package org.leeway.steps.data.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.series.Channel;
import org.leeway.series.ChannelTable;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesFiles;
import org.leeway.series.SeriesReader;
import org.leeway.step.Output;
import org.leeway.step.ParameterValue;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.Versions;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Reads a table through whichever installed reader knows the file. */
@Component
public final class TableFileStep implements StepType {
  private static final SettingSpec<Path> FILE =
      SettingSpec.file("file", "File", "A table or series in any format that leeway stats reads.");
  private static final SettingSpec<String> COLUMN =
      SettingSpec.text("column", "In the file", "The column's name, as leeway stats shows it.");
  private static final SettingSpec<String> NAME =
      SettingSpec.text("name", "Name", "A new name, such as one that formulas can use.").optional();
  private static final SettingSpec<String> UNIT =
      SettingSpec.text(
              "unit",
              "Unit",
              "The unit of the file's numbers, if it names none; - for a pure number.")
          .optional();
  private static final SettingSpec<List<SettingValues>> COLUMNS =
      SettingSpec.table(
          "columns", "Columns", "The columns to read; all if none is given.", COLUMN, NAME, UNIT);
  private static final SettingSpec<List<ParameterValue>> MISSING =
      SettingSpec.numbers(
              "missing",
              "Missing-value codes",
              "Numbers that stand for a missing value, as the file writes them.")
          .optional();
  private static final Output<DataTable> TABLE =
      Output.of("table", Ports.TABLE, "The columns, in SI units.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.table-file", "Table file")
          .category("Data")
          .help(
              "Reads columns of numbers from a file: CSV, TSV, xlsx, NDBC, OpenFAST, TurbSim, HAWC2"
                  + " or a plug-in's format. They are converted from the file's units to SI, and"
                  + " dates to seconds since 1970.")
          .settings(FILE, COLUMNS, MISSING)
          .outputs(TABLE)
          .build();

  /** As read, in SI, in the result, in the store and in the view. */
  private static final int BYTES_A_VALUE = 100;

  private final List<SeriesReader> readers = new CopyOnWriteArrayList<>();

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addReader(SeriesReader reader) {
    readers.add(reader);
  }

  void removeReader(SeriesReader reader) {
    readers.remove(reader);
  }

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public String externalVersions() {
    return String.join(
        ", ",
        readers.stream()
            .map(reader -> Versions.of(reader.getClass()))
            .distinct()
            .sorted()
            .toList());
  }

  @Override
  public void check(StepSetup setup) {
    List<SettingValues> rows = setup.get(COLUMNS);
    Set<String> names = new HashSet<>();
    for (int row = 0; row < rows.size(); row++) {
      if (!names.add(nameOf(rows.get(row)))) {
        throw new StepException(
            "Two columns would be named \"" + nameOf(rows.get(row)) + "\". Rename one.",
            Place.of(COLUMNS, row, NAME));
      }
      try {
        rows.get(row).find(UNIT).ifPresent(FileUnit::of);
      } catch (UnitException unknown) {
        throw new StepException(String.valueOf(unknown.getMessage()), Place.of(COLUMNS, row, UNIT));
      }
    }
    if (setup.find(MISSING).orElse(List.of()).stream()
        .anyMatch(code -> !code.unit().equals(Unit.ONE))) {
      throw new StepException("Write the codes without a unit, as in -999.", Place.of(MISSING));
    }
  }

  @Override
  public StepResult run(StepContext context) {
    List<SettingValues> chosen = context.get(COLUMNS);
    ChannelTable read;
    try {
      read =
          SeriesFiles.of(readers)
              .read(
                  context.get(FILE), chosen.stream().map(row -> row.get(COLUMN).strip()).toList());
    } catch (SeriesException fault) {
      throw new StepException(fault.getMessage(), Place.of(FILE));
    }
    long values = (long) read.rows() * read.channels().size();
    if (values > Runtime.getRuntime().maxMemory() / BYTES_A_VALUE) {
      throw new StepException(
          "Its "
              + values
              + " values need more memory. Choose fewer columns, or give more with LEEWAY_OPTS=-Xmx8g.",
          Place.of(FILE));
    }
    StepResult.Builder result = StepResult.builder("org.leeway.table");
    read.warnings().forEach(result::warning);
    DataTable table = DataTable.of(chosen.isEmpty() ? all(read, context) : chosen(read, context));
    if (table.columns().isEmpty()) {
      throw new StepException(
          "No column has a unit that Leeway knows. Choose columns and give their units.",
          Place.of(COLUMNS));
    }
    int columns = table.columns().size();
    return result
        .headline(table.rows() + " rows of " + columns + (columns == 1 ? " column" : " columns"))
        .data(Data.builder().put("rows", table.rows()).putAll(table.toData()).build())
        .output(TABLE, table)
        .build();
  }

  private static List<Column> all(ChannelTable read, StepContext context) {
    List<Column> columns = new ArrayList<>();
    for (Channel channel : read.channels()) {
      try {
        columns.add(column(channel.name(), channel, FileUnit.of(channel.unit()), context));
      } catch (UnitException unknown) {
        context.warn(
            unknownUnit(channel) + " It is left out. To read it, choose it and give its unit.",
            Place.of(COLUMNS));
      }
    }
    return columns;
  }

  private static List<Column> chosen(ChannelTable read, StepContext context) {
    List<Column> columns = new ArrayList<>();
    for (SettingValues row : context.get(COLUMNS)) {
      Channel channel = read.find(row.get(COLUMN).strip()).orElseThrow();
      Place place = Place.of(COLUMNS, columns.size(), UNIT);
      String unit = row.find(UNIT).orElse(channel.unit()).strip();
      if (!channel.unit().isEmpty() && !unit.equals(channel.unit())) {
        context.warn(
            ("The file gives \"" + channel.name() + "\" in " + channel.unit())
                + (", but its numbers are taken to be in " + unit + "."),
            place);
      }
      try {
        columns.add(column(nameOf(row), channel, FileUnit.of(unit), context));
      } catch (UnitException unknown) {
        throw new StepException(unknownUnit(channel) + " Give its unit.", place);
      }
    }
    return columns;
  }

  private static Column column(String name, Channel channel, FileUnit unit, StepContext context) {
    double[] values = channel.values();
    for (ParameterValue code : context.find(MISSING).orElse(List.of())) {
      Arrays.setAll(values, row -> values[row] == code.si() ? Double.NaN : values[row]);
    }
    return Column.of(name, unit.shown(), Arrays.stream(values).map(unit.toSi()).toArray());
  }

  private static String unknownUnit(Channel channel) {
    return "\""
        + channel.name()
        + "\" is in \""
        + channel.unit()
        + "\", a unit that Leeway does not know.";
  }

  private static String nameOf(SettingValues row) {
    return row.find(NAME).orElse(row.get(COLUMN)).strip();
  }
}
