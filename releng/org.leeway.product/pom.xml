<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.leeway</groupId>
    <artifactId>leeway</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.leeway.product</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- Plug-in authors build against this site alone. -->
          <includeAllDependencies>true</includeAllDependencies>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <formats>
            <linux>tar.gz</linux>
            <macosx>tar.gz</macosx>
            <win32>zip</win32>
          </formats>
        </configuration>
        <executions>
          <execution>
            <id>products</id>
            <goals>
              <goal>materialize-products</goal>
            </goals>
          </execution>
          <execution>
            <id>archives</id>
            <phase>${archives.phase}</phase>
            <goals>
              <goal>archive-products</goal>
            </goals>
            <configuration>
              <!-- GNU tar warns of it for every file. -->
              <storeCreationTime>false</storeCreationTime>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
