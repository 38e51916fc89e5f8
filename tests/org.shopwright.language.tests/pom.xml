<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shopwright</groupId>
    <artifactId>tests</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.shopwright.language.tests</artifactId>
  <packaging>jar</packaging>
  <dependencies>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.engine</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.report</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.language</artifactId></dependency>
  </dependencies>
</project>
