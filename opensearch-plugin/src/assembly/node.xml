<?xml version="1.0" encoding="UTF-8"?>
<!-- The class path of run-node: OpenSearch and the launcher, but nothing of the plugin. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>node</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.build.outputDirectory}</directory>
      <outputDirectory>classes</outputDirectory>
      <includes>
        <include>io/reprise/opensearch/node/**</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <scope>provided</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <outputDirectory>lib</outputDirectory>
      <!-- Without versions, so that an upgrade leaves no old jar behind. -->
      <outputFileNameMapping>${artifact.artifactId}${dashClassifier?}.jar</outputFileNameMapping>
    </dependencySet>
  </dependencySets>
</assembly>
