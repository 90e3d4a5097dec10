<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.leeway</groupId>
    <artifactId>leeway</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.leeway.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <configuration>
          <!-- The welcome page lists whatever studies it finds here. -->
          <additionalFileSets>
            <fileSet>
              <directory>${maven.multiModuleProjectDirectory}/examples</directory>
              <prefix>examples/</prefix>
              <excludes>
                <exclude>*/results/**</exclude>
                <exclude>**/.leeway-cache/**</exclude>
              </excludes>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
