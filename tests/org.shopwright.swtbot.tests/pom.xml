<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shopwright</groupId>
    <artifactId>workbench-tests</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../../releng/workbench-tests</relativePath>
  </parent>
  <artifactId>org.shopwright.swtbot.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <properties>
    <swtbot.repository>https://download.eclipse.org/technology/swtbot/releases/latest/</swtbot.repository>
    <workbench.uiThread>false</workbench.uiThread>
    <workbench.options>-Dorg.eclipse.swtbot.keyboard.layout=EN_US -Dorg.eclipse.swtbot.screenshots.dir=target/screenshots "-Djourneys.jar=${project.build.directory}/${project.build.finalName}.jar"</workbench.options>
  </properties>
  <repositories>
    <repository><id>swtbot</id><layout>p2</layout><url>${swtbot.repository}</url></repository>
  </repositories>
</project>
