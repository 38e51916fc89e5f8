package org.shopwright.language.validation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a check as enforcing some of the eleven constraints of Zhang's paper. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface PaperConstraint {
  /** The paper's numbers, from 1 to 11. */
  int[] value();
}
