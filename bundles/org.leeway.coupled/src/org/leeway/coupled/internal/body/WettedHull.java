package org.leeway.coupled.internal.body;

import java.util.ArrayList;
import java.util.List;
import org.leeway.coupled.internal.field.Diffraction;
import org.leeway.coupled.internal.field.Synthesis;
import org.leeway.coupled.internal.field.WaveTrain.Wave;
import org.leeway.coupled.internal.model.FoundationDesign;
import org.leeway.coupled.internal.model.FoundationDesign.Column;
import org.leeway.coupled.internal.model.FoundationDesign.Pontoon;
import org.leeway.coupled.internal.model.FoundationDesign.Wetted;
import org.leeway.structure.internal.Hull;
import org.leeway.structure.internal.Support;

/**
 * A hull cut into pieces, each of which feels the undisturbed waves where it lies. The pontoons get
 * what the columns leave of the hull's volume and added mass, so the two always agree. Immutable.
 */
public final class WettedHull {
  private static final int PONTOON_PIECES = 6;

  /** Where drag acts: across a column, or along one direction. */
  final List<Obstacle> columnDrag = new ArrayList<>();

  final List<Obstacle> faceDrag = new ArrayList<>();

  /** The columns at the still water level, with their drag per length. */
  final List<Obstacle> waterline = new ArrayList<>();

  private final Wetted shape;
  private final List<Slice> slices = new ArrayList<>();
  private final List<Box> boxes = new ArrayList<>();
  private final List<Double> waterlineRadii = new ArrayList<>();
  private final List<Keel> keels = new ArrayList<>();
  private final double keelShare;

  /**
   * A place with its drag over the speed squared, and the row of {@link Small#along} for a face.
   */
  record Obstacle(double[] point, double drag, double[] along) {}

  /** A length of column, and how much its section grows over it. */
  private record Slice(double[] point, double radius, double volume, double growth) {}

  private record Keel(double[] point, double area, double addedMass) {}

  /** A length of pontoon, with the displaced mass and the added masses across it and upwards. */
  private record Box(double[] point, double[] normal, double mass, double across, double up) {}

  /** Cuts a hull up. */
  public WettedHull(FoundationDesign.Floating floater) {
    shape = floater.wetted();
    shape.columns().forEach(this::addColumn);
    double columns = slices.stream().mapToDouble(Slice::volume).sum();
    double keelMass = keels.stream().mapToDouble(Keel::addedMass).sum();
    double[][] added = floater.hull().addedMass();
    int count = shape.pontoons().size();
    keelShare = count == 0 ? added[2][2] / keelMass : Math.min(1, added[2][2] / keelMass);
    double sideways = added[0][0] - shape.addedMassCoefficient() * shape.density() * columns;
    for (Pontoon pontoon : shape.pontoons()) {
      addPontoon(
          pontoon,
          (floater.hull().volume() - columns) / count,
          2 * sideways / count,
          (added[2][2] - keelShare * keelMass) / count);
    }
  }

  /** Adds to the first six series a wave's forces and moments, other than drag. */
  void addForces(Wave wave, double cos, double sin, Synthesis synthesis) {
    Forces forces = new Forces(wave, cos, sin, synthesis);
    double frequency = wave.frequency();
    double radius = 0;
    double[] scattering = {1, 0};
    for (Slice slice : slices) {
      if (slice.radius != radius) {
        radius = slice.radius;
        scattering = Diffraction.inertiaFactor(wave.number() * radius);
      }
      double z = slice.point[2];
      double mass = shape.density() * (1 + shape.addedMassCoefficient()) * slice.volume;
      double push = mass * frequency * wave.horizontal(z);
      forces.moveTo(slice.point);
      forces.add(cos, sin, 0, -push * scattering[1], push * scattering[0]);
      if (slice.growth != 0) {
        forces.add(0, 0, 1, shape.density() * wave.pressure(z) * slice.growth, 0);
      }
    }
    for (Keel keel : keels) {
      double pressure = shape.density() * wave.pressure(keel.point[2]) * keel.area;
      double lifting = keelShare * keel.addedMass * frequency * wave.vertical(keel.point[2]);
      forces.moveTo(keel.point);
      forces.add(0, 0, 1, pressure - lifting, 0);
    }
    for (Box box : boxes) {
      double push = frequency * wave.horizontal(box.point[2]);
      double across = box.across * (cos * box.normal[0] + sin * box.normal[1]);
      forces.moveTo(box.point);
      forces.add(
          box.mass * cos + across * box.normal[0],
          box.mass * sin + across * box.normal[1],
          0,
          0,
          push);
      forces.add(0, 0, 1, -(box.mass + box.up) * frequency * wave.vertical(box.point[2]), 0);
    }
  }

