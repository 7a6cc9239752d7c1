package org.alidade.geodesy.grid;

/** One of EPSG's systems of latitude and longitude in degrees from Greenwich, such as 4326. */
public record Geographic(int code) implements ReferenceSystem {
  @Override
  public String crs() {
    return "EPSG:" + code;
  }
}
