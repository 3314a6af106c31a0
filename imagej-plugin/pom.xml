<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fraceeg</groupId>
    <artifactId>fraceeg-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>imagej-plugin</artifactId>
  <description>Commands and macro functions for ImageJ and Fiji, in one jar.</description>

  <dependencies>
    <dependency>
      <groupId>org.fraceeg</groupId>
      <artifactId>matlab-bridge</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.imagej</groupId>
      <artifactId>ij</artifactId>
      <version>1.54p</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${argLine} -Djava.awt.headless=true</argLine>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>menu</id>
            <phase>process-classes</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>org.fraceeg.imagej.internal.Menu</mainClass>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>${project.build.outputDirectory}/plugins.config</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- JNA cannot be relocated, so it travels as a resource, which JnaLoader keeps apart from Fiji's copy. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>jna</id>
            <phase>process-resources</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>net.java.dev.jna</groupId>
                  <artifactId>jna</artifactId>
                  <version>${jna.version}</version>
                  <destFileName>jna.jar</destFileName>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.outputDirectory}/org/fraceeg</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <!-- An older release, which a test puts first on the class path as Fiji does with its own. -->
            <id>older-jna</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>net.java.dev.jna</groupId>
                  <artifactId>jna</artifactId>
                  <version>5.8.0</version>
                  <destFileName>older-jna.jar</destFileName>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}/dependency</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Fiji has its own releases of several of these, so all move into a package of ours. -->
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <outputFile>${project.build.directory}/FracEEG_.jar</outputFile>
          <artifactSet>
            <excludes>
              <exclude>net.java.dev.jna:jna</exclude>
            </excludes>
          </artifactSet>
          <filters combine.children="append">
            <filter>
              <!-- Stand-ins for MATLAB's own classes, which only its compiler needed. -->
              <artifact>com.diffplug.matsim:matconsolectl</artifact>
              <excludes>
                <exclude>com/**</exclude>
                <exclude>matlabcontrol/demo/**</exclude>
              </excludes>
            </filter>
          </filters>
          <relocations>
            <relocation><pattern>org.apache</pattern><shadedPattern>org.fraceeg.internal.apache</shadedPattern></relocation>
            <relocation><pattern>com.google</pattern><shadedPattern>org.fraceeg.internal.google</shadedPattern></relocation>
            <relocation><pattern>com.ning</pattern><shadedPattern>org.fraceeg.internal.ning</shadedPattern></relocation>
            <relocation><pattern>io.jhdf</pattern><shadedPattern>org.fraceeg.internal.jhdf</shadedPattern></relocation>
            <relocation><pattern>matlabcontrol</pattern><shadedPattern>org.fraceeg.internal.matlabcontrol</shadedPattern></relocation>
            <relocation><pattern>org.jtransforms</pattern><shadedPattern>org.fraceeg.internal.jtransforms</shadedPattern></relocation>
            <relocation><pattern>org.slf4j</pattern><shadedPattern>org.fraceeg.internal.slf4j</shadedPattern></relocation>
            <relocation><pattern>pl.edu.icm</pattern><shadedPattern>org.fraceeg.internal.icm</shadedPattern></relocation>
            <relocation><pattern>uk.me.berndporr</pattern><shadedPattern>org.fraceeg.internal.berndporr</shadedPattern></relocation>
          </relocations>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
