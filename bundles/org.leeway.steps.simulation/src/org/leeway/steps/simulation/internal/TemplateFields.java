package org.leeway.steps.simulation.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.leeway.simulation.Condition;
import org.leeway.simulation.RunReducer;
import org.leeway.simulation.RunRequest;
import org.leeway.step.Place;
import org.leeway.step.StepException;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;

/** The conditions that templates add to a source's, and the values that Leeway fills in itself. */
final class TemplateFields {
  private static final String END_TIME = "end_time";
  private static final Map<String, Unit> OWN =
      Map.of(
          Template.SEED,
          Unit.ONE,
          RunReducer.DURATION,
          Unit.si(Dimension.TIME),
          RunRequest.START_UP,
          Unit.si(Dimension.TIME),
          END_TIME,
          Unit.si(Dimension.TIME));

  private final Map<String, Condition> byColumn = new LinkedHashMap<>();

  TemplateFields(List<Condition> given) {
    given.forEach(condition -> byColumn.put(condition.column(), condition));
  }

  /** Reads a template, and takes each new name in it as a condition that every run must have. */
  Template add(String text, String source, Place place) {
    Template template = Template.parse(text, source, place);
    for (Template.Field field : template.fields()) {
      String name = field.name();
      Unit unit = OWN.get(name);
      if (unit == null) {
        unit =
            byColumn
                .computeIfAbsent(
                    name, any -> Condition.of(name, field.unit().symbol(), "value for " + source))
                .unit();
      }
      if (!unit.dimension().equals(field.unit().dimension())) {
        String meant = unit.symbol().isEmpty() ? name : name + " [" + unit.symbol() + "]";
        throw new StepException(
            (source + (text.indexOf('\n') < 0 ? "" : ", line " + field.line()) + ": ")
                + (name + " has another kind of unit elsewhere. Write it like {{" + meant + "}}."),
            place);
      }
    }
    return template;
  }

  List<Condition> conditions() {
    return List.copyOf(byColumn.values());
  }

  /** All that a run's templates may name, but the seed. */
  static Map<String, Double> values(RunRequest request) {
    Map<String, Double> values = new HashMap<>(request.values());
    values.put(END_TIME, SourceSettings.startUpOf(request) + SourceSettings.durationOf(request));
    return values;
  }
}
