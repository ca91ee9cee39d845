package io.lnavkit.message.spi;

/** The roles that all signals of one {@link Family} share. The type of each says what it is for. */
public record FamilySpec(
    Message message,
    Frames frames,
    Shapes shapes,
    Dating dating,
    Joining joining,
    Epochs epochs,
    Coding coding,
    Explainer explainer,
    ShortWays shortWays) {}
