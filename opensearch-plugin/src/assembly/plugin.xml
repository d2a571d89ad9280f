<?xml version="1.0" encoding="UTF-8"?>
<!-- The zip that opensearch-plugin installs. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>plugin</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>src/main/plugin/plugin-descriptor.properties</source>
      <filtered>true</filtered>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>src/main/plugin/NOTICE.txt</source>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>../LICENSE</source>
      <destName>LICENSE.txt</destName>
      <fileMode>0644</fileMode>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <includes>
        <include>io.reprise:*</include>
      </includes>
      <fileMode>0644</fileMode>
    </dependencySet>
  </dependencySets>
</assembly>
