<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.stqp</groupId>
    <artifactId>stqp-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>stqp-solvers</artifactId>
  <description>Exact and local solvers.</description>

  <properties>
    <!-- These tests spend their time in hot loops. -->
    <test.jvm>-XX:+UseSerialGC</test.jvm>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.stqp</groupId>
      <artifactId>stqp-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.stqp</groupId>
      <artifactId>stqp-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
