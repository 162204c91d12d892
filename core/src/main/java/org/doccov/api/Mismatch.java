package org.doccov.api;

/**
 * A fact about an item on which code and docs differ.
 *
 * @param fact {@code signature}, {@code default}, {@code argument} or {@code spellings}; later
 *     releases may add some
 * @param difference what differs, as in "1 parameter documented, 2 declared"
 * @param documented the fact as the docs give it
 * @param declared the fact as the code has it
 */
public record Mismatch(
    String fact,
    String difference,
    String documented,
    Location documentedAt,
    String declared,
    Location declaredAt) {}
