<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shopwright</groupId>
    <artifactId>tests</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.shopwright.architecture.tests</artifactId>
  <packaging>jar</packaging>
  <dependencies>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.engine</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.exact</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.report</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.language</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.ide</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.importers</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.cli</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.ui</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.ui.editor</artifactId></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.4.1</version><scope>test</scope></dependency>
  </dependencies>
</project>
