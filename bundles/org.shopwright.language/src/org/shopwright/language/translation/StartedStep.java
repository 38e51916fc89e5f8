package org.shopwright.language.translation;

import org.shopwright.language.model.StepRun;
import org.shopwright.language.shop.MachineDeclaration;

/**
 * What translation made of a step that is under way.
 *
 * @param assumed whether nothing named its machine
 * @param overrun by how much it has outlasted its time, where its line does not say what is left
 * @param unstaffed whether its line names people who cannot go on with it
 */
public record StartedStep(
    StepRun run,
    int operation,
    MachineDeclaration machine,
    boolean assumed,
    long overrun,
    boolean unstaffed) {}
