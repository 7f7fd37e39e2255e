<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.nrsched</groupId>
  <artifactId>nrsched-api-check</artifactId>
  <version>0</version>
  <packaging>pom</packaging>
  <description>Compares the public API of two runnable jars: -Dold=JAR -Dnew=JAR -Dreports=DIR</description>

  <build>
    <directory>${reports}</directory>
    <defaultGoal>japicmp:cmp</defaultGoal>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersion>
            <file>
              <path>${old}</path>
            </file>
          </oldVersion>
          <newVersion>
            <file>
              <path>${new}</path>
            </file>
          </newVersion>
          <parameter>
            <skipPomModules>false</skipPomModules>
            <includes>
              <include>org.nrsched.core</include>
              <include>org.nrsched.core.nr</include>
              <include>org.nrsched.study</include>
            </includes>
            <!-- Without their subpackages. -->
            <includeExclusively>true</includeExclusively>
            <!-- japicmp cannot load what it leaves out, and hidden classes of study implement some of that. -->
            <ignoreMissingClassesByRegularExpressions>
              <ignoreMissingClassesByRegularExpression>org\.nrsched\.(input|study\.[a-z]+)\..*</ignoreMissingClassesByRegularExpression>
            </ignoreMissingClassesByRegularExpressions>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
