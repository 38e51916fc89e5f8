<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shopwright</groupId>
    <artifactId>native</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.shopwright.exact.win32.x86_64</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties><ortools.system>win32-x86-64</ortools.system></properties>
  <build>
    <plugins>
      <plugin><artifactId>maven-dependency-plugin</artifactId></plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>target-platform-configuration</artifactId>
        <configuration>
          <environments><environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment></environments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
