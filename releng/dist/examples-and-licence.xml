<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file>
      <source>${bundles}/org.shopwright.exact/NOTICE-OR-Tools</source>
      <outputDirectory>.</outputDirectory>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${shopwright.root}</directory>
      <outputDirectory>.</outputDirectory>
      <includes><include>LICENSE</include><include>examples/*.shop</include><include>examples/week/*</include></includes>
    </fileSet>
  </fileSets>
</component>
