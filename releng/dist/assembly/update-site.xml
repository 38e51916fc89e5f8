<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>update-site</id>
  <formats><format>zip</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${shopwright.root}/releng/org.shopwright.site/target/repository</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
