package org.shopwright.engine.internal.units;

/**
 * One person, one tool, or one head of a crew.
 *
 * @param resource the resource that it belongs to
 * @param unit its number, or {@link UnitPools#AMPLE}
 * @param hours when it is there. A crew's third head is there while at least three are on shift.
 */
record PoolUnit(int resource, int unit, JointHours hours) {}
