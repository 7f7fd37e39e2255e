<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.nrsched</groupId>
    <artifactId>nrsched-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>nrsched-spark</artifactId>
  <description>Runs a study's drops on Apache Spark</description>

  <properties>
    <module.name>org.nrsched.spark</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.nrsched</groupId>
      <artifactId>nrsched-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <!-- The version of the Hadoop client that Spark brings. -->
      <groupId>org.apache.hadoop</groupId>
      <artifactId>hadoop-client-minicluster</artifactId>
      <version>3.5.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.nrsched</groupId>
      <artifactId>nrsched-core</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <!-- The tests send its plug-in to the executors. -->
      <groupId>org.nrsched</groupId>
      <artifactId>nrsched-examples</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/nrsched-spark.jar</outputFile>
              <transformers combine.children="append">
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.nrsched.spark.SparkMain</mainClass>
                </transformer>
              </transformers>
              <!-- Spark puts its own versions of these first on the class path. -->
              <relocations>
                <relocation>
                  <pattern>com.fasterxml.jackson</pattern>
                  <shadedPattern>org.nrsched.shaded.com.fasterxml.jackson</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.yaml.snakeyaml</pattern>
                  <shadedPattern>org.nrsched.shaded.org.yaml.snakeyaml</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.jline</pattern>
                  <shadedPattern>org.nrsched.shaded.org.jline</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <!-- A Spark installation for the tests, with none of nrsched's own libraries in it. -->
            <id>spark-home</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/spark-home/jars</outputDirectory>
              <includeScope>compile</includeScope>
              <excludeGroupIds>org.nrsched,info.picocli,de.siegmar,me.tongfei,org.jspecify,org.yaml</excludeGroupIds>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
