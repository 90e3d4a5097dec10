<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.leeway</groupId>
    <artifactId>leeway</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.leeway.sdk.feature</artifactId>
  <packaging>eclipse-feature</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>javadoc</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <!-- The class path that Tycho gives Maven lacks some libraries, so the target file's jars are added. -->
                <copy file="${maven.multiModuleProjectDirectory}/releng/org.leeway.target/org.leeway.target.target"
                    tofile="${project.build.directory}/libraries.txt">
                  <filterchain>
                    <tokenfilter>
                      <replaceregex pattern="\.(?=[\w.-]*./groupId)" replace="/" flags="g"/>
                      <containsregex pattern=".*groupId.([\w/-]+)./groupId..artifactId.([\w.-]+).*version.([\w.-]+)./version.*"
                          replace="\1/\2/\3/\2-\3.jar"/>
                    </tokenfilter>
                  </filterchain>
                </copy>
                <javadoc destdir="${project.build.directory}/root/sdk/javadoc" classpathref="maven.compile.classpath"
                    windowtitle="Leeway API" doctitle="Leeway API" encoding="UTF-8" docencoding="UTF-8" locale="en"
                    useexternalfile="true" failonerror="true">
                  <classpath>
                    <fileset dir="${settings.localRepository}" includesfile="${project.build.directory}/libraries.txt"/>
                  </classpath>
                  <fileset dir="${maven.multiModuleProjectDirectory}/bundles"
                      includes="*/src/**/*.java,*/src-gen/**/*.java" excludes="**/internal/**,*/src-gen/**/impl/**,*/src-gen/**/util/**"/>
                  <arg line="--add-modules jdk.incubator.vector"/>
                  <arg line="-quiet -notimestamp -Xdoclint:none -tag model:X -tag generated:X -tag ordered:X"/>
                  <arg line="-J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC"/>
                </javadoc>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
