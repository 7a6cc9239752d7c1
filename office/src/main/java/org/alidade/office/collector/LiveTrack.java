package org.alidade.office.collector;

import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.JobHeader;

/**
 * Where a device's prism last was.
 *
 * @param received by the office's clock
 * @param json the whole message
 */
public record LiveTrack(
    String device, HeardAt received, JobHeader job, Coordinates position, String json) {}
