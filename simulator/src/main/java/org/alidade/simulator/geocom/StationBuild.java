package org.alidade.simulator.geocom;

import java.util.Arrays;
import java.util.Locale;
import org.alidade.config.toml.ConfigTable;
import org.alidade.config.toml.KeyUnit;

/**
 * The emulated instrument as it comes out of its case, with what the last operator keyed in.
 *
 * @param ids whether its replies repeat the transaction id
 * @param checksums whether it understands a request with a checksum
 * @param unknownAsReturnCode whether 3081 comes as the return code rather than the link code
 * @param orientation added to the horizontal circle
 * @param keepsOrientation whether that outlasts a power cycle
 */
public record StationBuild(
    StationModel model,
    boolean licence,
    boolean ids,
    boolean checksums,
    boolean unknownAsReturnCode,
    double prismConstant,
    double atmosphericPpm,
    double geometricPpm,
    double orientation,
    boolean keepsOrientation) {

  /** Reads a scenario's {@code [instrument.geocom]}. */
  public static StationBuild read(ConfigTable table) {
    return new StationBuild(
        table
            .choice(
                "model",
                Arrays.stream(StationModel.values())
                    .map(m -> m.name().toLowerCase(Locale.ROOT))
                    .toList())
            .map(name -> StationModel.valueOf(name.toUpperCase(Locale.ROOT)))
            .orElse(StationModel.TPS1200),
        table.flag("licence", true),
        table.flag("ids", true),
        table.flag("checksums", true),
        table.flag("unknown_as_return_code", false),
        table.measure("prism_constant", KeyUnit.MILLIMETRE, 0, -1000, 1000),
        table.number("atmospheric_ppm", 0, -1000, 1000),
        table.number("geometric_ppm", 0, -10_000, 10_000),
        Math.toRadians(table.number("orientation_deg", 0, -360, 360)),
        table.flag("keeps_orientation", true));
  }
}
