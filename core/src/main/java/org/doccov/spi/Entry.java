package org.doccov.spi;

import org.doccov.api.Location;

/**
 * The entry of a manual that documents an item. Items of one entry are never duplicates of each
 * other.
 *
 * @param start where the entry starts; this tells one entry from another
 * @param described whether the entry has any text
 */
public record Entry(Location start, boolean described) {}
