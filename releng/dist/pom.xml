<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shopwright</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>dist</artifactId>
  <packaging>pom</packaging>
  <description>Packs the downloads into target/.</description>

  <properties>
    <bundles>${shopwright.root}/bundles</bundles>
    <products>${shopwright.root}/releng/org.shopwright.product/target/products/shopwright</products>
  </properties>

  <!-- Only to have these built first. -->
  <dependencies>
    <dependency>
      <groupId>org.shopwright</groupId><artifactId>org.shopwright.cli</artifactId><version>${project.version}</version><type>pom</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.shopwright</groupId><artifactId>org.shopwright.site</artifactId><version>${project.version}</version><type>pom</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.shopwright</groupId><artifactId>org.shopwright.product</artifactId><version>${project.version}</version><type>pom</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <finalName>shopwright-${project.version}</finalName>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>completion</id><phase>prepare-package</phase><goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-jar</argument><argument>${bundles}/org.shopwright.cli/target/shop.jar</argument><argument>completion</argument>
              </arguments>
              <outputFile>${project.build.directory}/completion/shop.bash</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The command's add-ons are OR-Tools' native jars as they are. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions><execution><phase>package</phase><goals><goal>copy</goal></goals></execution></executions>
        <configuration>
          <outputDirectory>${project.build.directory}</outputDirectory>
          <artifactItems>
            <artifactItem><groupId>com.google.ortools</groupId><artifactId>ortools-linux-x86-64</artifactId><version>${ortools.version}</version></artifactItem>
            <artifactItem><groupId>com.google.ortools</groupId><artifactId>ortools-win32-x86-64</artifactId><version>${ortools.version}</version></artifactItem>
            <artifactItem><groupId>com.google.ortools</groupId><artifactId>ortools-darwin-aarch64</artifactId><version>${ortools.version}</version></artifactItem>
            <artifactItem><groupId>com.google.ortools</groupId><artifactId>ortools-darwin-x86-64</artifactId><version>${ortools.version}</version></artifactItem>
            <artifactItem><groupId>com.google.ortools</groupId><artifactId>ortools-linux-aarch64</artifactId><version>${ortools.version}</version></artifactItem>
          </artifactItems>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions><execution><phase>package</phase><goals><goal>single</goal></goals></execution></executions>
        <configuration>
          <descriptorSourceDirectory>${project.basedir}/assembly</descriptorSourceDirectory>
          <attach>false</attach>
          <recompressZippedFiles>false</recompressZippedFiles>
          <tarLongFileMode>posix</tarLongFileMode>
          <overrideUserName>shopwright</overrideUserName>
          <overrideGroupName>shopwright</overrideGroupName>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
