<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shopwright</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.shopwright.benchmarks</artifactId>
  <packaging>jar</packaging>
  <dependencies>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.engine</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.report</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.language</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.ide</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.importers</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.ui</artifactId></dependency>
    <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-java</artifactId><version>9.15.6755</version></dependency>
  </dependencies>
  <properties>
    <!-- Compiled with every build, run only by releng/benchmark. -->
    <skipTests>true</skipTests>
  </properties>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase><goals><goal>copy-dependencies</goal></goals>
            <configuration><outputDirectory>${project.build.directory}/lib</outputDirectory><silent>true</silent></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
