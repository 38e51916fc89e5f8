<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shopwright</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.shopwright.exact.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <!-- Maven's -am does not see OSGi requirements. -->
  <dependencies>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.feature</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.exact.linux.x86_64</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.exact.win32.x86_64</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.exact.macosx.aarch64</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.exact.macosx.x86_64</artifactId><version>${project.version}</version><type>pom</type></dependency>
  </dependencies>
</project>
