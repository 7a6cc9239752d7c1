/**
 * Seeded fault trials, with the real firmware and the real office as processes of their own: kills,
 * outages, failing disks, floods and noisy wires. {@code Footprint} measures the packaged firmware.
 *
 * <p>Start at {@code Trials}, the list that {@code Harness} runs, and then {@code NoFaultTrial}. A
 * {@code TrialRun} owns what one trial starts, such as a {@code TrialDevice} and a {@code
 * TrialOffice}, and a {@code DeliveryLedger} holds what a device confirmed and published.
 */
@NullMarked
package org.alidade.harness;

import org.jspecify.annotations.NullMarked;
