<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.nrsched</groupId>
    <artifactId>nrsched-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>nrsched-input</artifactId>
  <description>Reads users' text, CQI logs, packet captures and site files</description>

  <properties>
    <module.name>org.nrsched.input</module.name>
    <fixtures.phase>package</fixtures.phase>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.nrsched</groupId>
      <artifactId>nrsched-sim</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.7</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.nrsched</groupId>
      <artifactId>nrsched-core</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- No input, however long or damaged, may need a larger heap. -->
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx256m</argLine>
          <!-- These tests are too few to repay a second JVM. -->
          <forkCount>1</forkCount>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
