package org.alidade.cli.doctor;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import org.alidade.InputException;
import org.alidade.controller.Firmware;
import org.alidade.protocol.command.HeadCommands;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.HeadSolution;

/** Leads through the commissioning of a sensor head at a terminal, as the panel does. */
public final class GuidedCommissioning {
  private GuidedCommissioning() {}

  /** Takes a reading for each line that is entered. Returns whether a result was stored. */
  public static boolean run(Firmware firmware, BufferedReader in, PrintWriter out)
      throws IOException {
    JsonIn state =
        firmware.execute(new HeadCommands.Begin(HeadCommands.Procedure.COMMISSION)).fields();
    if (state.has("error")) {
      throw new InputException("--commission: " + state.text("error"));
    }
    while (state.has("step")) {
      JsonIn step = state.object("step");
      out.println(
          step.integer("number")
              + " of "
              + step.integer("of")
              + ". "
              + step.text("do")
              + ". Then press Enter");
      out.flush();
      if (in.readLine() == null) {
        out.println("Ended early. The head is as it was");
        return false;
      }
      JsonIn reply = firmware.execute(new HeadCommands.Take()).fields();
      if (reply.has("error")) {
        out.println("Not taken: " + reply.text("error"));
      } else {
        state = reply;
      }
    }
    JsonIn stored = firmware.execute(new HeadCommands.Finish()).fields();
    if (stored.has("error")) {
      out.println("Not stored: " + stored.text("error"));
      return false;
    }
    HeadSolution head = HeadSolution.read(stored.object("head"));
    out.printf(
        Locale.ROOT,
        "horizontal circle: %s%nvertical circle: %s, zenith at %.2f°%n",
        sense(head.horizontalReversed()),
        sense(head.verticalReversed()),
        head.verticalZeroDeg());
    if (!Double.isNaN(head.celsius())) {
      out.printf(
          Locale.ROOT,
          "tilt%s: along %s, zero %.0f″; across %s, zero %.0f″; at %.1f °C%n",
          head.tiltSwapped() ? ", axes swapped" : "",
          sense(head.alongReversed()),
          head.alongZeroArcsec(),
          sense(head.acrossReversed()),
          head.acrossZeroArcsec(),
          head.celsius());
    }
    out.println(
        "Stored and in force; leave the configuration as it is. Level the head again"
            + (head.terms().isEmpty() ? ", and calibrate it on the panel" : ""));
    return true;
  }

  private static String sense(boolean reversed) {
    return reversed ? "the other way than configured" : "as configured";
  }
}
