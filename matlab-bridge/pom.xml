<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fraceeg</groupId>
    <artifactId>fraceeg-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>matlab-bridge</artifactId>
  <description>The toolbox for MATLAB and Octave, and the Java facade that it calls.</description>

  <dependencies>
    <dependency>
      <groupId>org.fraceeg</groupId>
      <artifactId>plugin-core</artifactId>
    </dependency>
    <!-- Built first, so that the host tests can compare with the command line. -->
    <dependency>
      <groupId>org.fraceeg</groupId>
      <artifactId>cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <toolbox>${project.build.directory}/toolbox</toolbox>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>toolbox</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${toolbox}</outputDirectory>
              <resources>
                <resource>
                  <directory>src/main/matlab</directory>
                </resource>
                <resource>
                  <directory>${root}</directory>
                  <includes>
                    <include>LICENSE</include>
                  </includes>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>one-function-a-method</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>org.fraceeg.matlab.internal.ToolboxWriter</mainClass>
              <arguments>
                <argument>${toolbox}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Nothing is relocated: the toolbox loads this jar apart from the host's class path. -->
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <outputFile>${toolbox}/lib/fraceeg-matlab.jar</outputFile>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>fraceeg-toolbox-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <descriptors>
                <descriptor>src/assembly/toolbox.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
