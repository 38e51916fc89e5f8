<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shopwright</groupId>
    <artifactId>native</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.shopwright.exact.macosx.aarch64</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties><ortools.system>darwin-aarch64</ortools.system></properties>
  <build>
    <plugins>
      <plugin><artifactId>maven-dependency-plugin</artifactId></plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>target-platform-configuration</artifactId>
        <configuration>
          <environments><environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment></environments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
