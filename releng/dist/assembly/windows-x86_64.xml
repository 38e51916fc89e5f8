<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>windows-x86_64</id>
  <formats><format>zip</format></formats>
  <baseDirectory>shopwright</baseDirectory>
  <componentDescriptors><componentDescriptor>examples-and-licence.xml</componentDescriptor></componentDescriptors>
  <files>
    <file>
      <source>workbench/shopwright.cmd</source>
      <outputDirectory>.</outputDirectory>
      <lineEnding>crlf</lineEnding>
    </file>
    <file>
      <source>workbench/shopwright.ico</source>
      <outputDirectory>.</outputDirectory>
    </file>
  </files>
  <fileSets>
    <!-- p2's records name the build's folders; the workbench runs without them. -->
    <fileSet>
      <directory>${products}/win32/win32/x86_64</directory>
      <outputDirectory>.</outputDirectory>
      <excludes><exclude>p2/**</exclude><exclude>artifacts.xml</exclude></excludes>
    </fileSet>
  </fileSets>
</assembly>
