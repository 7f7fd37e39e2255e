<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.nrsched</groupId>
    <artifactId>nrsched-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>nrsched-report</artifactId>
  <description>Tables, the answer in words and the HTML page of a study</description>

  <properties>
    <module.name>org.nrsched.report</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.nrsched</groupId>
      <artifactId>nrsched-study</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <version>5.3.1</version>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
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
    <dependency>
      <groupId>org.nrsched</groupId>
      <artifactId>nrsched-study</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
