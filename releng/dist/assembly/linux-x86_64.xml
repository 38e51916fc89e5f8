<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>linux-x86_64</id>
  <formats><format>tar.gz</format></formats>
  <baseDirectory>shopwright</baseDirectory>
  <componentDescriptors><componentDescriptor>examples-and-licence.xml</componentDescriptor></componentDescriptors>
  <files>
    <file>
      <source>workbench/shopwright</source>
      <outputDirectory>.</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${bundles}/org.shopwright.ui/icons/shop128.svg</source>
      <outputDirectory>.</outputDirectory>
      <destName>shopwright.svg</destName>
    </file>
  </files>
  <fileSets>
    <!-- p2's records name the build's folders; the workbench runs without them. -->
    <fileSet>
      <directory>${products}/linux/gtk/x86_64</directory>
      <outputDirectory>.</outputDirectory>
      <excludes><exclude>p2/**</exclude><exclude>artifacts.xml</exclude></excludes>
    </fileSet>
  </fileSets>
</assembly>
