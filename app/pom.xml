<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.stqp</groupId>
    <artifactId>stqp-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>stqp-app</artifactId>
  <description>The engine, scenarios, file formats, reports and the command line.</description>

  <properties>
    <module.name>io.stqp.app</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.stqp</groupId>
      <artifactId>stqp-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.stqp</groupId>
      <artifactId>stqp-models-goe</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.stqp</groupId>
      <artifactId>stqp-models-wishart</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.stqp</groupId>
      <artifactId>stqp-solvers</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.stqp</groupId>
      <artifactId>stqp-robust</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
