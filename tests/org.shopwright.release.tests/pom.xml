<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shopwright</groupId>
    <artifactId>tests</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.shopwright.release.tests</artifactId>
  <packaging>jar</packaging>
  <description>Holds the product to what its releases promised; see docs/compatibility.md.</description>
  <properties>
    <!-- The tests end before the optimising compiler pays off. -->
    <argLine>-XX:TieredStopAtLevel=1</argLine>
  </properties>
  <dependencies>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.engine</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.report</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.language</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.ide</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.importers</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.cli</artifactId></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
  </dependencies>
</project>
