<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:leeway:base" class="org.leeway.model.base.BasePackage" genModel="model/base.genmodel"/>
    <package uri="urn:leeway:environment" class="org.leeway.model.environment.EnvironmentPackage" genModel="model/environment.genmodel"/>
    <package uri="urn:leeway:turbine" class="org.leeway.model.turbine.TurbinePackage" genModel="model/turbine.genmodel"/>
    <package uri="urn:leeway:uncertainty" class="org.leeway.model.uncertainty.UncertaintyPackage" genModel="model/uncertainty.genmodel"/>
    <package uri="urn:leeway:workflow" class="org.leeway.model.workflow.WorkflowPackage" genModel="model/workflow.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="leeway" class="org.leeway.model.internal.file.ModelResourceFactory"/>
  </extension>
</plugin>
