<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shopwright</groupId>
    <artifactId>bundles</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.shopwright.cli</artifactId>
  <packaging>jar</packaging>
  <dependencies>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.engine</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.exact</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.report</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.language</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.ide</artifactId></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>org.shopwright.importers</artifactId></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
    <dependency><groupId>org.shopwright</groupId><artifactId>libraries</artifactId><type>pom</type></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <!-- A checkout's command gets the add-on for its own system. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions><execution><phase>package</phase><goals><goal>copy</goal></goals></execution></executions>
        <configuration>
          <outputDirectory>${project.build.directory}</outputDirectory>
          <artifactItems>
            <artifactItem><groupId>com.google.ortools</groupId><artifactId>ortools-${ortools.system}</artifactId><version>${ortools.version}</version></artifactItem>
          </artifactItems>
        </configuration>
      </plugin>
      <plugin>
        <!-- One unsigned jar starts faster than thirty signed ones, and can be archived for class data sharing. -->
        <artifactId>maven-shade-plugin</artifactId>
        <executions><execution><goals><goal>shade</goal></goals></execution></executions>
        <configuration>
          <outputFile>${project.build.directory}/shop.jar</outputFile>
          <createDependencyReducedPom>false</createDependencyReducedPom>
          <filters>
            <filter>
              <artifact>org.shopwright:org.shopwright.exact</artifact>
              <excludes><exclude>lib/**</exclude></excludes>
            </filter>
            <filter>
              <artifact>com.google.ortools:ortools-java</artifact>
              <includes><include>com/google/ortools/sat/**</include><include>com/google/ortools/util/**</include></includes>
            </filter>
            <filter>
              <artifact>*:*</artifact>
              <excludes>
                <exclude>META-INF/*.SF</exclude><exclude>META-INF/*.RSA</exclude><exclude>META-INF/*.DSA</exclude>
                <exclude>META-INF/MANIFEST.MF</exclude><exclude>META-INF/eclipse.inf</exclude><exclude>META-INF/maven/**</exclude>
                <exclude>**/module-info.class</exclude><exclude>plugin.xml</exclude><exclude>.options</exclude><exclude>.api_description</exclude>
                <exclude>about.ini</exclude><exclude>about.mappings</exclude><exclude>about.properties</exclude><exclude>modeling32.png</exclude>
              </excludes>
            </filter>
          </filters>
          <transformers>
            <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
              <mainClass>org.shopwright.cli.Main</mainClass>
              <manifestEntries><Implementation-Version>${project.version}</Implementation-Version></manifestEntries>
            </transformer>
            <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
            <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>plugin.properties</resource></transformer>
            <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>about.html</resource></transformer>
            <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>META-INF/LICENSE</resource></transformer>
            <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>META-INF/LICENSE.txt</resource></transformer>
            <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>META-INF/NOTICE</resource></transformer>
            <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>META-INF/NOTICE.txt</resource></transformer>
          </transformers>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
