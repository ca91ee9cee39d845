/**
 * Protection levels over time and over an area, for the job that computes them and the reports that
 * draw them. Not part of the API.
 */
@NullMarked
package io.lnavkit.protection.service;

import org.jspecify.annotations.NullMarked;
