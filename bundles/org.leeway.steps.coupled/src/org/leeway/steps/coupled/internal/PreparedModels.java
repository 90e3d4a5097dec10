package org.leeway.steps.coupled.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leeway.coupled.internal.model.CoupledModel;
import org.leeway.coupled.internal.model.PreparedRotor;
import org.leeway.model.environment.Environment;
import org.leeway.model.turbine.Turbine;
import org.leeway.simulation.SimulationException;

/**
 * The turbines that were last prepared, by their content: a run whose variables change only the
 * support reuses the rotor, and an edit of a model or a data file is never missed. Thread-safe.
 */
final class PreparedModels {
  private final Recent<PreparedRotor> rotors = new Recent<>();
  private final Recent<CoupledModel> turbines = new Recent<>();

  CoupledModel of(Turbine turbine, Environment site, double towerStiffness, double towerMass) {
    require(turbine.getRotor() != null, "rotor");
    require(turbine.getNacelle() != null, "nacelle");
    require(turbine.getControl() != null, "controller");
    List<Object> rotorKey = new ArrayList<>(List.of(site.getAirDensity()));
    describe(turbine.getRotor(), rotorKey);
    describe(turbine.getNacelle(), rotorKey);
    describe(turbine.getControl(), rotorKey);
    RotorFiles.paths(turbine.getRotor()).forEach(file -> rotorKey.add(stamp(file)));
    PreparedRotor rotor = rotors.get(rotorKey, () -> Rotors.prepare(turbine, site));
    List<Object> key =
        new ArrayList<>(
            List.of(
                rotor, towerStiffness, towerMass, site.getWaterDepth(), site.getWaterDensity()));

    describe(turbine.getTower(), key);
    if (turbine.getFoundation() != null) {
      describe(turbine.getFoundation(), key);
    }
    return turbines.get(
        key,
        () ->
            CoupledModel.of(
                rotor,
                Foundations.tower(turbine, site, towerStiffness, towerMass),
                Foundations.foundation(turbine, site)));
  }

  private static void require(boolean present, String part) {
    if (!present) {
      throw new SimulationException("The turbine has no " + part + ". Add one to simulate it.");
    }
  }

  private static void describe(EObject element, List<Object> key) {
    key.add(element.eClass());
    for (EAttribute attribute : element.eClass().getEAllAttributes()) {
      key.add(String.valueOf(element.eGet(attribute)));
    }
    element.eCrossReferences().forEach(target -> describe(target, key));
    element.eContents().forEach(child -> describe(child, key));
    key.add(element.eContents().size());
  }

  private static Object stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return List.of(file, attributes.size(), attributes.lastModifiedTime());
    } catch (IOException missing) {
      // Reading it says what is wrong.
      return file;
    }
  }

  /** The few values that were last asked for. Two threads may make the same one, alike. */
  private static final class Recent<T> {
    private static final int MOST = 12;

    private final Map<List<Object>, T> values =
        Collections.synchronizedMap(new LinkedHashMap<>(MOST, 0.75f, true));

    T get(List<Object> key, Supplier<T> maker) {
      T known = values.get(key);
      if (known != null) {
        return known;
      }
      T made = maker.get();
      synchronized (values) {
        values.put(key, made);
        if (values.size() > MOST) {
          values.remove(values.keySet().iterator().next());
        }
      }
      return made;
    }
  }
}
