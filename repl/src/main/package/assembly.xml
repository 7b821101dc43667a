<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>package</id>
  <formats>
    <format>zip</format>
  </formats>

  <files>
    <file>
      <source>${project.basedir}/../texgen</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/main/launcher/texgen.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>crlf</lineEnding>
    </file>
    <file>
      <source>src/main/package/THIRD-PARTY.md</source>
    </file>
    <file>
      <source>src/main/resources/org/texgen/repl/cli/starter/jsconfig.json</source>
      <outputDirectory>scripts</outputDirectory>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>shaders/**</include>
        <include>scripts/lib/**</include>
        <include>scripts/examples/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>src/main/launcher</directory>
      <outputDirectory>lib</outputDirectory>
      <excludes>
        <exclude>*.cmd</exclude>
      </excludes>
    </fileSet>
    <!-- The natives of every platform, the editor types and the shell completion. -->
    <fileSet>
      <directory>${project.build.directory}/package</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>lib/*-${lwjgl.version}-*.jar</include>
        <include>scripts/texgen.d.ts</include>
        <include>completion.bash</include>
      </includes>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <excludes>
        <exclude>org.lwjgl:*:jar:${lwjgl.natives}:*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
