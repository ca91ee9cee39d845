package io.lnavkit.message.spi;

/**
 * The roles that all signals of one {@link Family} share. Each has a forwarding method in {@link
 * SignalModel}.
 */
public record FamilySpec(
    Frames frames,
    Shapes shapes,
    Dating dating,
    Joining joining,
    Epochs epochs,
    Coding coding,
    Explainer explainer,
    ShortWays shortWays) {}
