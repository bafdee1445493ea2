<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mes</groupId>
    <artifactId>mes</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>mes-fluid</artifactId>
  <description>What gas, heat and water networks share</description>
  <dependencies>
    <dependency>
      <groupId>org.mes</groupId>
      <artifactId>mes-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
