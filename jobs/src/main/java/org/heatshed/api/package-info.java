/** Heatshed's commands on a caller's Spark session. Every other package is internal. */
package org.heatshed.api;
