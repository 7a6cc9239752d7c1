/**
 * The instruments: what the measuring thread asks of any of them, and a driver for each kind.
 *
 * <p>A driver is an {@link Instrument}: it opens, reads angles, measures and closes. For each
 * further thing that it can do, it implements a {@link Capability}: {@link Tracker}, {@link
 * Keypad}, {@link Motor}, {@link TargetSelector}, {@link Battery}, {@link SettingsCheck} or {@link
 * RestartDetector}. It takes its port and its clock from a {@link Board} alone, so the same code
 * runs on a Raspberry Pi ({@code board}), under a wire log ({@code wirelog}) and in the simulator.
 * A reading that fails returns a {@link Fault}, kept in a constant so that nothing is allocated.
 *
 * <p>To add a serial instrument ({@code topcon} is the shortest example):
 *
 * <ol>
 *   <li>Write its settings: a record that implements {@link org.alidade.config.SerialSettings},
 *       with a static {@code read}.
 *   <li>Write its driver, in a package of its own.
 *   <li>Add one line to {@code driver.Drivers}, with the word for {@code instrument.type}. The
 *       firmware, {@code config check}, {@code doctor}, the wire log, its playback and a weather
 *       sensor beside the instrument then work with it.
 *   <li>To simulate it, write an {@code EmulatedInstrument} that shares no code with the driver,
 *       and add one line to the simulator's {@code Emulators}.
 * </ol>
 */
@NullMarked
package org.alidade.instruments;

import org.jspecify.annotations.NullMarked;
