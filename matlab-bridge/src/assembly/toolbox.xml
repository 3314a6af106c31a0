<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>toolbox</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>fraceeg-toolbox</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>${toolbox}</directory>
      <outputDirectory/>
    </fileSet>
  </fileSets>
</assembly>
