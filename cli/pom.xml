<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.nrsched</groupId>
    <artifactId>nrsched-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>nrsched-cli</artifactId>
  <description>The command line</description>

  <properties>
    <module.name>org.nrsched.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.nrsched</groupId>
      <artifactId>nrsched-study</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nrsched</groupId>
      <artifactId>nrsched-report</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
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

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- No input, however damaged, may need a larger heap. -->
          <argLine>-XX:TieredStopAtLevel=1 -Xmx256m</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/nrsched.jar</outputFile>
              <transformers combine.children="append">
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.nrsched.cli.Main</mainClass>
                  <manifestEntries>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                    <!-- For VectorModule. -->
                    <Add-Exports>java.base/jdk.internal.module</Add-Exports>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
