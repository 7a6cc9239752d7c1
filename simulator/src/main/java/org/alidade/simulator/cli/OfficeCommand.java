package org.alidade.simulator.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.alidade.InputException;
import org.alidade.office.Office;
import org.alidade.office.page.OfficePage;
import org.alidade.sqlite.NativeLibrary;
import org.alidade.threads.Shutdown;
import org.alidade.web.Access;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code alidade office}. */
@Command(
    name = "office",
    description = "Collect every device's records into a GeoPackage, until stopped.")
final class OfficeCommand implements Callable<Integer> {
  @Mixin private BrokerOptions broker = new BrokerOptions();

  @Option(
      names = "--store",
      required = true,
      paramLabel = "FILE.gpkg",
      description = "The GeoPackage, which is made if it is not there.")
  private Path store = Path.of("");

  @Option(
      names = "--shift",
      paramLabel = "CRS=SHIFT",
      description =
          "The datum shift that puts a grid's points on WGS 84, such as EPSG:31467=EPSG:1777. The store remembers it.")
  private List<String> shifts = new ArrayList<>();

  @Option(
      names = "--http",
      paramLabel = "PORT",
      description = "Serve the office's page on this port; 0 takes a free one.")
  private @Nullable Integer port;

  @Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description =
          "For the page (default: 127.0.0.1). Beyond loopback, visitors need the token in FILE.gpkg.token.")
  private @Nullable String listen;

  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    Access access = access();
    NativeLibrary.load();
    try (Office office = Office.start(broker.endpoint(), store, shiftsByCrs());
        OfficePage page = access == null ? null : OfficePage.start(office, access)) {
      if (page != null) {
        spec.commandLine().getErr().println("The office's page: " + page.directions());
      }
      Shutdown.guard(office::close, office::awaitEnd);
    }
    return 0;
  }

  private @Nullable Access access() {
    if (port == null) {
      if (listen != null) {
        throw new InputException("--listen is for the page. Add --http PORT");
      }
      return null;
    }
    Path token = Path.of(store + ".token");
    return listen == null ? Access.loopback(port) : Access.on(listen, port, token);
  }

  /** Split at the last equals sign, since a PROJ string has its own. */
  private Map<String, String> shiftsByCrs() {
    Map<String, String> byCrs = new LinkedHashMap<>();
    for (String shift : shifts) {
      int sign = shift.lastIndexOf('=');
      if (sign < 0) {
        throw new InputException(
            "--shift: give the grid and its shift, such as EPSG:31467=EPSG:1777");
      }
      byCrs.put(shift.substring(0, sign), shift.substring(sign + 1));
    }
    return byCrs;
  }
}
