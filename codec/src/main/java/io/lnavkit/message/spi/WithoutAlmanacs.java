package io.lnavkit.message.spi;

/** Marks a sink that has no use for almanacs, so that they need not be decoded for it. */
public interface WithoutAlmanacs {}
