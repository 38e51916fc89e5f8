<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shopwright</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>
  <description>Plain JUnit modules. Those that need a workbench inherit from releng/workbench-tests.</description>
  <modules>
    <module>org.shopwright.engine.tests</module>
    <module>org.shopwright.exact.tests</module>
    <module>org.shopwright.report.tests</module>
    <module>org.shopwright.language.tests</module>
    <module>org.shopwright.importers.tests</module>
    <module>org.shopwright.ide.tests</module>
    <module>org.shopwright.cli.tests</module>
    <module>org.shopwright.release.tests</module>
    <module>org.shopwright.architecture.tests</module>
    <module>org.shopwright.benchmarks</module>
  </modules>

  <properties>
    <compiler.settings>${shopwright.root}/releng/compiler-tests.prefs</compiler.settings>
  </properties>

  <dependencies>
    <dependency><groupId>org.shopwright</groupId><artifactId>libraries</artifactId><type>pom</type></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.0</version><scope>test</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <sourceDirectory>none</sourceDirectory>
    <testSourceDirectory>src</testSourceDirectory>
    <testResources>
      <testResource><directory>src</directory><excludes><exclude>**/*.java</exclude></excludes></testResource>
      <testResource><directory>resources</directory></testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <!-- Some tests start the command or the language server on java.class.path. -->
          <useManifestOnlyJar>false</useManifestOnlyJar>
          <environmentVariables><LC_ALL>C.UTF-8</LC_ALL></environmentVariables>
          <systemPropertyVariables><shopwright.root>${shopwright.root}</shopwright.root></systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><skipIfEmpty>true</skipIfEmpty></configuration>
      </plugin>
    </plugins>
  </build>
</project>
