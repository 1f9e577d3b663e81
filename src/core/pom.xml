<?xml version="1.0" encoding="UTF-8"?>
<!-- What dependents of the library jar see. The main build fills in the versions and installs it; it builds nothing. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.proxyline</groupId>
  <artifactId>proxyline-core</artifactId>
  <version>${project.version}</version>
  <name>Proxyline Core</name>
  <description>Exact, checked representative proxy voting, as a plain Java library.</description>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>${jspecify.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.core</artifactId>
      <version>${sat4j.version}</version>
    </dependency>
  </dependencies>
</project>
