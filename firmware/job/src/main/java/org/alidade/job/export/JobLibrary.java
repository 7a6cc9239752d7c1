package org.alidade.job.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.drawing.CodeLibrary;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.JobCodes;

/** The code library that a job keeps in the record of its creation. */
public final class JobLibrary {
  private JobLibrary() {}

  /** Empty for a job that keeps none. */
  public static Optional<CodeLibrary> of(JobSource source) {
    return kept(source).flatMap(JobLibrary::of);
  }

  /** The same, but {@code standard} unless the job says {@code none}. */
  public static Optional<CodeLibrary> orStandard(JobSource source) {
    return kept(source).map(JobLibrary::of).orElseGet(() -> Optional.of(CodeLibrary.standard()));
  }

  /** The library of this name; empty for {@code none}. */
  public static Optional<CodeLibrary> named(String preset) {
    if (preset.isEmpty() || preset.equalsIgnoreCase("none")) {
      return Optional.empty();
    }
    return Optional.of(
        CodeLibrary.preset(preset)
            .orElseThrow(
                () ->
                    new InputException(
                        "codes: give " + String.join(", ", CodeLibrary.PRESETS) + " or none")));
  }

  /** Refuses codes that make no library. */
  public static void check(JobCodes codes) {
    of(codes);
  }

  private static Optional<JobCodes> kept(JobSource source) {
    List<JobCodes> kept = new ArrayList<>();
    source.forEachEver(Topic.JOB, held -> kept.add(JobCodes.read(held.fields(), "")));
    return kept.stream()
        .reduce((earlier, later) -> later)
        .filter(codes -> !codes.preset().isEmpty() || !codes.rows().isEmpty());
  }

  private static Optional<CodeLibrary> of(JobCodes codes) {
    if (codes.rows().isEmpty()) {
      return named(codes.preset());
    }
    CodeLibrary.Builder library = new CodeLibrary.Builder();
    for (JobCodes.Row row : codes.rows()) {
      try {
        library.add(
            new CodeLibrary.Row(
                row.code(),
                row.kind(),
                row.description(),
                row.layer(),
                row.colour(),
                row.symbol(),
                row.surface()));
      } catch (InputException e) {
        throw e.at("code_library, " + row.code());
      }
    }
    return Optional.of(library.build());
  }
}
