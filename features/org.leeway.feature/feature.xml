<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.leeway.feature" label="Leeway" version="1.0.0.qualifier" provider-name="Leeway">
  <description>Structural reliability of offshore wind turbines.</description>
  <!-- Kernels -->
  <plugin id="org.leeway.parallel" version="0.0.0"/>
  <plugin id="org.leeway.units" version="0.0.0"/>
  <plugin id="org.leeway.formula" version="0.0.0"/>
  <plugin id="org.leeway.probability" version="0.0.0"/>
  <plugin id="org.leeway.chaos" version="0.0.0"/>
  <plugin id="org.leeway.sensitivity" version="0.0.0"/>
  <plugin id="org.leeway.linear" version="0.0.0"/>
  <plugin id="org.leeway.kriging" version="0.0.0"/>
  <plugin id="org.leeway.design" version="0.0.0"/>
  <plugin id="org.leeway.reliability" version="0.0.0"/>
  <plugin id="org.leeway.series" version="0.0.0"/>
  <plugin id="org.leeway.fatigue" version="0.0.0"/>
  <plugin id="org.leeway.stress" version="0.0.0"/>
  <plugin id="org.leeway.readers" version="0.0.0"/>
  <plugin id="org.leeway.fitting" version="0.0.0"/>
  <plugin id="org.leeway.rare" version="0.0.0"/>
  <plugin id="org.leeway.active" version="0.0.0"/>
  <plugin id="org.leeway.structure" version="0.0.0"/>
  <plugin id="org.leeway.support" version="0.0.0"/>
  <plugin id="org.leeway.site" version="0.0.0"/>
  <plugin id="org.leeway.calibration" version="0.0.0"/>
  <plugin id="org.leeway.optimisation" version="0.0.0"/>
  <plugin id="org.leeway.slurm" version="0.0.0"/>
  <plugin id="org.leeway.openfast" version="0.0.0"/>
  <plugin id="org.leeway.coupled" version="0.0.0"/>

  <!-- Models -->
  <plugin id="org.leeway.model" version="0.0.0"/>
  <plugin id="org.leeway.merge" version="0.0.0"/>

  <!-- Engine and step API -->
  <plugin id="org.leeway.step" version="0.0.0"/>
  <plugin id="org.leeway.engine" version="0.0.0"/>

  <!-- Steps -->
  <plugin id="org.leeway.ports" version="0.0.0"/>
  <plugin id="org.leeway.simulation" version="0.0.0"/>
  <plugin id="org.leeway.steps.data" version="0.0.0"/>
  <plugin id="org.leeway.steps.fitting" version="0.0.0"/>
  <plugin id="org.leeway.steps.problem" version="0.0.0"/>
  <plugin id="org.leeway.steps.form" version="0.0.0"/>
  <plugin id="org.leeway.steps.chaos" version="0.0.0"/>
  <plugin id="org.leeway.steps.sensitivity" version="0.0.0"/>
  <plugin id="org.leeway.steps.design" version="0.0.0"/>
  <plugin id="org.leeway.steps.sampling" version="0.0.0"/>
  <plugin id="org.leeway.steps.kriging" version="0.0.0"/>
  <plugin id="org.leeway.steps.rare" version="0.0.0"/>
  <plugin id="org.leeway.steps.active" version="0.0.0"/>
  <plugin id="org.leeway.steps.auto" version="0.0.0"/>
  <plugin id="org.leeway.steps.assessment" version="0.0.0"/>
  <plugin id="org.leeway.steps.sweep" version="0.0.0"/>
  <plugin id="org.leeway.steps.simulation" version="0.0.0"/>
  <plugin id="org.leeway.steps.effects" version="0.0.0"/>
  <plugin id="org.leeway.steps.checks" version="0.0.0"/>
  <plugin id="org.leeway.steps.site" version="0.0.0"/>
  <plugin id="org.leeway.steps.calibration" version="0.0.0"/>
  <plugin id="org.leeway.steps.optimisation" version="0.0.0"/>
  <plugin id="org.leeway.steps.cases" version="0.0.0"/>
  <plugin id="org.leeway.steps.openfast" version="0.0.0"/>
  <plugin id="org.leeway.steps.coupled" version="0.0.0"/>

  <!-- Front ends -->
  <plugin id="org.leeway.cli" version="0.0.0"/>
  <plugin id="org.leeway.git" version="0.0.0"/>
  <plugin id="org.leeway.install" version="0.0.0"/>
  <plugin id="org.leeway.edit" version="0.0.0"/>
  <plugin id="org.leeway.diagram" version="0.0.0"/>
  <plugin id="org.leeway.ui" version="0.0.0"/>
  <plugin id="org.leeway.ui.forms" version="0.0.0"/>
  <plugin id="org.leeway.ui.git" version="0.0.0"/>
  <plugin id="org.leeway.ui.models" version="0.0.0"/>
  <plugin id="org.leeway.ui.workflow" version="0.0.0"/>
  <plugin id="org.leeway.presentation" version="0.0.0"/>
  <plugin id="org.leeway.views.assessment" version="0.0.0"/>
  <plugin id="org.leeway.views.form" version="0.0.0"/>
  <plugin id="org.leeway.views.sensitivity" version="0.0.0"/>
  <plugin id="org.leeway.views.fitting" version="0.0.0"/>
  <plugin id="org.leeway.views.table" version="0.0.0"/>
  <plugin id="org.leeway.views.sampling" version="0.0.0"/>
  <plugin id="org.leeway.views.kriging" version="0.0.0"/>
  <plugin id="org.leeway.views.rare" version="0.0.0"/>
  <plugin id="org.leeway.views.active" version="0.0.0"/>
  <plugin id="org.leeway.views.sweep" version="0.0.0"/>
  <plugin id="org.leeway.views.problem" version="0.0.0"/>
  <plugin id="org.leeway.views.simulation" version="0.0.0"/>
  <plugin id="org.leeway.views.effects" version="0.0.0"/>
  <plugin id="org.leeway.report" version="0.0.0"/>
  <plugin id="org.leeway.ui.results" version="0.0.0"/>
  <plugin id="org.leeway.views.calibration" version="0.0.0"/>
  <plugin id="org.leeway.views.optimisation" version="0.0.0"/>
  <plugin id="org.leeway.ui.runs" version="0.0.0"/>
  <plugin id="org.leeway.views.cases" version="0.0.0"/>
</feature>
