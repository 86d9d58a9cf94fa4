<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ensent</groupId>
    <artifactId>ensent-parent</artifactId>
    <version>0.5.0</version>
  </parent>

  <artifactId>ensent-runtime-core</artifactId>
  <name>Ensent runtime</name>
  <description>Looks up stored ensemble weights, and combines kernel plug-in estimates with them.</description>

  <properties>
    <!-- Every public member documents its parameters and its result. -->
    <javadoc.checks>all</javadoc.checks>
    <maven.javadoc.failOnWarnings>true</maven.javadoc.failOnWarnings>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../tables</directory>
        <targetPath>org/ensent/tables/bundled</targetPath>
        <excludes>
          <exclude>calibration/**</exclude>
        </excludes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Stack traces keep their lines. The names of local variables would swell the jar. -->
          <debuglevel>source,lines</debuglevel>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <executions>
          <execution>
            <id>no-solver</id>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <bannedDependencies>
                  <message>The runtime takes no solver: only Jackson and small numeric libraries.</message>
                  <excludes>
                    <exclude>*:*:*:*:compile</exclude>
                    <exclude>*:*:*:*:runtime</exclude>
                    <exclude>org.ojalgo</exclude>
                  </excludes>
                  <includes>
                    <include>com.fasterxml.jackson.core</include>
                    <include>org.apache.commons:commons-numbers-*</include>
                    <include>org.apache.commons:commons-rng-*</include>
                    <include>org.jspecify</include>
                  </includes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
          <execution>
            <id>small-jar</id>
            <phase>verify</phase>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <requireFilesSize>
                  <maxsize>3000000</maxsize>
                  <files>
                    <file>${project.build.directory}/${project.build.finalName}.jar</file>
                  </files>
                </requireFilesSize>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
