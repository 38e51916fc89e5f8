package org.shopwright.report.format;

/**
 * One line of a work list.
 *
 * @param owner the name of the machine, person, crew or tool whose list it is
 * @param changeover whether it is the changeover before the operation
 * @param units how many of a crew or a shared tool it takes; otherwise 0
 * @param work its time without pauses
 */
record WorkEntry(
    String owner,
    int operation,
    boolean changeover,
    long start,
    long end,
    int units,
    String with,
    long work,
    String notes) {}
