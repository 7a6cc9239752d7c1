<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.alidade</groupId>
    <artifactId>alidade</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>alidade-protocol</artifactId>
  <description>MQTT topics, messages and the link to a broker</description>

  <dependencies>
    <dependency>
      <groupId>org.alidade</groupId>
      <artifactId>alidade-geodesy</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.paho</groupId>
      <artifactId>org.eclipse.paho.client.mqttv3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.alidade</groupId>
      <artifactId>alidade-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
