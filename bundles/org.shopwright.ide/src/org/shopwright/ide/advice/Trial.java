package org.shopwright.ide.advice;

import org.shopwright.engine.result.Schedule;
import org.shopwright.language.Analysis;

/** A measure with a first estimate of its schedule. */
record Trial(Measure measure, Analysis analysis, Schedule schedule) {}
