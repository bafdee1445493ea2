<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mes</groupId>
    <artifactId>mes</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>mes-coupling</artifactId>
  <description>The built-in coupling units</description>
  <dependencies>
    <dependency>
      <groupId>org.mes</groupId>
      <artifactId>mes-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