  /** The mean drift force of a wave over its amplitude squared, with each column by itself. */
  double drift(Wave wave) {
    double sum = 0;
    for (double radius : waterlineRadii) {
      sum += radius * Diffraction.drift(wave.number() * radius);
    }
    return shape.density() * Support.GRAVITY * sum;
  }

  private void addColumn(Column column) {
    double bottom = -shape.draft();
    double keelDiameter = column.sections().get(0).bottomDiameter();
    double[] keel = {column.x(), column.y(), bottom};
    double area = PileLoads.area(keelDiameter);
    keels.add(new Keel(keel, area, shape.density() * area * keelDiameter / 3));
    faceDrag.add(face(keel, shape.heaveDrag() * area, 0, 0, 1));
    for (Hull.Section section : column.sections()) {
      if (bottom < 0) {
        addSection(column, section, bottom);
      }
      bottom += section.length();
    }
  }

  private void addSection(Column column, Hull.Section section, double bottom) {
    double top = Math.min(0, bottom + section.length());
    double taper = (section.topDiameter() - section.bottomDiameter()) / section.length();
    int count = top - bottom > 30 ? 6 : top - bottom > 10 ? 4 : 3;
    for (double[] place : Quadrature.towards(bottom, top, count + 2)) {
      double diameter = section.bottomDiameter() + taper * (place[0] - bottom);
      slices.add(
          new Slice(
              new double[] {column.x(), column.y(), place[0]},
              diameter / 2,
              PileLoads.area(diameter) * place[1],
              Math.PI / 2 * diameter * taper * place[1]));
    }
    for (double[] place : Quadrature.between(bottom, top, count)) {
      double diameter = section.bottomDiameter() + taper * (place[0] - bottom);
      double[] point = {column.x(), column.y(), place[0]};
      columnDrag.add(face(point, shape.columnDrag() * diameter * place[1], 0, 0, 0));
    }
    if (top == 0) {
      double diameter = section.bottomDiameter() - taper * bottom;
      double[] point = {column.x(), column.y(), 0};
      waterline.add(face(point, shape.columnDrag() * diameter, 0, 0, 0));
      waterlineRadii.add(diameter / 2);
    }
  }

  private void addPontoon(Pontoon pontoon, double volume, double across, double up) {
    double cos = StrictMath.cos(pontoon.heading());
    double sin = StrictMath.sin(pontoon.heading());
    double z = pontoon.height() / 2 - shape.draft();
    double length = pontoon.outer() - pontoon.inner();
    for (double[] place : Quadrature.between(pontoon.inner(), pontoon.outer(), PONTOON_PIECES)) {
      double share = place[1] / length;
      boxes.add(
          new Box(
              new double[] {place[0] * cos, place[0] * sin, z},
              new double[] {-sin, cos},
              share * shape.density() * volume,
              share * across,
              share * up));
    }
    for (double[] place : Quadrature.between(pontoon.inner(), pontoon.outer(), 2)) {
      double[] point = {place[0] * cos, place[0] * sin, z};
      double plan = volume / pontoon.height() * place[1] / length;
      faceDrag.add(face(point, shape.pontoonDrag() * pontoon.height() * place[1], -sin, cos, 0));
      faceDrag.add(face(point, shape.heaveDrag() * plan, 0, 0, 1));
    }
  }

  private Obstacle face(double[] point, double dragArea, double x, double y, double z) {
    return new Obstacle(point, 0.5 * shape.density() * dragArea, Small.along(point, x, y, z));
  }

  /** Sums the forces of one wave about the origin. */
  private static final class Forces {
    private final Wave wave;
    private final double cos;
    private final double sin;
    private final Synthesis synthesis;
    private double[] point = new double[3];
    private Wave local;

    Forces(Wave wave, double cos, double sin, Synthesis synthesis) {
      this.wave = wave;
      this.cos = cos;
      this.sin = sin;
      this.synthesis = synthesis;
      local = wave;
    }

    void moveTo(double[] next) {
      if (next[0] != point[0] || next[1] != point[1]) {
        local = wave.at(next[0] * cos + next[1] * sin);
      }
      point = next;
    }

    /** A force along a vector, times a complex factor on the surface's elevation there. */
    void add(double x, double y, double z, double re, double im) {
      double[] along = Small.along(point, x, y, z);
      for (int i = 0; i < 6; i++) {
        local.addTo(synthesis, i, along[i] * re, along[i] * im);
      }
    }
  }
}
