<?xml version="1.0" encoding="UTF-8"?>
<!--
  Validates and schedules src/main/shop/*.shop, and writes the reports to target/shop.
  Unpack shopwright-*-maven.zip beside this file, then run `mvn generate-sources`.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>my-shop</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <shopwright.setup>org.shopwright.language.ShopStandaloneSetup</shopwright.setup>
  </properties>

  <pluginRepositories>
    <pluginRepository>
      <id>shopwright</id>
      <url>${project.baseUri}shopwright-maven</url>
      <releases><enabled>false</enabled></releases>
      <snapshots><updatePolicy>always</updatePolicy><checksumPolicy>ignore</checksumPolicy></snapshots>
    </pluginRepository>
  </pluginRepositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.xtext</groupId>
        <artifactId>xtext-maven-plugin</artifactId>
        <version>2.42.0</version>
        <executions><execution><goals><goal>generate</goal></goals></execution></executions>
        <configuration>
          <sourceRoots><sourceRoot>${project.basedir}/src/main/shop</sourceRoot></sourceRoots>
          <languages>
            <language>
              <setup>${shopwright.setup}</setup>
              <javaSupport>false</javaSupport>
              <outputConfigurations>
                <outputConfiguration><outputDirectory>target/shop</outputDirectory></outputConfiguration>
              </outputConfigurations>
            </language>
          </languages>
        </configuration>
        <dependencies>
          <dependency>
            <groupId>org.shopwright</groupId>
            <artifactId>org.shopwright.language</artifactId>
            <version>0.2.0-SNAPSHOT</version>
          </dependency>
          <dependency>
            <!-- Only for shops that use tables. -->
            <groupId>org.shopwright</groupId>
            <artifactId>org.shopwright.importers</artifactId>
            <version>0.2.0-SNAPSHOT</version>
          </dependency>
          <dependency>
            <!-- Only for shops with `solver exact`. -->
            <groupId>org.shopwright</groupId>
            <artifactId>org.shopwright.exact</artifactId>
            <version>0.2.0-SNAPSHOT</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- With -Pon-time, a late job fails the build too. With ShopStrictSetup, every warning would. -->
      <id>on-time</id>
      <properties><shopwright.setup>org.shopwright.language.ShopOnTimeSetup</shopwright.setup></properties>
    </profile>
  </profiles>
</project>
