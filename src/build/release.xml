<?xml version="1.0" encoding="UTF-8"?>
<!-- The archive that runs with nothing but Java. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>release</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <files>
    <file>
      <source>jrmt</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/jrmt.jar</source>
    </file>
    <file>
      <source>${project.build.directory}/jrmt-completion.bash</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
        <include>inputs/**</include>
        <include>mpi-hosts/**</include>
        <include>slurm/**</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>
</assembly>
