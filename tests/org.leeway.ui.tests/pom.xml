<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.leeway</groupId>
    <artifactId>tests</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.leeway.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <!-- Only to come after it in a parallel build. -->
  <dependencies>
    <dependency>
      <groupId>org.leeway</groupId>
      <artifactId>org.leeway.product</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <!-- The tests run beside the UI thread, as a user does, so that dialogs and drags work. -->
          <useUIThread>false</useUIThread>
          <product>org.leeway.ui.product</product>
          <application>org.leeway.ui.application</application>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <!-- The tests see the bundles that the product has. -->
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.leeway.platform.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.leeway.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.leeway.sirius.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
