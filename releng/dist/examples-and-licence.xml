<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <fileSets>
    <fileSet>
      <directory>${shopwright.root}</directory>
      <outputDirectory>.</outputDirectory>
      <includes><include>LICENSE</include><include>examples/*.shop</include><include>examples/week/*</include></includes>
    </fileSet>
  </fileSets>
</component>
