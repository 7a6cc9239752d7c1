package org.alidade.benchmarks;

import static org.alidade.survey.bench.Workload.SIZE;

import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.projection.Origin;
import org.alidade.survey.bench.GridPlaces;
import org.alidade.survey.bench.WorkloadResults;
import org.apache.sis.referencing.operation.transform.DefaultMathTransformFactory;
import org.opengis.parameter.ParameterValueGroup;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.MathTransformFactory;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/**
 * Apache SIS's bare transverse Mercator, on its own form of input: pairs of degrees in an array.
 */
final class SisPeer {
  private final MathTransform forward;
  private final MathTransform inverse;
  private final double[] degrees = new double[2 * SIZE];
  private final double[] metres = new double[2 * SIZE];
  private final double[] found = new double[2 * SIZE];

  SisPeer(GridPlaces places) {
    try {
      forward = transform(Grid.of(places.projString));
      inverse = forward.inverse();
    } catch (FactoryException | TransformException e) {
      throw new IllegalStateException("SIS refuses " + places.projString, e);
    }
    for (int i = 0; i < SIZE; i++) {
      degrees[2 * i] = Math.toDegrees(places.longitudes[i]);
      degrees[2 * i + 1] = Math.toDegrees(places.latitudes[i]);
      metres[2 * i] = places.eastings[i];
      metres[2 * i + 1] = places.northings[i];
    }
  }

  void forward(WorkloadResults out) {
    apply(forward, degrees, 1, 1, out);
  }

  void forwardBatch(WorkloadResults out) {
    apply(forward, degrees, SIZE, 1, out);
  }

  void inverse(WorkloadResults out) {
    apply(inverse, metres, 1, Math.toRadians(1), out);
  }

  private void apply(
      MathTransform transform, double[] given, int perCall, double unit, WorkloadResults out) {
    try {
      for (int i = 0; i < SIZE; i += perCall) {
        transform.transform(given, 2 * i, found, 2 * i, perCall);
      }
    } catch (TransformException e) {
      throw new IllegalStateException("SIS refuses a point", e);
    }
    for (int i = 0; i < SIZE; i++) {
      out.set(i, unit * found[2 * i], unit * found[2 * i + 1]);
    }
  }

  private static MathTransform transform(Grid grid) throws FactoryException {
    Origin origin = grid.transverseMercator().orElseThrow();
    MathTransformFactory factory = DefaultMathTransformFactory.provider();
    ParameterValueGroup values = factory.getDefaultParameters("Transverse Mercator");
    values.parameter("semi_major").setValue(grid.ellipsoid().semiMajorAxis());
    values.parameter("semi_minor").setValue(grid.ellipsoid().semiMinorAxis());
    values.parameter("latitude_of_origin").setValue(Math.toDegrees(origin.latitude()));
    values.parameter("central_meridian").setValue(Math.toDegrees(origin.longitude()));
    values.parameter("scale_factor").setValue(origin.scale());
    values.parameter("false_easting").setValue(origin.falseEasting());
    values.parameter("false_northing").setValue(origin.falseNorthing());
    return factory.createParameterizedTransform(values);
  }
}
