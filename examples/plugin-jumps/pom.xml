<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>plugin-jumps</artifactId>
  <version>1.0.0</version>
  <description>A model plugin for stqp: a law that is known by its draws alone.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <stqp.version>0.1.0</stqp.version>
  </properties>

  <dependencies>
    <!-- stqp supplies core when it loads the plugin. -->
    <dependency>
      <groupId>io.stqp</groupId>
      <artifactId>stqp-core</artifactId>
      <version>${stqp.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.stqp</groupId>
      <artifactId>stqp-testkit</artifactId>
      <version>${stqp.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- The versions that Maven 3.8 picks by itself predate Java 17 and JUnit 5. -->
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
