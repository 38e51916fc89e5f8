<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shopwright</groupId>
    <artifactId>workbench-tests</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../../releng/workbench-tests</relativePath>
  </parent>
  <artifactId>org.shopwright.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
</project>
