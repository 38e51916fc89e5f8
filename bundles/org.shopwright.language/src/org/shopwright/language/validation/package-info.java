/**
 * The rules of the language, as {@code @Check} methods in one class a topic. {@link
 * org.shopwright.language.validation.ShopValidator} lists the topics.
 */
@NullMarked
package org.shopwright.language.validation;

import org.jspecify.annotations.NullMarked;
