package org.alidade.cli.console;

import org.alidade.geodesy.Ellipsoid;
import picocli.CommandLine.Option;

/** The {@code --ellipsoid} option of a command that cannot do without one. */
public final class EllipsoidOption {
  @Option(
      names = "--ellipsoid",
      paramLabel = "NAME",
      required = true,
      description = "PROJ's name of the ellipsoid, such as WGS84, GRS80 or bessel.")
  private String name = "";

  /** The ellipsoid that was named. */
  public Ellipsoid ellipsoid() {
    return Ellipsoid.named(name);
  }
}
