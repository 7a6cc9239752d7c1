package org.alidade.benchmarks;

import static org.alidade.survey.bench.Workload.SIZE;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import org.alidade.survey.bench.GridPlaces;
import org.alidade.survey.bench.WorkloadResults;

/** PROJ, timed in a process of its own by {@code program}, which is built from time-proj.c. */
record ProjPeer(String program, int iterations) {
  enum Call {
    FORWARD,
    INVERSE,
    BATCH
  }

  /** Writes PROJ's results, and returns its nanoseconds for a point. */
  double time(GridPlaces places, Call call, WorkloadResults out) {
    ByteBuffer given = ByteBuffer.allocate(2 * SIZE * Double.BYTES).order(ByteOrder.nativeOrder());
    given
        .asDoubleBuffer()
        .put(call == Call.INVERSE ? places.eastings : places.longitudes)
        .put(call == Call.INVERSE ? places.northings : places.latitudes);
    try {
      Process process =
          new ProcessBuilder(program, places.projString, call.name(), "" + iterations)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      try (OutputStream input = process.getOutputStream()) {
        input.write(given.array());
      }
      byte[] reply = process.getInputStream().readAllBytes();
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException("PROJ could not be timed on " + places.projString);
      }
      DoubleBuffer found = ByteBuffer.wrap(reply).order(ByteOrder.nativeOrder()).asDoubleBuffer();
      return found.get(out.first).get(out.second).get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
