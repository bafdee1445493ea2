<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mes</groupId>
    <artifactId>mes</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>mes-power</artifactId>
  <description>AC power networks</description>
  <dependencies>
    <dependency>
      <groupId>org.mes</groupId>
      <artifactId>mes-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mes</groupId>
      <artifactId>mes-io</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mes</groupId>
      <artifactId>mes-solver</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mes</groupId>
      <artifactId>mes-solver</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
