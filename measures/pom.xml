<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ensent</groupId>
    <artifactId>ensent-parent</artifactId>
    <version>0.5.0</version>
  </parent>

  <artifactId>ensent-measures</artifactId>
  <name>Ensent measures</name>
  <description>Estimates entropy, information and divergence, with intervals and tests, and with no solver.</description>

  <properties>
    <!-- Every public member documents its parameters and its result. -->
    <javadoc.checks>all</javadoc.checks>
    <maven.javadoc.failOnWarnings>true</maven.javadoc.failOnWarnings>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ensent</groupId>
      <artifactId>ensent-runtime-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../tables/calibration</directory>
        <targetPath>org/ensent/tables/bundled/calibration</targetPath>
      </resource>
    </resources>
  </build>
</project>
