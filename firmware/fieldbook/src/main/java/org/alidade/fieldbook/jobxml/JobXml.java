package org.alidade.fieldbook.jobxml;

import java.util.Optional;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.fieldbook.xml.XmlReader;
import org.jspecify.annotations.Nullable;

/** Opens the passes over one file, which share one look ahead to its end. */
public final class JobXml {
  private @Nullable JobXmlLookahead job;

  /** For a file that has not been opened yet. */
  public JobXml() {}

  /** A reader, if the file's root is {@code JOBFile}. */
  public Optional<EntryReader> open(TextFile file) {
    if (job == null && XmlReader.hasRoot(file, "JOBFile")) {
      job = new JobXmlLookahead(new XmlReader(file));
    }
    return Optional.ofNullable(job).map(known -> new JobXmlReader(new XmlReader(file), known));
  }
}
