<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.phasewalk</groupId>
    <artifactId>phasewalk-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>phasewalk-worker-sim</artifactId>
  <description>Takes jobs from Kafka and runs them on the simulator.</description>

  <dependencies>
    <dependency>
      <groupId>org.phasewalk</groupId>
      <artifactId>phasewalk-schema</artifactId>
    </dependency>
    <dependency>
      <groupId>org.phasewalk</groupId>
      <artifactId>phasewalk-service-kit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.phasewalk</groupId>
      <artifactId>phasewalk-simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.ben-manes.caffeine</groupId>
      <artifactId>caffeine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-junit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.phasewalk</groupId>
      <artifactId>phasewalk-local-stack</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <java.util.logging.manager>org.jboss.logmanager.LogManager</java.util.logging.manager>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
