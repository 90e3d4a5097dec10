package org.leeway.steps.site.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.site.Sector;
import org.leeway.site.SiteModel;
import org.leeway.site.SiteNames;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;

/** The parts of results that several of the site steps share. */
final class SiteData {
  static final String MODEL_TYPE = "org.leeway.site-model";

  private SiteData() {}

  /** The variables, and each sector with its laws. */
  static Data model(SiteModel site) {
    List<Data> variables =
        IntStream.range(0, site.dimension()).mapToObj(i -> variable(site, i).build()).toList();
    List<Data> sectors = new ArrayList<>();
    for (Sector sector : site.sectors()) {
      Data.Builder laws = Data.builder();
      sector.joint().variables().forEach(each -> laws.put(each.name(), each.spec().toString()));
      sectors.add(
          Data.builder()
              .put("name", sector.name())
              .put("probability", sector.probability())
              .put("laws", laws.build())
              .build());
    }
    return Data.builder()
        .put("state_duration", site.stateDuration())
        .put("record_length", site.recordLength().orElse(Double.NaN))
        .putObjects("variables", variables)
        .putObjects("sectors", sectors)
        .build();
  }

  static Data.Builder variable(SiteModel site, int index) {
    return Data.builder()
        .put("name", site.names().get(index))
        .put("unit", site.units().get(index).symbol());
  }

  static String headline(SiteModel site) {
    return count(site.dimension(), "variable")
        + (site.sectors().size() > 1 ? " in " + count(site.sectors().size(), "sector") : "");
  }

  static String text(double si, Unit unit) {
    return Double.isNaN(si)
        ? NumberText.NONE
        : (NumberText.of(unit.fromSi(si), 4) + " " + unit.symbol()).strip();
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /**
   * A table of states, numbered from 1 in its first column.
   *
   * @param units of the columns that are not among the {@link SiteNames}
   */
  static DataTable table(
      String counter, List<Map<String, Double>> states, Map<String, Unit> units) {
    List<Column> columns = new ArrayList<>();
    columns.add(
        Column.of(
            counter, Unit.ONE, IntStream.rangeClosed(1, states.size()).asDoubleStream().toArray()));
    for (String name :
        states.stream().flatMap(state -> state.keySet().stream()).distinct().toList()) {
      Unit unit = units.getOrDefault(name, SiteNames.unit(name));
      columns.add(
          Column.of(
              name,
              unit.dimension().equals(Dimension.ANGLE) ? Unit.parse("deg") : unit,
              states.stream()
                  .mapToDouble(state -> state.getOrDefault(name, Double.NaN))
                  .toArray()));
    }
    return DataTable.of(columns);
  }

  static Map<String, Unit> units(SiteModel site) {
    Map<String, Unit> units = new HashMap<>();
    IntStream.range(0, site.dimension())
        .forEach(i -> units.put(site.names().get(i), site.units().get(i)));
    return units;
  }

  static StepResult.Builder tableResult(DataTable table, Output<DataTable> port) {
    return StepResult.builder("org.leeway.table")
        .headline(count(table.rows(), "state"))
        .data(Data.builder().put("rows", table.rows()).putAll(table.toData()).build())
        .output(port, table);
  }
}
