<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.leeway</groupId>
    <artifactId>tests</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.leeway.product.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <!-- Only to come after them in a parallel build. -->
  <dependencies>
    <dependency>
      <groupId>org.leeway</groupId>
      <artifactId>org.leeway.product</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.leeway</groupId>
      <artifactId>org.leeway.probe</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
