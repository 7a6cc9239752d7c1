package org.alidade.office.store;

/**
 * One device's job. The same name in another grid or unit is another job.
 *
 * @param id the office's own number for it
 * @param points how many are current
 * @param layer the layer that holds them in their own grid; empty if there is none
 * @param placement how they are put on WGS 84 in the layer {@code points}, or why they are not
 */
public record OfficeJob(
    long id,
    String device,
    String name,
    String crs,
    String unit,
    long points,
    String layer,
    String placement) {}
