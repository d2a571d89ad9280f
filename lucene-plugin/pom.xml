<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.reprise</groupId>
    <artifactId>reprise-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>reprise-lucene</artifactId>
  <name>Reprise for Lucene</name>
  <description>A field, a codec and a query for consecutive occurrences in Lucene.</description>

  <properties>
    <!-- Lucene needs Java 21, but a Maven run by JDK 17 cannot jar a newer module-info.class. -->
    <maven.compiler.release>17</maven.compiler.release>
    <packaged.jar>${project.build.directory}/${project.build.finalName}.jar</packaged.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.reprise</groupId>
      <artifactId>reprise-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.reprise</groupId>
      <artifactId>reprise-core</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-test-framework</artifactId>
    </dependency>
    <dependency>
      <!-- With it come lucene-memory and lucene-queries. -->
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-highlighter</artifactId>
      <version>${lucene.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <expected.lucene>${lucene.version}</expected.lucene>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- The packaged jar duels the oracle on other Lucenes, unless -Dtest names the tests. -->
      <id>lucene-versions</id>
      <activation>
        <property>
          <name>!test</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>lucene-10.1.0</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <test>VersionDuelTest</test>
                  <reportNameSuffix>lucene-10.1.0</reportNameSuffix>
                  <classesDirectory>${packaged.jar}</classesDirectory>
                  <classpathDependencyExcludes>org.apache.lucene:*</classpathDependencyExcludes>
                  <additionalClasspathDependencies>
                    <dependency>
                      <groupId>org.apache.lucene</groupId>
                      <artifactId>lucene-core</artifactId>
                      <version>10.1.0</version>
                    </dependency>
                  </additionalClasspathDependencies>
                  <systemPropertyVariables>
                    <expected.lucene>10.1.0</expected.lucene>
                  </systemPropertyVariables>
                </configuration>
              </execution>
              <execution>
                <id>lucene-10.6.0</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <test>VersionDuelTest</test>
                  <reportNameSuffix>lucene-10.6.0</reportNameSuffix>
                  <classesDirectory>${packaged.jar}</classesDirectory>
                  <classpathDependencyExcludes>org.apache.lucene:*</classpathDependencyExcludes>
                  <additionalClasspathDependencies>
                    <dependency>
                      <groupId>org.apache.lucene</groupId>
                      <artifactId>lucene-core</artifactId>
                      <version>10.6.0</version>
                    </dependency>
                  </additionalClasspathDependencies>
                  <systemPropertyVariables>
                    <expected.lucene>10.6.0</expected.lucene>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
