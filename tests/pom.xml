<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.leeway</groupId>
    <artifactId>leeway</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <properties>
    <compiler.settings>${lint.directory}/ecj-tests.properties</compiler.settings>
  </properties>

  <modules>
    <module>org.leeway.testing</module>
    <module>org.leeway.parallel.tests</module>
    <module>org.leeway.units.tests</module>
    <module>org.leeway.formula.tests</module>
    <module>org.leeway.probability.tests</module>
    <module>org.leeway.reliability.tests</module>
    <module>org.leeway.model.tests</module>
    <module>org.leeway.step.tests</module>
    <module>org.leeway.engine.tests</module>
    <module>org.leeway.cli.tests</module>
    <module>org.leeway.steps.tests</module>
    <module>org.leeway.product.tests</module>
    <module>org.leeway.ui.tests</module>
    <module>org.leeway.edit.tests</module>
    <module>org.leeway.diagram.tests</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <trimStackTrace>false</trimStackTrace>
          <systemProperties>
            <java.awt.headless>true</java.awt.headless>
            <leeway.checkout>${maven.multiModuleProjectDirectory}</leeway.checkout>
          </systemProperties>
          <bundleStartLevel>
            <bundle>
              <id>org.apache.felix.scr</id>
              <level>2</level>
              <autoStart>true</autoStart>
            </bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
