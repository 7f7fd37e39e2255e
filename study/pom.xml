<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.nrsched</groupId>
    <artifactId>nrsched-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>nrsched-study</artifactId>
  <description>Reads scenarios, and runs and stores studies</description>

  <properties>
    <module.name>org.nrsched.study</module.name>
    <library.phase>package</library.phase>
    <fixtures.phase>package</fixtures.phase>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.nrsched</groupId>
      <artifactId>nrsched-input</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nrsched</groupId>
      <artifactId>nrsched-optimal</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.nrsched</groupId>
      <artifactId>nrsched-core</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.nrsched</groupId>
      <artifactId>nrsched-input</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- No scenario or stored study, however damaged, may need a larger heap. -->
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx256m</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <!-- The calibration is long enough to repay the optimising compiler and the vector kernels. -->
          <argLine>-XX:+UseParallelGC --add-modules jdk.incubator.vector</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
