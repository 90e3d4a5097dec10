<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>leeway-example</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Leeway's update site. This is where a checkout builds it; -Dleeway.site=URL names another. -->
    <leeway.site>file:${maven.multiModuleProjectDirectory}/../../releng/org.leeway.product/target/repository</leeway.site>
  </properties>

  <modules>
    <module>com.example.leeway</module>
    <module>com.example.leeway.feature</module>
    <module>site</module>
  </modules>

  <repositories>
    <repository>
      <id>leeway</id>
      <layout>p2</layout>
      <url>${leeway.site}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <!-- Turns each @Component into a service. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-ds-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <enabled>true</enabled>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- Leeway's bundles are in no Maven repository, so do not look for them there. -->
          <skipPomGeneration>true</skipPomGeneration>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
