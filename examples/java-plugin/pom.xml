<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>best-fit</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <archive>${project.basedir}/../..</archive>
  </properties>

  <profiles>
    <!-- Anywhere but in nrsched's archive, the library comes from your Maven repository. -->
    <profile>
      <id>installed</id>
      <activation>
        <file><missing>${basedir}/../../lib/nrsched.jar</missing></file>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.nrsched</groupId>
          <artifactId>nrsched-core</artifactId>
          <version>0.1.0</version>
          <scope>provided</scope>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>archive</id>
      <activation>
        <file><exists>${basedir}/../../lib/nrsched.jar</exists></file>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.nrsched</groupId>
          <artifactId>nrsched</artifactId>
          <version>0.1.0</version>
          <scope>system</scope>
          <systemPath>${archive}/lib/nrsched.jar</systemPath>
        </dependency>
      </dependencies>
    </profile>
  </profiles>

  <build>
    <finalName>best-fit</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
    </plugins>
  </build>
</project>
