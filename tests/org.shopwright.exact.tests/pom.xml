<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shopwright</groupId>
    <artifactId>tests</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.shopwright.exact.tests</artifactId>
  <packaging>jar</packaging>
  <description>These tests share a package with the engine's, whose random shops and brute force they use.</description>
  <dependencies>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.engine</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.exact</artifactId></dependency>
    <dependency>
      <groupId>org.shopwright</groupId><artifactId>org.shopwright.engine.tests</artifactId><version>${project.version}</version>
      <type>test-jar</type>
    </dependency>
    <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-${ortools.system}</artifactId><version>${ortools.version}</version></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <!-- For releng/benchmark. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions><execution><phase>package</phase><goals><goal>build-classpath</goal></goals></execution></executions>
        <configuration><outputFile>${project.build.directory}/classpath</outputFile></configuration>
      </plugin>
    </plugins>
  </build>
</project>
