<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.phasewalk</groupId>
    <artifactId>phasewalk-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>phasewalk-compatibility</artifactId>
  <description>Compares the current package with the last release: libraries, API, commands, settings, messages and stored data.</description>

  <properties>
    <!-- The two unpacked archives. .ci/check-release puts them here. -->
    <phasewalk.release>${maven.multiModuleProjectDirectory}/target/compatibility/release</phasewalk.release>
    <phasewalk.current>${maven.multiModuleProjectDirectory}/target/compatibility/current</phasewalk.current>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-csv</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.phasewalk</groupId>
      <artifactId>phasewalk-test-rig</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.phasewalk</groupId>
      <artifactId>phasewalk-simulator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Runs the …IT classes, which need the two archives. Without it, only the comparisons' unit tests run. -->
    <profile>
      <id>compatibility</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <!-- These tests spend much of their time waiting for other processes. -->
              <forkCount>2</forkCount>
              <systemPropertyVariables>
                <phasewalk.release>${phasewalk.release}</phasewalk.release>
                <phasewalk.current>${phasewalk.current}</phasewalk.current>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
