package org.leeway.engine.internal.plan;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.formula.FormulaWarning;
import org.leeway.model.workflow.Parameter;
import org.leeway.model.workflow.Study;
import org.leeway.step.ParameterValue;

/** Reads a study's parameters, with the values that override them. */
final class ParameterReader {
  private static final String VALUE = "value";

  private final Study study;
  private final Findings findings;
  private final Map<String, EObject> byName = new HashMap<>();
  private final Map<String, Formula> formulas = new LinkedHashMap<>();

  private ParameterReader(Study study, Findings findings) {
    this.study = study;
    this.findings = findings;
  }

  /** Empty if a parameter has no value; the findings then say why. */
  static Optional<Parameters> read(Study study, Map<String, String> overrides, Findings findings) {
    if (study.getParameters().stream().anyMatch(findings::hasErrorIn)) {
      return Optional.empty();
    }
    ParameterReader reader = new ParameterReader(study, findings);
    return reader
        .asWritten()
        .flatMap(written -> reader.overridden(written, overrides))
        .filter(reader::allFinite);
  }

  private Optional<Parameters> asWritten() {
    for (Parameter parameter : study.getParameters()) {
      byName.put(parameter.getName(), parameter);
      formulas.put(parameter.getName(), Formula.parse(parameter.getValue()));
    }
    try {
      return Optional.of(new Parameters(formulas, Map.of()));
    } catch (FormulaException fault) {
      findings.error(named(fault.term().orElse("")), VALUE, fault.column(), fault.reason());
      return Optional.empty();
    }
  }

  private Optional<Parameters> overridden(Parameters written, Map<String, String> overrides) {
    Parameters current = written;
    for (Map.Entry<String, String> override : overrides.entrySet()) {
      String name = override.getKey();
      String refusal = "Cannot set " + name + " to \"" + override.getValue() + "\". ";
      try {
        formulas.put(name, Formula.parse(override.getValue()));
        current = new Parameters(formulas, Map.of());
        Parameters.requireDimension(current.get(name), written.get(name).unit(), 0);
      } catch (FormulaException fault) {
        findings.error(named(name), "", 0, refusal + fault.reason());
        return Optional.empty();
      } catch (BadText fault) {
        findings.error(named(name), "", 0, refusal + fault.reason);
        return Optional.empty();
      }
    }
    return Optional.of(current);
  }

  private boolean allFinite(Parameters parameters) {
    boolean finite = true;
    for (Map.Entry<String, Formula> entry : formulas.entrySet()) {
      EObject parameter = named(entry.getKey());
      ParameterValue value = parameters.get(entry.getKey());
      if (!Double.isFinite(value.si())) {
        findings.error(
            parameter,
            VALUE,
            0,
            entry.getValue() + " is no finite number. Look for a division by 0 or a bad root.");
        finite = false;
      }
      for (FormulaWarning doubt : parameters.compile(entry.getValue()).warnings()) {
        if (doubt.term().isEmpty()) {
          findings.warning(parameter, VALUE, doubt.column(), doubt.reason());
        }
      }
    }
    return finite;
  }

  private EObject named(String name) {
    return byName.getOrDefault(name, study);
  }
}
