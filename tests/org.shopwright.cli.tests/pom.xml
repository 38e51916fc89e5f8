<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shopwright</groupId>
    <artifactId>tests</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.shopwright.cli.tests</artifactId>
  <packaging>jar</packaging>
  <dependencies>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.engine</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.exact</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.report</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.language</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.ide</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.importers</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.cli</artifactId></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId><version>0.20.2</version><scope>test</scope></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
    <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-${ortools.system}</artifactId><version>${ortools.version}</version></dependency>
  </dependencies>
</project>
