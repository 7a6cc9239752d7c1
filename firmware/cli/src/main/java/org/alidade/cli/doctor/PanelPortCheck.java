package org.alidade.cli.doctor;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.alidade.config.PanelSettings;
import org.alidade.panel.PanelServer;

/** Tries the field panel's port. It serves nothing, and makes no token that root would then own. */
final class PanelPortCheck {
  private PanelPortCheck() {}

  static String visit(PanelSettings panel, Path data) throws IOException {
    InetSocketAddress address = new InetSocketAddress(panel.address(), panel.port());
    String place = "port " + panel.port() + " of " + panel.address();
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(address);
    } catch (IOException e) {
      throw new IOException(
          "cannot listen on %s: %s. Choose another port or address in [panel]"
              .formatted(place, e.getMessage()),
          e);
    }
    return address.getAddress().isLoopbackAddress()
        ? place + " is free. Only this machine can reach it; a phone needs address = \"0.0.0.0\""
        : place
            + " is free. A phone will need the token in "
            + data.resolve(PanelServer.TOKEN_FILE);
  }
}
