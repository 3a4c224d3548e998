<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>tide-client</artifactId>
  <version>${revision}</version>
  <name>Tide Client</name>
  <url>https://example.org/tide</url>
  <licenses>
    <license><name>BSD 2-Clause</name></license>
  </licenses>
  <properties>
    <revision>2.1</revision>
    <harbours>Brest,Cork,Dover</harbours>
  </properties>
</project>
