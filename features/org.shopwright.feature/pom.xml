<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shopwright</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.shopwright.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <!-- Maven's -am does not see OSGi requirements. -->
  <dependencies>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.engine</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.exact</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.report</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.language</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.importers</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.ide</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.ui</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.ui.editor</artifactId><version>${project.version}</version><type>pom</type></dependency>
  </dependencies>
</project>
