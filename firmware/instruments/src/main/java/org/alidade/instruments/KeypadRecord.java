package org.alidade.instruments;

import org.alidade.survey.correction.Reading;

/**
 * A measurement that the operator took and sent at the instrument.
 *
 * @param name empty if the record has none
 * @param code empty if the record has none
 * @param targetHeight NaN if the record has none
 * @param reading made for this record, and never filled again
 */
public record KeypadRecord(String name, String code, double targetHeight, Reading reading) {}
