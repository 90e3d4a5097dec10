package org.leeway.steps.active.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.leeway.active.ActiveResult;
import org.leeway.active.Call;
import org.leeway.active.Round;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.FailureEvent;
import org.leeway.probability.RandomVariable;
import org.leeway.step.data.Data;

/** A result of active learning as stored data. */
final class ActiveData {
  private ActiveData() {}

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A row for each call. The last column is g, under a name that no variable has. */
  static DataTable table(FailureEvent event, ActiveResult solved) {
    List<Column> columns = new ArrayList<>();
    for (RandomVariable variable : event.problem().distribution().variables()) {
      int index = columns.size();
      double[] values = column(solved.design(), call -> call.x()[index]);
      columns.add(Column.of(variable.name(), variable.unit(), values));
    }
    StringBuilder name = new StringBuilder("g");
    while (event.problem().distribution().names().contains(name.toString())) {
      name.append('_');
    }
    columns.add(Column.of(name.toString(), event.unit(), column(solved.design(), Call::g)));
    return DataTable.of(columns);
  }

  static Data of(ActiveResult solved, DataTable table) {
    List<Call> calls = solved.design();
    return Data.builder()
        .put("cov", solved.cov().orElse(Double.NaN))
        .put("lost_calls", calls.stream().filter(Call::isLost).count())
        .put("unexplored", solved.unexplored().orElse(Double.NaN))
        .put("sampling", solved.sampling().map(ActiveData::word).orElse(""))
        .put("samples", solved.samples())
        .put("kernel", solved.kernel().map(ActiveData::word).orElse(""))
        .put("inflation", solved.inflation().orElse(Double.NaN))
        .put("history", history(solved.history()))
        .put(
            "design",
            Data.builder()
                .putTexts("purpose", calls.stream().map(call -> word(call.purpose())).toList())
                .put("distance", column(calls, Call::distance))
                .putAll(table.toData())
                .build())
        .build();
  }

  private static Data history(List<Round> rounds) {
    return Data.builder()
        .put("calls", column(rounds, Round::calls))
        .put("pf", column(rounds, round -> round.estimate().pf().orElse(Double.NaN)))
        .put("lower", column(rounds, round -> round.estimate().lower()))
        .put("upper", column(rounds, round -> round.estimate().upper()))
        .put("criterion", column(rounds, Round::criterion))
        .build();
  }

  private static <T> double[] column(List<T> rows, ToDoubleFunction<T> value) {
    return rows.stream().mapToDouble(value).toArray();
  }
}
