package org.alidade.fieldbook.gama;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.fieldbook.network.StatedNetwork;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.fieldbook.xml.XmlReader;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.adjustment.Confidence;
import org.alidade.survey.adjustment.Covariance;
import org.alidade.survey.adjustment.Network;
import org.alidade.survey.adjustment.Observation;
import org.alidade.survey.adjustment.Observation.Kind;
import org.alidade.survey.station.LocalFrame;

/**
 * Reads a {@code .gkf} file, as the GNU Gama manual defines it. Whatever would change the result
 * and cannot be honoured is refused by name.
 */
public final class GamaReader {
  private static final String ROOT = "gama-local";
  private static final int MAX_COVARIANCES = 2_000_000;
  private static final int MAX_DESCRIPTION = 100_000;

  /** Parameters that choose Gama's way to the solution or to print it, and change nothing in it. */
  private static final List<String> WITHOUT_EFFECT =
      List.of(
          "algorithm",
          "cov-band",
          "language",
          "encoding",
          "angles",
          "angular",
          "update-constrained-coordinates");

  private final String file;
  private final XmlReader xml;
  private final GamaPoints points = new GamaPoints();
  private final List<Observation> observations = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();
  private final List<Covariance> covariances = new ArrayList<>();
  private final StringBuilder description = new StringBuilder();
  private GamaAxes compass = new GamaAxes("ne", 1);
  private double sigmaApriori = 10;
  private double level = 0.95;
  private boolean aPosteriori = true;
  private double toleranceMillimetres = 1000;
  private boolean inDegrees;
  private int networks;
  private int sets;

  private GamaReader(TextFile source) {
    file = source.name();
    xml = new XmlReader(source);
  }

  /** Whether the file is meant as input for gama-local. */
  public static boolean recognises(TextFile source) {
    return XmlReader.hasRoot(source, ROOT);
  }

  /**
   * The file's network, on a plane with easting to the east and northing to the north.
   *
   * @throws InputException naming the line of the first fault
   */
  public static GamaProblem read(TextFile source) {
    return new GamaReader(source).document();
  }

  private GamaProblem document() {
    if (!xml.next() || !xml.name().equals(ROOT)) {
      throw new InputException(file + ":" + xml.line() + ": the file must begin with <gama-local>");
    }
    GamaTag root = new GamaTag(file, xml);
    root.text("version");
    children(root, tag -> network(tag, root));
    xml.next(); // The parser refuses anything after the root.
    if (observations.isEmpty()) {
      throw root.refusal("it holds no observation");
    }
    LocalFrame plane = new LocalFrame(LengthUnit.METRE, 1, false, 0);
    StatedNetwork stated =
        new StatedNetwork(
            file,
            description.toString().strip(),
            new Network(plane, points.all(compass), observations, covariances, List.of()),
            lines.stream().map(line -> new StatedNetwork.Origin(file, line)).toList(),
            new Confidence(level, aPosteriori),
            inDegrees ? AngleUnit.DMS : AngleUnit.GON,
            List.of("axes-xy is " + compass.axes() + ", so " + compass.explained()),
            List.of());
    return new GamaProblem(stated, toleranceMillimetres / 1000, sigmaApriori);
  }

  private void network(GamaTag network, GamaTag root) {
    if (!network.name().equals("network")) {
      throw network.misplacedIn(root);
    }
    if (++networks > 1) {
      throw network.refusal("a file holds one network; split it");
    }
    compass = GamaAxes.of(network);
    network.number("epoch", 0);
    children(
        network,
        tag -> {
          switch (tag.name()) {
            case "description" -> describe(tag);
            case "parameters" -> leaf(tag, this::parameters);
            case "points-observations" -> pointsAndObservations(tag);
            default -> throw tag.misplacedIn(network);
          }
        });
  }

  private void describe(GamaTag tag) {
    if (description.append(xml.read().text()).append('\n').length() > MAX_DESCRIPTION) {
      throw tag.refusal("it is longer than the limit of " + MAX_DESCRIPTION + " characters");
    }
  }

  private void parameters(GamaTag tag) {
    sigmaApriori = tag.positive("sigma-apr", sigmaApriori);
    toleranceMillimetres = tag.positive("tol-abs", toleranceMillimetres);
    level = tag.positive("conf-pr", level);
    if (level >= 1) {
      throw tag.refusal("conf-pr must be below 1, such as 0.95");
    }
    if (tag.has("sigma-act")) {
      aPosteriori = tag.choice("sigma-act", "aposteriori", "apriori").equals("aposteriori");
    }
    if (tag.has("latitude") || tag.has("ellipsoid")) {
      throw tag.refusal(
          "latitude and ellipsoid ask for Gama's reduction to the ellipsoid, which is not"
              + " supported; delete them to adjust on a plane");
    }
    WITHOUT_EFFECT.forEach(tag::text);
  }

  private void pointsAndObservations(GamaTag section) {
    GamaDefaults defaults = GamaDefaults.of(section);
    children(
        section,
        tag -> {
          switch (tag.name()) {
            case "point" -> leaf(tag, points::add);
            case "obs", "height-differences", "coordinates", "vectors" -> cluster(tag, defaults);
            default -> throw tag.misplacedIn(section);
          }
        });
  }

  private void cluster(GamaTag parent, GamaDefaults defaults) {
    GamaCluster cluster = new GamaCluster(observations.size());
    GamaObservations measured = new GamaObservations(parent, ++sets, cluster, compass, defaults);
    children(
        parent,
        tag -> {
          if (cluster.hasMatrix()) {
            throw tag.refusal("nothing may follow the <cov-mat> in <" + parent.name() + ">");
          } else if (tag.name().equals("cov-mat")) {
            cluster.weigh(tag, xml.read().text());
          } else {
            leaf(tag, unused -> measure(tag, parent, measured));
          }
          if (observations.size() + cluster.size() > Network.MOST_OBSERVATIONS) {
            throw tag.refusal(
                "more than the limit of " + Network.MOST_OBSERVATIONS + " observations");
          }
        });
    cluster.addTo(observations, lines, covariances);
    if (covariances.size() > MAX_COVARIANCES) {
      throw parent.refusal("more than the limit of " + MAX_COVARIANCES + " covariances");
    }
    inDegrees |= measured.inDegrees();
  }

  private void measure(GamaTag tag, GamaTag parent, GamaObservations measured) {
    switch (parent.name() + "/" + tag.name()) {
      case "obs/direction" -> measured.direction(tag);
      case "obs/angle" -> measured.angle(tag);
      case "obs/azimuth" -> measured.azimuth(tag);
      case "obs/z-angle" -> measured.zenith(tag);
      case "obs/distance" -> measured.distance(tag, Kind.HORIZONTAL_DISTANCE);
      case "obs/s-distance" -> measured.distance(tag, Kind.SLOPE_DISTANCE);
      case "obs/dh", "height-differences/dh" -> measured.heightDifference(tag, sigmaApriori);
      case "vectors/vec" -> measured.vector(tag);
      case "coordinates/point" -> measured.coordinates(tag, points.add(tag));
      default -> throw tag.misplacedIn(parent);
    }
  }

  private void leaf(GamaTag tag, Consumer<GamaTag> reader) {
    reader.accept(tag);
    children(
        tag,
        child -> {
          throw child.misplacedIn(tag);
        });
  }

  /** {@code reader} must take each child to its end tag. */
  private void children(GamaTag parent, Consumer<GamaTag> reader) {
    parent.finish();
    while (xml.next()) {
      GamaTag child = new GamaTag(file, xml);
      reader.accept(child);
      child.finish();
    }
  }
}
