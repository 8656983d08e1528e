<?xml version="1.0" encoding="UTF-8"?>
<!-- The one download: everything in one folder, which needs only Java. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>download</id>
  <formats><format>zip</format></formats>
  <files>
    <file><source>tfbs</source><fileMode>0755</fileMode></file>
    <file><source>${project.build.directory}/tfbs.jar</source></file>
    <file><source>${project.build.directory}/tfbs.oxt</source></file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory/>
      <includes>
        <include>tfbs.cmd</include>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>examples/**</include>
        <include>templates/**</include>
      </includes>
    </fileSet>
    <!-- The XLLs exist only where the build found a compiler for Windows. -->
    <fileSet>
      <directory>${project.build.directory}</directory>
      <outputDirectory/>
      <includes><include>*.xll</include></includes>
    </fileSet>
    <fileSet>
      <directory>addin/excel</directory>
      <outputDirectory/>
      <includes><include>tfbs.ini.example</include></includes>
    </fileSet>
  </fileSets>
</assembly>
