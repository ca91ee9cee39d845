/**
 * From a network of ground stations to predicted errors of orbit and clock, by covariance analysis.
 * Start with {@link io.lnavkit.network.Tracking}. It is a design aid, and no reproduction of Kim et
 * al. (2025).
 */
@NullMarked
package io.lnavkit.network;

import org.jspecify.annotations.NullMarked;
