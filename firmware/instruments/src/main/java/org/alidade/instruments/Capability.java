package org.alidade.instruments;

/**
 * Something that only some instruments can do: see {@link Instrument#capability}. For the measuring
 * thread alone. The list is closed because the wire log must note each call that uses a bus.
 */
public sealed interface Capability
    permits Battery, Keypad, Motor, RestartDetector, SettingsCheck, TargetSelector, Tracker {}
