package io.lnavkit.network;

import io.lnavkit.orbit.Site;

/** A ground station that measures ranges. */
public record Station(String name, Site site) {}
