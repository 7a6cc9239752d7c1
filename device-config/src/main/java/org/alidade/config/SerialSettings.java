package org.alidade.config;

/** The settings of an instrument at the end of one serial cable or TCP connection. */
public interface SerialSettings extends DriverSettings {
  /** Where it is plugged in. */
  PortSettings port();
}
