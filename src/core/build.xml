<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the library, its sources and its Javadoc out of the one module. pom.xml runs this, and installs the results. -->
<project name="proxyline-core" default="pack">
  <property name="out" value="${project.build.directory}/proxyline-core"/>

  <!-- Every package is in the library, but for those that only the service needs. -->
  <patternset id="library">
    <include name="dev/proxyline/*/**"/>
    <exclude name="dev/proxyline/*.*"/>
    <exclude name="dev/proxyline/server/**"/>
  </patternset>

  <target name="pack">
    <delete dir="${out}"/>
    <copy file="${basedir}/src/core/pom.xml" tofile="${out}/pom.xml">
      <filterchain><expandproperties/></filterchain>
    </copy>
    <jar destfile="${out}/proxyline-core.jar">
      <fileset dir="${project.build.outputDirectory}"><patternset refid="library"/></fileset>
      <manifest><attribute name="Automatic-Module-Name" value="dev.proxyline.core"/></manifest>
    </jar>
    <fileset id="sources" dir="${project.build.sourceDirectory}"><patternset refid="library"/></fileset>
    <jar destfile="${out}/proxyline-core-sources.jar"><fileset refid="sources"/></jar>
    <!-- The Javadoc shows what is a user's, and so nothing internal. -->
    <javadoc destdir="${out}/javadoc" classpath="${out}/proxyline-core.jar:${library.classpath}" encoding="UTF-8" failonerror="true"
      useexternalfile="true" windowtitle="Proxyline Core" doctitle="Proxyline Core" overview="${basedir}/src/core/overview.html">
      <fileset dir="${project.build.sourceDirectory}" excludes="dev/proxyline/internal/**"><patternset refid="library"/></fileset>
      <group title="Start here" packages="dev.proxyline.core"/>
      <group title="Parts of questions and answers" packages="dev.proxyline.*"/>
      <arg line="-quiet -notimestamp -Xdoclint:reference"/>
    </javadoc>
    <jar destfile="${out}/proxyline-core-javadoc.jar" basedir="${out}/javadoc"/>
  </target>
</project>
