<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.alidade</groupId>
    <artifactId>alidade</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>alidade-panel</artifactId>
  <description>The phone's page and its routes</description>

  <dependencies>
    <dependency>
      <groupId>org.alidade</groupId>
      <artifactId>alidade-device-config</artifactId>
    </dependency>
    <dependency>
      <groupId>org.alidade</groupId>
      <artifactId>alidade-threads</artifactId>
    </dependency>
    <dependency>
      <groupId>org.alidade</groupId>
      <artifactId>alidade-web</artifactId>
    </dependency>
    <dependency>
      <groupId>org.alidade</groupId>
      <artifactId>alidade-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
